using System.Text;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.Fixes.Style;

namespace WebSpec.Analyzers.Tests.Fixes;

/// <summary>SPEC003 and SPEC007.</summary>
public class StepTextFixTests
{
    private const string First = "// 1. Let water be the result of boiling kettle's contents.\n";

    [Theory]
    [InlineData("// 2. If leaves is {0}null, then throw a TypeError.")]
    [InlineData("\t//Step 2: If leaves is {0}null, then throw a TypeError")]
    [InlineData("/* 2) If leaves is {0}null, then throw a TypeError. */")]
    [InlineData("Run(); /*(2) If leaves is {0}null, then throw a TypeError.*/ Run();")]
    [InlineData("// TODO: 2. If leaves is {0}null, then throw a TypeError.")]
    [InlineData("// 2. FIXME: If leaves is {0}null, then throw a TypeError.")]
    [InlineData("// 2. If leaves is {0}null, FIXME: then throw a TypeError.")]
    [InlineData("// 2. If _leaves_ is {0}~null~, then throw a `TypeError`.")]
    [InlineData("/// 2. If <paramref name=\"leaves\"/> is {0}<c>null</c>, then throw a TypeError.")]
    [InlineData("// 2. If leaves is {0}NULL, then throw a TypeError.")]
    [InlineData("// 2. If leaves (the caller's own tin) is {0}null, then throw a TypeError.")]
    [InlineData("// FIXME: 2. If (leaves is {0}null), then throw a TypeError.")]
    [InlineData("// 2. If leaves is {0}null, then throw a TypeError. We check early.\n// NOTE: It is cheap.\n// Check(leaves);")]
    [InlineData("// 2. If leaves is {0}null, then throw a TypeError (we use ArgumentException).")]
    [InlineData("// Step 2: \"If leaves is {0}null, then throw a TypeError.\" We check early.")]
    [InlineData("// 2. If leaves is {0}null,\r\n//    then throw a TypeError.")]
    [InlineData("/*\n * 2. If leaves is {0}null,\n *    then throw a TypeError.\n */")]
    public void Only_the_words_that_differ_change(string form) =>
        Assert.Equal(First + form.Replace("{0}", ""), Fixing.Usual.Body(First + form.Replace("{0}", "not ")));

    [Theory]
    [InlineData("If |pot| is warm, then", "If pot is cold, then return.", "If pot is warm, then")]
    [InlineData("If |pot| is warm and dry, return {Fill}(|pot|, 2).", "If pot is warm and dry, then",
        "If pot is warm and dry, return Fill(pot, 2).")]
    [InlineData("Let |cup| be a new cup. Its rim is polished.", "Let cup be a new mug.", "Let cup be a new cup.")]
    [InlineData("Let |heat| be the value of |pot|.[[<unit>]].", "Let heat be the value of pot.[[<un>]].",
        "Let heat be the value of pot.[[<unit>]].")]
    [InlineData("Let |cup| be a cup as in Cup Shapes (16.2).", "Let mug be a cup as in Cup Shapes (15.2).",
        "Let cup be a cup as in Cup Shapes (16.2).")]
    [InlineData(
        "Let |left| be the full |size| + |spilt|.", "Let left be the full size + (size mod 2).", "Let left be the full size + spilt.")]
    [InlineData(
        "Let |left| be the full |size| − |spilt|.", "Let left be the full size − (size mod 2).", "Let left be the full size − spilt.")]
    [InlineData(
        "Let |list| be a new empty list of cups.", "Let list be a new empty list of Mugs( ).", "Let list be a new empty list of cups.")]
    [InlineData(
        "Let |marks| be the letters and \"-.~\".", "Let marks be the letters or\n//    \"-.~\".", "Let marks be the letters and \"-.~\".")]
    [InlineData("If |result| is a spilt outcome, then stop.", "If result.[[Kind]] is SPILT, then stop.",
        "If result is a spilt outcome, then stop.")]
    [InlineData(
        "Let |heat| be {Check}({Measure}(|pot|, |probe|, |depth|)).",
        "Let heat be Measure(pot, probe, depth)\n// SharedWire for both",
        "Let heat be Check(Measure(pot, probe, depth)).\n// SharedWire for both")]
    [InlineData(
        "Return a new tin given |name|, |size|, and |colour|.",
        "Return a new tin with name, size, and colour as its paint, and with no lid.",
        "Return a new tin given name, size, and colour.")]
    [InlineData(
        "Return a new tin given |name|, |size|, and |colour|.",
        "Return a new tin with name, size, and colour as we have no paint.",
        "Return a new tin given name, size, and colour as we have no paint.")]
    public void A_rewrite_ends_where_the_quote_does(string step, string old, string expected)
    {
        var fixing = WithSecondStep(step).Unsafe with { Settings = Settings.Default with { StepText = StepTextMode.Quote } };

        Assert.Equal($"{First}// 2. {expected}", fixing.Body($"{First}// 2. {old}"));
    }

