using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using static WebSpec.Analyzers.Tests.Styles.Tea;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>Step comments that are easy to pass over, and what is said of those that cannot be checked.</summary>
public class UnreadStepTests
{
    private const string Scones = """
        // 1. Let dough be the result of rubbing butter into flour.
        // 2. Cut dough into eight rounds with the fluted cutter.
        // 4. Bake every round until its top is golden.
        """;

    private static readonly Fixing Kitchen = new()
    {
        Library = SpecLibrary.Of(MadeUpSpec.Parse(Info, """
            ##baking Baking
            #scone
            #bake-scones bake scones
            1. Let |dough| be the result of rubbing |butter| into |flour|.
            2. Cut |dough| into eight rounds with the fluted cutter.
            3. Bake every round until its top is golden.
            ##hosting Hosting
            #dom-host-bake bake()
            The bake() method steps are to {bake scones} with this's larder.
            #feast
            1. Lay the long table in the orchard.
            2. Run {bake scones} for all the guests.
            3. If one of these is true, then go indoors:¶the sky is dark grey the wind is stronger than 5 knots
            ##larder Larder
            #jam
            """)),
    };

    [Theory]
    [InlineData("3 - ")]
    [InlineData("3 – ")]
    [InlineData("3 — ")]
    [InlineData("3: ")]
    public void A_dash_or_a_colon_makes_a_marker_and_is_kept(string marker) => Assert.Equal(
        $"// {marker.Replace('3', '4')}Return pot.", Fixing.Usual.Body($"// {marker}Return pot."));

    [Fact]
    public void A_repeated_number_is_no_substep() => Assert.Equal("SPEC004 1>2",
        InBody("// 1. Let cup be a new cup whose rim is polished.\n// 1. While cup is not full, move one drop from pot to cup.", "pour"));

    [Theory]
    [InlineData(".")]
    [InlineData("")]
    public void A_lost_clause_is_reported_with_or_without_a_full_stop(string end) => Assert.Equal("SPEC003 1",
        Describe(Fixing.Of("1. If |pot| is cold and |kettle| is empty, then return false.")
            .Analyze(Class(Method("// 1. If pot is cold, then return false" + end)))));

    [Theory]
    [InlineData(5, "")]
    [InlineData(9, "SPEC003 3")]
    public void Quoted_bullets_are_compared(int knots, string expected) => Assert.Equal(expected, InKitchen("feast",
        $"// 3. If one of these is true, then go indoors:\n//    - the sky is dark grey\n//    - the wind is stronger than {knots} knots"));

    [Theory]
    [InlineData("baking")]
    [InlineData("scone")]
    [InlineData("dom-host-bake")]
    public void Steps_are_checked_under_their_section_beside_their_anchor_and_after_a_hand_over(string anchor) =>
        Assert.Equal("SPEC004 4>3", InKitchen(anchor, Scones));

    [Fact]
    public void A_callees_inlined_step_that_moved_is_reported() => Assert.Equal("SPEC004 2.4>3",
        InKitchen("feast", $"// 1. Lay the long table in the orchard.\n// 2. Run bake scones for all the guests.\n{{\n{Scones}\n}}"));

    [Fact]
    public void An_uncited_quote_with_other_variable_names_is_traced()
    {
        var code = Method(Scones.Replace("dough", "mix").Replace("butter", "fat").Replace("// 4", "// 3"), anchor: null);

        var finding = Assert.Single(Kitchen.Analyze(Class(code)).Findings);

        Assert.Equal(("SPEC005", "bake-scones"), (finding.Rule.Id, finding.Suggestions[0].Anchor.Id));
    }

    [Fact]
    public void An_algorithm_that_has_only_most_of_the_uncited_steps_is_offered_and_not_inserted()
    {
        var code = Class(Method(Scones.Replace("// 4", "// 3") + "\n// 4. Let glaze be ? Whisk(egg).", anchor: null));

        Assert.Contains("They are much like", Assert.Single(Kitchen.Analyze(code).Findings).Message);
        Assert.Equal(code, Kitchen.All(code));
    }

    [Theory]
    [InlineData("jam", "has no")]
    [InlineData(null, "URL")]
    public void A_specs_steps_that_go_unchecked_are_reported_once_with_the_cause(string? anchor, string cause)
    {
        var code = Method("// 1. Let berry be ? Pick(bush.[[Fruit]]).\n// 2. Let pulp be ? Crush(berry).\n// 3. Return pulp.", anchor);

        var finding = Assert.Single(Kitchen.Analyze(Class(code)).Findings);

        Assert.Equal(Rule.UncheckedSteps, finding.Rule);
        Assert.Contains(cause, finding.Message);
    }

    [Theory]
    [InlineData(1, "")]
    [InlineData(14, "SPEC015 14")]
    public void A_list_that_does_not_count_from_one_is_not_the_authors_own(int first, string expected) => Assert.Equal(expected,
        InKitchen(null, $"// {first} - Initialize the jar.\n// {first + 1} - Set its label.\n// {first + 2} - Return the jar."));

    private static string InKitchen(string? anchor, string body) => Describe(Kitchen.Analyze(Class(Method(body, anchor))));
}
