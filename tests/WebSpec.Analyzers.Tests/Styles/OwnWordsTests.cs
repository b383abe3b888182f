using static WebSpec.Analyzers.Tests.Styles.Bakery;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>Labels and remarks in an author's own words: when they show that a step moved, and when they show nothing.</summary>
public class OwnWordsTests
{
    private const string Labels = "// Step 1: form first\nRun();\n// Step 1: and its back page\nRun();\n";

    [Theory]
    [InlineData("// Step 2: Get sliceWidth", "SPEC004 2>3")]
    [InlineData("// Step 2: Read the slice width", "SPEC004 2>3")]
    [InlineData("// Step 6: CombineTaxAndDiscount", "SPEC004 6>7")]
    public void A_label_belongs_to_the_step_that_declares_or_calls_what_it_names(string label, string expected) =>
        Assert.Equal(expected, InBody("sec-price", Labels + label));

    [Theory]
    [InlineData("// Step 6: Check sliceWidth once more")]
    [InlineData("// Step 6: Calculate the rebate from sliceWidth")]
    [InlineData("// Step 5: no reduction yet")]
    public void A_variable_that_a_label_only_uses_does_not_move_it(string label) => Assert.Equal("", InBody("sec-price", Labels + label));

    [Fact]
    public void Shared_words_move_a_label_only_where_another_number_is_out_of_date()
    {
        const string Label = "// Step 5: combine tax and discount\nRun();\n";
        Assert.Equal("", InBody("sec-price", Labels + Label));
        Assert.Equal("SPEC004 5>7, SPEC002 11", InBody("sec-price", Labels + Label + "// Step 11: round up"));
    }

    [Fact]
    public void A_label_between_two_that_moved_alike_moved_with_them() =>
        Assert.Equal("SPEC004 1>2, SPEC004 2>3, SPEC004 3>4",
            InBody("sec-price", "// Step 1: Get crustColour\n// Step 2.\n// Step 3: ValidateBlade"));

    [Fact]
    public void A_step_retyped_in_lower_case_is_a_paraphrase() =>
        Assert.Equal("", InBody("sec-price", "// Step 7: let total be CombineTaxAndDiscount(crustColour, discount, true)."));

    [Fact]
    public void Steps_left_to_do_do_not_make_their_file_one_that_quotes() =>
        Assert.Equal("", InBody("sec-price", Labels + """
            // TODO: Step 2. Let crustColour be ? Ask(settings, "crustColour").
            // TODO: Step 3. Let sliceWidth be ? Ask(settings, "sliceWidth").
            // TODO: Step 4. Perform ? ValidateBlade(sliceWidth).
            // Step 5. Nobody haggles on a Sunday.
            """));

    [Fact]
    public void A_quotation_that_the_algorithm_has_lost_is_reported() =>
        Assert.Equal("SPEC003 5",
            InBody("sec-price", Labels + "// Step 5: \"Let discount come from the wholesale order form\" We cache it."));

    [Fact]
    public void A_quotation_from_another_standard_is_left_alone() =>
        Assert.Equal("",
            InBody("sec-wrap", "// Step 1: fold it\n// Step 2: \"Tuck both corners under and glue every seam.\" Done by hand."));

    [Theory]
    [InlineData("// Step 5: nothing off\n// Step 5.1: not even for staff", "")]
    [InlineData("// Step 5.3: not even for staff", "SPEC002 5.3")]
    public void An_author_may_split_a_plain_step_from_its_first_part_on(string comments, string expected) =>
        Assert.Equal(expected, InBody("sec-price", Labels + comments));

    [Fact]
    public void Two_moved_pairs_of_like_steps_keep_their_order() =>
        Assert.Equal(["7>2.2", "8>2.3", "14>5", "15>6"], Analyze(Method("sec-deliver", """
            // Steps 4-6: the short route
            // Step 7: If box is warm, wrap box in a blanket.
            // Step 8: Return route.
            // Steps 4-6: the long route
            // Step 14: If box is warm, wrap box in a blanket.
            // Step 15: Return route.
            """)).Steps.Where(match => match.IsMoved).Select(match => $"{match.WrittenNumber}>{match.Step!.Number}"));

    [Theory]
    [InlineData("wholesale orders get their discount", "sec-price")]
    [InlineData("salt the flour", "sec-kneaddough")]
    public void A_number_that_no_algorithm_has_is_reported_for_the_one_that_its_words_fit(string words, string anchor)
    {
        var analysis = Analyze(Method("sec-price", $"// {Url}sec-kneaddough\nKnead();\n// Step 12: {words}"));
        Assert.StartsWith($"BAKERY#{anchor} has no step 12", Assert.Single(analysis.Findings).Message);
    }
}
