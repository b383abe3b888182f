using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Fixes.Safety;

/// <summary>A bulk fix leaves what still speaks for the code below it, where the spec has given its steps another shape.</summary>
public class OldShapeTests
{
    private const string Start = "1 Warm |pot| on the stove.\n2 Empty |pot| into the sink.\n";
    private const string Quotes = "// 1. Warm pot on the stove.\n// 2. Empty pot into the sink.\n";

    [Theory]
    [InlineData("3 Let |output| be the weight in grams that the brass scale shows for |pot|.\n4 Return |output|.",
        "// 3. Return the weight in grams that the brass scale shows for pot.")]
    [InlineData("3 Let |cup| be the first cup on the shelf that meets the following criteria:",
        "// 3. Let cup be the first cup on the shelf that meets [certain criteria].")]
    [InlineData("3 Any tea that was already poured goes cold.", "// 3. Note: Any tea that was already poured goes cold.")]
    [InlineData("3 If |sign| = -1, let |turns| be 2.\n4 Wait.\n5 If |sign| ≠ |stirSign|, ring the bell.",
        "// 3. If sign = 1, let turns be 2.\n// 4. Wait.\n// 5. If sign ≠ -stirSign, ring the bell.")]
    [InlineData("3 For each cup on the tray that is chipped or is in the rinsing bowl, write a card for the potter in town.",
        "// 3. For each cup on the tray that is chipped, write a card for the potter in town.\nRun();\n"
        + "// 3. For each cup on the tray that is in the rinsing bowl, write a card for the potter in town.")]
    public void These_words_stay(string steps, string comments) =>
        Assert.Equal(Quotes + comments, Fixing.Of(Start + steps).Body(Quotes + comments));

    [Fact]
    public void One_step_that_is_turned_alone_is_still_fixed() => Assert.Contains(
        "If sign = -1", Fixing.Of(Start + "3 If |sign| = -1, let |turns| be 2.").Body(Quotes + "// 3. If sign = 1, let turns be 2."));

    [Fact]
    public void A_short_text_among_another_algorithms_steps_is_not_rewritten()
    {
        const string Body = "// 2. If name is a valid blend name, then return BlendedTea.\n// 3. Return UnknownTea.";

        Assert.Equal(Body, Fixing.Of(Start + "3 Return |result|.").Body(Body));
    }

    [Theory]
    [InlineData("3 Let |grams| be 1.\n4 Let |spoonIndex| be 0.", "// 3. Let k be 0.\n// 4. Let grams be 1.")]
    [InlineData("3 Carry |pot| to the garden table.\n4 Cancel the order with |till|, |clerk| and the reason that |guest| gave.",
        "// 2. Carry pot to the garden table.\n// 3. Cancel the order.")]
    public void A_comment_whose_step_lives_on_in_other_words_keeps_its_number(string steps, string comments) =>
        Assert.DoesNotContain("Step ?", Fixing.Of(Start + steps + "\n5 Ring the brass bell twice.").Body(comments));

    [Fact]
    public void A_number_that_is_taken_off_leaves_a_space_before_the_text() => Assert.StartsWith(
        "// Step ?. Let broom",
        Fixing.Of(Start).Body("// 1.Let broom be null.\n// 2.Warm pot on the stove.\n// 3.Empty pot into the sink."));

    [Fact]
    public void A_comment_with_its_guard_is_not_numbered_as_what_the_guard_leads_to()
    {
        const string Last = "// 4. Else, let served be the plain biscuit from the tin.";
        var fixing = Fixing.Of(Start + "3 If |guest| is hungry, then\n3.1 Cut the cake.\n4 Else,\n4.1 Wait.\n"
            + "4.2 Let |served| be the plain biscuit from the tin.");

        Assert.EndsWith(Last.Replace("4.", "5."), fixing.Body(Quotes + "// 3. If guest is hungry, then\n" + Last.Replace("4.", "5.")));
    }

    [Fact]
    public void Letters_under_a_caller_do_not_become_the_numbers_of_its_callee()
    {
        const string Body = """
            // 1. Let server be a new closure that does the following:
            //    a. Let cup be the first clean cup on the shelf above the sink.
            //    b. Fill cup from the spout until it is nearly full.
            //    c. Set cup down on a saucer beside the sugar bowl.
            """;
        var library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, """
            #brew
            1. Let |server| be a new closure that does the following:
            2. Perform {ServeNext}(|server|).
            #sec-servenext ServeNext
            1. Wait for a guest.
            2. Let |cup| be the first clean cup on the shelf above the sink.
            3. Fill |cup| from the spout until it is nearly full.
            4. Set |cup| down on a saucer beside the sugar bowl.
            """));

        Assert.Equal(Body, new Fixing { Library = library }.Body(Body));
    }

    [Theory]
    [InlineData("Pot", true)]
    [InlineData("TeaPot", false)]
    public void A_url_is_not_inserted_where_the_type_is_named_after_another_interface(string type, bool isInserted)
    {
        const string Steps = "1 Hold this under running water for a while.\n2 Wipe this with a dry linen towel.\n"
            + "3 Put this back on the top shelf.";
        var fixing = new Fixing
        {
            Library = SpecLibrary.Of(MadeUpSpec.Parse(
                Tea.Info, $"#sec-pot.rinse Pot.rinse\n{Steps}\n#sec-teapot.rinse TeaPot.rinse\n1 Swill this with the dregs.")),
        };
        var body = string.Join("\n", Steps.Split('\n').Select(step => $"// {step.Insert(1, ".")}"));

        var fixes = fixing.Offered(Tea.Class(Tea.Method(body, null, "Rinse"), type), Rule.MissingUrl);

        Assert.Equal(isInserted, fixes.Any(fix => fix.IsSafe));
    }
}
