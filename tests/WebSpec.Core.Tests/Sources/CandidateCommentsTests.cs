using WebSpec.Core.Sources;

namespace WebSpec.Core.Tests.Sources;

public sealed class CandidateCommentsTests
{
    [Theory]
    [InlineData("// See https://tea.example/#brew")]
    [InlineData("// as in STEPS 3 and 4")]
    [InlineData("// Step\u00A0#3")]
    [InlineData("//3. Pour.")]
    [InlineData("/// (3) Pour.")]
    [InlineData("// 3) Pour.")]
    [InlineData("// 3.2 Pour.")]
    [InlineData("// 3b. Pour.")]
    [InlineData("// 3—5. Pour.")]
    [InlineData("// b. Pour.")]
    [InlineData("// b.ii. Pour.")]
    [InlineData("// ab. Pour.")]
    [InlineData("// xiv) Pour.")]
    [InlineData("// A. Pour.")]
    [InlineData("// TODO: 3. Pour.")]
    [InlineData("// FIXME(tea team): c. Pour.")]
    [InlineData("/* First some words.\r * 3. Pour. */")]
    [InlineData("# 3. Pour.")]
    public void What_may_be_a_url_or_marker_is_a_candidate(string comment) => Assert.True(CandidateComments.IsCandidate(comment));

    [Theory]
    [InlineData("//")]
    [InlineData("// Pour the tea.")]
    [InlineData("// e.g. green tea")]
    [InlineData("// The next step is easy: 3. Really.")]
    [InlineData("// 3 cups")]
    [InlineData("// TODO")]
    [InlineData("/// <param name=\"cups\">How many.</param>")]
    public void An_ordinary_comment_is_none(string comment) => Assert.False(CandidateComments.IsCandidate(comment));

    [Theory]
    [InlineData("var url = \"https://tea.example/#brew\";", false)]
    [InlineData("var half = cups / 2.0; /", false)]
    [InlineData("var url = \"https://tea.example\"; // 1. Pour.", true)]
    [InlineData("var glob = \"/*\"; // 1. Pour.", true)]
    [InlineData("var glob = \"/*\"; /* 1. Pour. */", true)]
    [InlineData("var glob = \"/*\"; /*/ words\n 1. Pour. */", true)]
    [InlineData("/* words *//* more\n 1. Pour. */", true)]
    [InlineData("var slashes = \"//\"; /* words\n 1. Pour. */", true)]
    public void The_search_is_not_misled_by_strings(string text, bool expected) => Assert.Equal(expected, CandidateSearch.FindsAny(text));
}
