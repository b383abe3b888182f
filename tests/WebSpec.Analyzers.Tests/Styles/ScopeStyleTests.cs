using static WebSpec.Analyzers.Tests.Styles.Tea;

namespace WebSpec.Analyzers.Tests.Styles;

public class ScopeStyleTests
{
    private const string Water = "// 1. Let water be the result of boiling kettle's contents.\n";
    private const string Null = "// 2. If leaves is null, then throw a TypeError.\n";
    private const string Cup = "// 1. Let cup be a new cup whose rim is polished.\n";
    private const string Drop = "// 2. While cup is not full, move one drop from pot to cup.\n";

    [Theory]
    [InlineData("URL\n[Obsolete]\nvoid M() { STEP }")]
    [InlineData("[Obsolete]\nURL\nvoid M() { STEP }")]
    [InlineData("URL\nC() { STEP }")]
    [InlineData("int P {\nURL\nget { STEP } }")]
    [InlineData("URL\nint P { get { STEP } }")]
    [InlineData("URL\npublic static C operator +(C a, C b) { STEP }")]
    [InlineData("void M() {\nURL\nvoid Local() { STEP } }")]
    [InlineData("void M() {\nURL\nRun(() => { STEP }); }")]
    [InlineData("URL\nAction a = () => { STEP };")]
    [InlineData("void M() {/* Docs: " + Brew + " */ STEP }")]
    [InlineData("void M() { Run();\nURL\nRun(); if (x) { STEP } }")]
    [InlineData("void M() { switch (x) { case 1: URL\n STEP break; } }")]
    [InlineData("void M() { switch (x) {\nURL\ncase 1: STEP break; } }")]
    public void A_url_covers_the_body_or_the_rest_of_its_block(string member) =>
        Assert.Equal("SPEC002 9", Findings(member.Replace("URL", "// " + Brew).Replace("STEP", "\n// Step 9. Add milk.\nRun();\n")));

    [Fact]
    public void The_outer_algorithm_resumes_where_the_comments_fit_it_again()
    {
        var method = Method($"{Water}Run();\n// {Url}pour\n{Cup}{Drop}Run();\n{Null}// Step 4.");
        Assert.Equal("brew 1, pour 1, pour 2, brew 2, brew 4", Steps(method));
        Assert.Equal("", Findings(method));
    }

    [Fact]
    public void A_headings_number_is_no_step() =>
        Assert.Equal("brew 1", Steps($"// 4.2.1 Brew ( kettle, leaves ), {Brew}\nvoid M() {{\n{Water}}}"));

    [Fact]
    public void Of_several_urls_the_steps_go_to_the_one_they_fit() =>
        Assert.Equal("pour 1, pour 2", Steps($"/// {Brew}\n/// {Url}pour\nvoid M() {{\n{Cup}{Drop}}}"));

    [Theory]
    [InlineData("// See also URL")]
    [InlineData("// This is much the same as what happens further on when we get to URL")]
    [InlineData("// URL does this too, but later and with cups")]
    public void A_passing_mention_never_takes_the_steps_over(string mention) =>
        Assert.Equal("brew 1, brew 2, brew 3",
            Steps(Method($"{Water}Run();\n{mention.Replace("URL", Url + "pour")}\nRun();\n// Step 2.\n// Step 3.")));

    [Theory]
    [InlineData("// Step 3 of URL", "")]
    [InlineData("// URL step 3", "")]
    [InlineData("// Step 4 of URL", "SPEC002 4")]
    [InlineData("// URL step 4 is done by the caller", "SPEC002 4")]
    [InlineData("// Step 4 of\n// URL", "SPEC002 4")]
    [InlineData("// What we do here is close to URL\n// step 4, more or less", "SPEC002 4")]
    [InlineData("// URL step 3: Return pot.", "SPEC003 3")]
    [InlineData("// Step 9 of the caller's algorithm", "")]
    public void A_step_may_carry_its_own_url(string comment, string expected) =>
        Assert.Equal(expected, InBody($"{Water}Run();\n{comment.Replace("URL", Url + "pour")}\nRun();\n// Step 4. Return pot."));

    [Fact]
    public void Of_several_lists_the_best_fitting_is_meant()
    {
        Assert.Equal("", InBody("// 1. Let lid be the given value.\n// Step 3.", "dom-pot-lid"));
        Assert.Equal("SPEC003 1", InBody("// 1. If this is not sealed, then return null.\n// 2. Return this's lid.", "dom-pot-lid"));
    }

    [Fact]
    public void A_section_stands_for_the_algorithms_in_it_that_the_text_quotes()
    {
        Assert.Equal("pour 1, pour 2", Steps(Method(Cup + Drop, "brewing")));
        Assert.Equal("", InBody("// Step 9. Add milk.", "brewing"));
    }

    [Fact]
    public void A_helper_method_is_checked_where_its_text_shows_the_algorithm()
    {
        var helper = Method("// 1. If leaf is not stale, then continue.\n// 2. Append leaf to pot.", null, "Sort");
        Assert.Equal("SPEC003 1", Findings(Method(Water + Null) + helper));
        Assert.Equal("", Findings(Method(Water + Null) + Method("// Step 9. Add milk.", null, "Other")));
    }

    [Fact]
    public void A_url_on_the_type_counts_where_the_text_shows_it()
    {
        Assert.Equal("SPEC004 3>4", Describe(Analyze($"// {Brew}\n" + Class(Method(Water + Null + "// 3. Return pot.", null)))));
        Assert.Equal("", Describe(Analyze($"// {Brew}\n" + Class(Method("// Step 9. Add milk.", null)))));
    }

    [Theory]
    [InlineData("teapot")]
    [InlineData("dom-pot-size")]
    public void Steps_under_an_anchor_without_any_are_said_to_be_unchecked(string anchor) =>
        Assert.Equal("SPEC015 1", InBody("// 1. Let milk be the result of warming jug's contents.\n// Step 9. Add milk.", anchor));

    [Fact]
    public void Steps_beside_a_url_that_cannot_be_checked_may_be_its_own() =>
        Assert.Equal("SPEC010", Findings($"/// {Brew}\n/// https://w3c.github.io/cocoa/#stir\nvoid M() {{\n// Step 9. Add milk.\n}}"));

    [Fact]
    public void A_bare_number_is_a_step_where_the_files_other_comments_quote() =>
        Assert.Equal("SPEC018 1", Findings(Method(Water + Null) + Method("// 1. Remove every biscuit from the saucer.", "pour", "N")));

    [Fact]
    public void An_inlined_algorithm_that_no_url_cites_gets_no_warning() =>
        Assert.Equal("SPEC015 1.1", InBody($"{Water}{{\n// 1. Let flame be a new flame.\n// 2. Let heat be flame's heat.\n}}\n{Null}"));
}