    [Fact]
    public void Wording_is_fixed_only_where_info_is_asked_for()
    {
        const string Reworded = First + "// 2. If leaves is null, throw a TypeError.";

        Assert.Equal(Reworded, (Fixing.Usual with { Selection = new(Severity.Warning) }).Body(Reworded));
        Assert.Equal(First + "// 2. If leaves is null, then throw a TypeError.", Fixing.Usual.Body(Reworded));
    }

    [Fact]
    public void New_words_get_the_files_markup_and_spelling()
    {
        var fixing = Fixing.Of("""
            1. If |grams| ≤ 5 and |unit| is `unset`, then return |scale|.
            2. If |grams| ≤ 9 and |tare| is `dirty`, then return |scale|.
            """);
        const string Model = "// 1. If _grams_ <= 5 and _unit_ is UNSET, then return _scale_.\n";

        Assert.Equal(
            Model + "// 2. If _grams_ <= 9 and _tare_ is DIRTY, then return _scale_.",
            fixing.Body(Model + "// 2. If _grams_ <= 9, then return _scale_."));
    }

    [Fact]
    public void The_markup_of_constants_is_not_put_on_fields()
    {
        var fixing =
            Fixing.Of("1. If |unit| is `unset`, then return |scale|.\n2. If |scale|.`[[Tare]]` is `dirty`, then return the clean |scale|.");
        const string Model = "// 1. If unit is ~unset~, then return scale.\n";

        Assert.Equal(
            Model + "// 2. If scale.[[Tare]] is ~dirty~, then return the clean scale.",
            fixing.Unsafe.Body(Model + "// 2. If scale is null, then return the clean scale."));
    }

    [Fact]
    public void Replacing_a_rewritten_step_is_an_explicit_choice_that_keeps_the_remarks()
    {
        var code = Tea.Class(Tea.Method(First + "// 2. Polish the spoon. NOTE: It is silver."));

        var fixes = Fixing.Usual.Offered(code, Rule.SuspectedDrift);

        Assert.Equal([false, false], fixes.Select(fix => fix.IsSafe));
        Assert.Contains("\n// 2. If leaves is null, then throw a TypeError. NOTE: It is silver.\n", TextEdit.Apply(code, fixes[0].Edits));
        Assert.Contains("\n// TODO: 2. If leaves is null, then throw a TypeError. NOTE:", TextEdit.Apply(code, fixes[1].Edits));
    }

    [Theory]
    [InlineData("// 1.", "// 2.", "// TODO: 2.")]
    [InlineData("// 1. TODO:", "// 2.", "// 2. TODO:")]
    [InlineData("// 1.", "// FIXME: 2.", "// FIXME: 2.")]
    public void A_change_of_meaning_can_be_marked(string first, string old, string marked)
    {
        var fixing = Fixing.Usual with { Selection = new(Severity.Info) { MarksTodo = true } };
        var model = First.Replace("// 1.", first);

        Assert.Equal(
            $"{model}{marked} If leaves is null, then throw a TypeError.",
            fixing.Body($"{model}{old} If leaves is not null, then throw a TypeError."));
    }

