using WebSpec.Core.Configuration;
using static WebSpec.Analyzers.Tests.Styles.Tea;

namespace WebSpec.Analyzers.Tests.Styles;

public class TextStyleTests
{
    private static readonly Settings Lenient = new() { FuzzyThreshold = 0 };

    [Theory]
    [InlineData("// Step 2.")]
    [InlineData("// 2. If leaves\n//    is null,\n//    then throw a\n//    TypeError.")]
    [InlineData("/* 2. If leaves is null,\n * then throw a TypeError. */")]
    [InlineData("// 2. if  LEAVES is \"null\" , then throw a typeerror")]
    [InlineData("// 2. If _leaves_ is ~null~, then throw a `TypeError`.")]
    [InlineData("// 2. If |leaves| is *null*, then throw a <c>TypeError</c>.")]
    [InlineData("// 2. If |leaves| is <emu-val>null</emu-val>, then throw a TypeError.")]
    [InlineData("/// 2. If <paramref name=\"leaves\"/> is <see langword=\"null\"/>, then throw a TypeError.")]
    [InlineData("// 1. Let water be the result of boiling kettle’s\u00A0contents.")]
    [InlineData("// 1. Let water be ...")]
    [InlineData("// 1. Let water be … contents.")]
    [InlineData("// 1. Let water be the result of boiling")]
    [InlineData("// 4. Return pot.\n// NOTE: It is not a copy.")]
    [InlineData("// 4. Return pot. The caller owns it, and not we.")]
    [InlineData("// 4. Return pot.\n// return pot.Clone();")]
    [InlineData("// 4. Return pot (never null)")]
    [InlineData("// 4. Return pot -- which the caller frees")]
    [InlineData("// 2. If leaves is null (or empty, for us), then throw a TypeError.")]
    [InlineData("// 2. If leaves is FIXME: null, then throw a TypeError.")]
    [InlineData("// Step 2: \"If leaves is null, then throw a TypeError.\" We check early.")]
    [InlineData("// Step 2: \"throw a TypeError\" is not what we do.")]
    [InlineData("// Step 2: null check on leaves")]
    [InlineData("// Step 2. Check the leaves for null.")]
    [InlineData("// Step 2: If null, throw")]
    [InlineData("// Step 2 runs before step 1 here, because it is cheap.")]
    [InlineData("// Step 2's \"If leaves is null\" is not enough.")]
    public void These_are_fine(string comment)
    {
        Assert.Equal("", InBody(comment));
        Assert.StartsWith("brew", Steps(Method(comment)));
    }

    [Theory]
    [InlineData("2. If grams ≤ 2^53 - 1 and scale.[[Tare]] is +0𝔽, then")]
    [InlineData("2. If grams <= 2**53 − 1 and scale.[[Tare]] is +0F, then")]
    [InlineData("2. If grams &lt;= 2<sup>53</sup>-1 and scale.[[Tare]] is +0, then")]
    [InlineData("2. If grams ≤ 253 - 1 and scale.[[Tare]] is +0𝔽, then")]
    [InlineData("1. Let grams be? ToGrams(tin.[[Contents]]).")]
    [InlineData("2.b.i. Perform ! Calibrate(scale, << grams, '/' >>).")]
    [InlineData("4. Assert: grams is greater than 0.")]
    public void Notation_is_free(string text) =>
        Assert.Equal("Quoted", Assert.Single(Analyze(Class(Method("// " + text, "sec-weigh"))).Steps).Verdict.ToString());

    [Theory]
    [InlineData("// 1. Ring the bell twice.")]
    [InlineData("// 1. Ring the bell twice. The bell is on the tray, beside the small jug of cream.")]
    [InlineData("// 1. The bell is on the tray, beside the small jug of cream.")]
    public void Any_paragraph_of_a_step_may_be_quoted(string comment) =>
        Assert.Equal("Quoted", Assert.Single(Analyze(Class(Method(comment, "serve"))).Steps).Verdict.ToString());

    [Theory]
    [InlineData("brew", "// 2. If leaves is null, throw a TypeError.", "SPEC007 2")]
    [InlineData("brew", "// 2. If leaves is null, then throw a TypeError exception.", "SPEC007 2")]
    [InlineData("brew", "// 3.2. Append leaf to p.\n// 4. Return p.", "SPEC007 3.2, SPEC007 4")]
    [InlineData("brew", "// 1. Let hot water be the result of boiling kettle's contents.", "SPEC007 1")]
    [InlineData("sec-weigh", "// 2.1. Let unit be the value in Table 9 for scale.", "SPEC007 2.1")]
    [InlineData("sec-weigh", "// 3. Otherwise,", "SPEC007 3")]
    [InlineData("sec-weigh", "// 4. Assert: grams > 0.", "SPEC007 4")]
    public void Other_wording_is_only_noted(string anchor, string comments, string expected) =>
        Assert.Equal(expected, InBody(comments, anchor));

