using static WebSpec.Analyzers.Tests.Styles.Bakery;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>Differences that look grave and are not, and the other way round.</summary>
public class DifferenceTests
{
    [Fact]
    public void Several_variables_of_one_step_may_be_renamed() =>
        Assert.Equal("SPEC007 1, SPEC007 2, SPEC007 3", InBody("sec-compare", """
            // 1. Let lc be ? Crumb(x).
            // 2. Let rc be ? Crumb(y).
            // 3. Return Softer(lc, rc).
            """));

    [Fact]
    public void A_name_may_pass_from_one_variable_to_another() =>
        Assert.Equal("SPEC007 2, SPEC007 3, SPEC007 4, SPEC007 7", InBody("sec-price", """
            // 2. Let shade be ? Ask(settings, "crustColour").
            // 3. Let crustColour be ? Ask(settings, "sliceWidth").
            // 4. Perform ? ValidateBlade(crustColour).
            // 7. Let total be CombineTaxAndDiscount(shade, discount).
            """));

    [Theory]
    [InlineData("cracked or wet", "SPEC007 4")]
    [InlineData("cracked or dry", "SPEC003 4")]
    [InlineData("cracked and wet", "SPEC003 4")]
    public void The_order_of_two_choices_is_wording(string choices, string expected) =>
        Assert.Equal(expected, InBody("sec-serve", $"// 4. If plate is either {choices}, return false."));

    [Fact]
    public void A_condition_that_took_in_its_substep_is_not_another_lists_opposite() =>
        Assert.Contains(Analyze(Method("sec-serve", """
            // 1. Let ripe be Sniff(cheese).
            // 2. If ripe is false, then
            //    a. Return nothing.
            // 3. Else,
            //    a. Let plate be the board.
            """)).Findings, finding => finding is { Step: "2", ExpectedText: "If ripe is false, return nothing." });

    [Fact]
    public void A_name_is_never_a_rename_of_its_opposite() =>
        Assert.Equal("SPEC003 6", InBody("sec-slice", "// 6. Return the crumbs of next."));

    [Theory]
    [InlineData("// 3. If loaf.[[Label]] is \"\", throw a TypeError exception.", "SPEC007 3")]
    [InlineData("// 4. For each Record topping of loaf.[[Toppings]], do", "SPEC007 4")]
    [InlineData("// 5. Let gap be loaf.[[Width]]-first.", "")]
    [InlineData("// 4.1. Perform ! Sprinkle(loaf, \"top\", Glaze(topping), true).", "SPEC003 4.1")]
    public void Notation_is_no_change_of_meaning_and_a_further_argument_is(string comment, string expected) =>
        Assert.Equal(expected, InBody("sec-slice", comment));

    [Theory]
    [InlineData("// Step 1. For each roll of rolls: drop roll into the bag.", "SPEC004 1>2")]
    [InlineData("// Step 3. Let till be OpenTill(steps, 1, clerk).", "SPEC003 3")]
    [InlineData("// Step 4. If weight ≥ 103, then", "")]
    [InlineData("// Step 4.1. No price on the board fits such a bag. Return undefined.", "SPEC003 4.1")]
    [InlineData("// Step 4.1. No price on the board fits such a bag. We never get here.", "")]
    [InlineData("// Step 5. Ring the bell with { tone: \"low\", twice: true }.", "SPEC003 5")]
    [InlineData("// Step 6. return true.", "SPEC003 6")]
    public void A_quote_is_read_to_its_end(string comment, string expected) => Assert.Equal(expected, InBody("sec-sell", comment));

    [Theory]
    [InlineData("// 1. Let left be the whole weight − (size mod 2).", "SPEC003 1")]
    [InlineData("// 1. Let left be the whole weight - the two heels.", "SPEC003 1")]
    [InlineData("""/* 2. Set kind to "*\/\*". */""", "")]
    [InlineData("""// 2. Set kind to "*/".""", "SPEC003 2")]
    public void Punctuation_may_be_part_of_the_step(string comment, string expected) =>
        Assert.Equal(expected, InBody("sec-label", comment));

    [Theory]
    [InlineData("brew", "// 1. Let water be the result of boiling kettle\uFFFDs contents.", "")]
    [InlineData("brew", "// 1. Let water be the result of boiling kettle\u0092s contents.", "")]
    [InlineData("sec-weigh", "// 2.2.1. Perform ! Calibrate(scale, \uFFFD grams, \"/\" \uFFFD).", "")]
    [InlineData("sec-weigh", "// 2.2.1. Perform ? Calibrate(scale, \uFFFD grams, \"/\" \uFFFD).", "SPEC003 2.2.1")]
    public void A_legacy_code_page_that_the_compiler_misread_is_no_drift(string anchor, string comment, string expected) =>
        Assert.Equal(expected, Tea.InBody(comment, anchor));
}