    [Fact]
    public void A_longer_text_wraps_as_the_member_does()
    {
        const string Wrapped = "// 1. Let water be the result of boiling\r\n//    kettle's contents.\r\n";
        var fixing = WithSecondStep("If |leaves| is null or |leaves| is not fresh, then throw a `TypeError`.");

        Assert.Equal(
            Wrapped + "// 2. If leaves is null or leaves is not\r\n//    fresh, then throw a TypeError.\r\n",
            fixing.Unsafe.Body(Wrapped + "// 2. If leaves is null, then throw a\r\n//    TypeError.\r\n"));
    }

    [Theory]
    [InlineData(null, "// 2. If leaves is null, then throw a TypeError.")]
    [InlineData(40, "// 2. If leaves is null, then throw a\n//    TypeError.")]
    public void The_setting_decides_where_to_wrap(int? width, string expected) =>
        Assert.Equal(
            First + expected,
            (Fixing.Usual with { Settings = Settings.Default with { MaxLineLength = width } })
                .Body(First + "// 2. If leaves is null, throw a TypeError."));

    [Fact]
    public void Block_comments_stay_on_one_line_where_only_line_comments_are_wrapped()
    {
        var others = Tea.Method("// 1. Let water be the result of boiling\n//    kettle's contents.", name: "Wrapped")
            + Tea.Method("/* 1. Let water be the result of boiling kettle's contents. */", name: "Whole");

        Assert.Equal(
            Tea.Class(others + Tea.Method("/* 2. If leaves is null, then throw a TypeError. */")),
            Fixing.Usual.All(Tea.Class(others + Tea.Method("/* 2. If leaves is null, throw a TypeError. */"))));
    }

    [Fact]
    public void A_file_that_never_wraps_is_not_wrapped_for_a_few_columns()
    {
        var indent = new string(' ', 75);

        Assert.Equal(
            $"{First}{indent}// 2. If leaves is null, then throw a TypeError.",
            Fixing.Usual.Body($"{First}{indent}// 2. If leaves is null, throw a TypeError."));
    }

    [Theory]
    [InlineData("/* 2. {0} */", "\"*/*\"", @"""*\/\*""")]
    [InlineData("/// 2. {0}", "\"<a&b]]>\"", "\"&lt;a&amp;b]]&gt;\"")]
    [InlineData("/** 2. {0} */", "\"<*/\"", @"""&lt;*\/""")]
    [InlineData("// 2. {0}", "a\u2028Run(); b\u0085c\u2029d", "a Run(); b c d")]
    [InlineData("// 2. {0}", "\"<*/&\"", "\"<*/&\"")]
    public void A_specs_text_stays_text(string form, string hostile, string written)
    {
        const string Step = "If the label on the tin is {0}, then put the tin back on the shelf.";

        var text = WithSecondStep(Step.Replace("{0}", hostile)).Body(First + form.Replace("{0}", Step.Replace("{0}", "\"old\"")));

        Assert.Equal(First + form.Replace("{0}", Step.Replace("{0}", written)), text);
    }

    [Fact]
    public void No_line_ends_in_a_backslash()
    {
        var fixing = WithSecondStep(@"Append to the label of |tin| the character \") with { Selection = Fixing.MissingSteps.Selection };

        Assert.Equal(First + @"// TODO: 2. Append to the label of tin the character \ .", fixing.Body(First.TrimEnd()));
    }

    [Theory]
    [InlineData("≤", "<=")]
    [InlineData("∈", "<")]
    public void A_symbol_that_the_encoding_lacks_is_typed_or_else_the_fix_is_withheld(string symbol, string written)
    {
        var fixing = WithSecondStep($"If |grams| {symbol} |limit|, then return false.");
        fixing = fixing with { Dialect = CommentDialect.CSharp with { Encoding = Encoding.Latin1 } };

        Assert.Equal($"{First}// 2. If grams {written} limit, then return false.",
            fixing.Body(First + "// 2. If grams < limit, then return false."));
    }

    private static Fixing WithSecondStep(string step) =>
        Fixing.Of($"1. Let |water| be the result of boiling |kettle|'s contents.\n2. {step}");
}