    [Theory]
    [InlineData("brew", "2. If leaves is not null, then throw a TypeError.")]
    [InlineData("brew", "2. If leaves is non-null, then throw a TypeError.")]
    [InlineData("brew", "2. If leaves is undefined, then throw a TypeError.")]
    [InlineData("brew", "2. If leaves is null or empty, then throw a TypeError.")]
    [InlineData("brew", "2. If leaves is null, then throw a\n// RangeError.")]
    [InlineData("brew", "2. If pot is null, then throw a TypeError.")]
    [InlineData("brew", "3.2. Prepend leaf to pot.")]
    [InlineData("brew", "3.2. Append pot to leaf.")]
    [InlineData("brew", "3.1. If leaf is stale, then break.")]
    [InlineData("brew", "4. Return water.")]
    [InlineData("pour", "2. While cup is not full, move one drop to pot from cup.")]
    [InlineData("sec-weigh", "1. Let grams be ! ToGrams(tin.[[Contents]]).")]
    [InlineData("sec-weigh", "1. Let grams be ? ToOunces(tin.[[Contents]]).")]
    [InlineData("sec-weigh", "1. Let grams be ? ToGrams(tin).")]
    [InlineData("sec-weigh", "2. If grams < 2^53 - 1 and scale.[[Tare]] is +0𝔽, then")]
    [InlineData("sec-weigh", "2. If grams ≤ 2^32 - 1 and scale.[[Tare]] is +0𝔽, then")]
    [InlineData("sec-weigh", "2. If grams ≤ 2^53 + 1 and scale.[[Tare]] is +0𝔽, then")]
    [InlineData("sec-weigh", "2. If grams ≤ 2^53 - 1 or scale.[[Tare]] is +0𝔽, then")]
    [InlineData("sec-weigh", "2. If grams ≤ 2^53 - 1 and scale.[[Tare]] is -0𝔽, then")]
    [InlineData("sec-weigh", "2.2.1. Perform ! Calibrate(scale, « grams, \":\" »).")]
    [InlineData("sec-weigh", "2.2.2. Set unit to \"kg\".")]
    [InlineData("sec-weigh", "4. Assert: grams is less than 0.")]
    [InlineData("sec-weigh", "4. Assert: grams is greater than or equal to 0.")]
    public void A_change_of_meaning_is_a_warning_whatever_the_threshold(string anchor, string text) =>
        Assert.StartsWith("SPEC003", InBody("// " + text, anchor, Lenient));

    [Fact]
    public void A_name_is_not_a_rename_where_the_scope_also_uses_todays() =>
        Assert.Equal("SPEC003 4", InBody("// 3.2. Append leaf to pot.\n// 4. Return jug."));

    [Fact]
    public void A_flip_that_makes_one_step_read_like_another_is_still_a_flip() =>
        Assert.Equal("SPEC003 2",
            InBody("// 1. If cup is empty, then return false.\n// 2. If cup is empty, then return false.\n// 3. Return true.", "taste"));

    [Theory]
    [InlineData("// 3. Return pot.", "SPEC004 3>4")]
    [InlineData("// 3. Return the pot.", "SPEC004 3>4")]
    [InlineData("// Step 9. Add milk.", "SPEC002 9")]
    [InlineData("// Step 9 is left to the caller.", "SPEC002 9")]
    [InlineData("// Step 2.1.", "SPEC002 2.1")]
    [InlineData("// Step 1: boil it\n// Step 2. Polish the spoon.\n// Step 4: hand the pot back", "")]
    [InlineData("// Step 4: hand the pot back\n// Step 4a: but dry it first", "")]
    public void Numbers_and_unrelated_texts(string comments, string expected) => Assert.Equal(expected, InBody(comments));

    [Fact]
    public void The_steps_around_a_comment_show_that_its_step_was_removed() =>
        Assert.Equal("SPEC002 2, SPEC004 3>2", InBody("""
            // 1. Let water be the result of boiling kettle's contents.
            // 2. Let cosy be a new woollen hat.
            // 3. If leaves is null, then throw a TypeError.
            """));

    [Fact]
    public void A_condition_and_its_substep_may_share_a_line() =>
        Assert.Equal("sec-weigh 3", Steps(Method("// 3. Else, throw a RangeError exception.", "sec-weigh")));

    [Theory]
    [InlineData("quote", "// Step 2: null check on leaves", "SPEC018 2")]
    [InlineData("quote", "// Step 2.\n// Step 4 is the caller's.", "")]
    [InlineData("off", "// 2. If leaves is not null, then throw a TypeError.", "")]
    [InlineData("off", "// Step 9. Add milk.", "SPEC002 9")]
    public void The_text_setting_decides_what_a_text_owes(string mode, string comment, string expected) =>
        Assert.Equal(expected, InBody(comment, settings: Settings.Read(key => key == Settings.StepTextKey ? mode : null)));

    [Theory]
    [InlineData("0.85", "// 2. If leaves is null, throw a TypeError.", "SPEC007 2")]
    [InlineData("0,99", "// 2. If leaves is null, throw a TypeError.", "SPEC003 2")]
    [InlineData("0.85", "// 3.2. Append leaf very gently indeed to pot.", "SPEC003 3.2")]
    [InlineData("0.5", "// 3.2. Append leaf very gently indeed to pot.", "SPEC007 3.2")]
    public void The_threshold_divides_wording_from_change(string threshold, string comment, string expected) =>
        Assert.Equal(expected, InBody(comment, settings: Settings.Read(key => key == Settings.FuzzyThresholdKey ? threshold : null)));

    [Theory]
    [InlineData("Set @ to #.")]
    [InlineData("Append @ to #.")]
    [InlineData("Lay the cloth given @, #.")]
    [InlineData("Move one drop from @ to #.")]
    [InlineData("If @ < #, then return.")]
    public void Two_values_that_change_places_are_never_a_rewording(string form)
    {
        string[] values = ["|pot|", "|tray|", "|name|", "|pot|.[[Lid]]", "|jug|'s handle", "null"];
        Assert.All(from one in values from other in values where one != other select (one, other), pair => Assert.Matches(
            "^SPEC0(03|18) 3$", Brewing.Between(With(pair.one, pair.other), With(pair.other, pair.one).Replace("|", ""))));

        string With(string first, string second) => form.Replace("@", first).Replace("#", second);
    }
}
