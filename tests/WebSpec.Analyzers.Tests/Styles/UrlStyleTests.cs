using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using static WebSpec.Analyzers.Tests.Styles.Tea;

namespace WebSpec.Analyzers.Tests.Styles;

public class UrlStyleTests
{
    [Theory]
    [InlineData("warm-a-pot's-lid", "'#warm-a-pot's-lid'")]
    [InlineData("warm-a-pot's steps", "'#warm-a-pot'")]
    public void A_broken_link_is_named_whole_and_without_a_possessive(string written, string expected) =>
        Assert.Contains(expected, Assert.Single(Tea.Analyze(Tea.Class(Tea.Method("", written))).Findings).Message);

    [Theory]
    [InlineData(11, "")]
    [InlineData(9, "SPEC002 9")]
    public void A_url_below_a_step_is_that_steps_if_the_list_counts_on(int next, string expected) => Assert.Equal(
        expected,
        Tea.Findings(Tea.Method($"// Step 10. Fill the cups.\n// {Tea.Url}pour\nRun();\n// Step {next}.\nRun();", anchor: null)));

    private const string WrongStep = "void M() {\n// Step 9. Add milk.\n}";

    [Theory]
    [InlineData("// URL")]
    [InlineData("/* URL */")]
    [InlineData("/*URL*/")]
    [InlineData("/// URL")]
    [InlineData("/**\n * URL\n */")]
    [InlineData("/// <see href=\"URL\"/>")]
    [InlineData("/// <a href='URL'>brew</a>")]
    [InlineData("/// <summary>URL</summary>")]
    [InlineData("// <URL>")]
    [InlineData("/// &lt;URL&gt;")]
    [InlineData("// [brew](URL)")]
    [InlineData("// See URL.")]
    [InlineData("// URL, mostly")]
    [InlineData("// URL:")]
    [InlineData("// Brews (URL).")]
    [InlineData("// URL's first half")]
    [InlineData("// URL—mostly")]
    [InlineData("// URL- mostly")]
    [InlineData("// URL:~:text=boiling")]
    public void A_url_is_found_in_any_comment_and_without_its_punctuation(string header) =>
        Assert.Equal("SPEC002 9", Findings(header.Replace("URL", Brew) + "\n" + WrongStep));

    [Theory]
    [InlineData("dom-pot-fill()", "dom-pot-fill()")]
    [InlineData("dom-pot-fill()).", "dom-pot-fill()")]
    [InlineData("sec-%pot%", "sec-%pot%")]
    [InlineData("sec-%25pot%25,", "sec-%pot%")]
    [InlineData("sec-pot.prototype-@@pour.", "sec-pot.prototype-@@pour")]
    [InlineData("pot-[[lid]]", "pot-[[lid]]")]
    [InlineData("pot①", "pot①")]
    [InlineData("pot%E2%91%A0", "pot①")]
    [InlineData("pot:hot:", "pot:hot")]
    [InlineData("end.", "end.")]
    public void Punctuation_belongs_to_an_anchor_that_exists_with_it(string written, string id) =>
        Assert.Equal(id, Assert.Single(Analyze($"// {Url}{written}").Citations).Reference.Anchor?.Id);

    [Theory]
    [InlineData("http://tea.example/#brew")]
    [InlineData("https://tea.example#brew")]
    [InlineData("https://tea.example/index.html#brew")]
    [InlineData("https://tea.example/?a=1&amp;b=2#brew")]
    [InlineData("https://www.w3.org/TR/tea/#brew")]
    public void Other_spellings_of_the_address_are_the_same_spec(string url) =>
        Assert.Equal("SPEC002 9", Findings($"/// {url}\n{WrongStep}"));

    [Theory]
    [InlineData(Url + "steep")]
    [InlineData("https://old.example/tea/#brew")]
    public void An_outdated_link_is_noted_and_its_steps_are_still_checked(string url) =>
        Assert.Equal("SPEC006, SPEC002 9", Findings($"// {url}\n{WrongStep}"));

    [Theory]
    [InlineData("pots.html", "")]
    [InlineData("cups.html", "SPEC006")]
    public void The_wrong_page_of_a_multipage_spec_is_outdated(string page, string expected)
    {
        var spec = new Spec(
            new SpecInfo("SET", "https://set.example/multipage/"),
            [new("pot", AnchorKind.Section) { Page = "pots.html" }, new("cup", AnchorKind.Section) { Page = "cups.html" }]);
        Assert.Equal(expected, Describe(Analyze($"// https://set.example/multipage/{page}#pot", library: SpecLibrary.Of(spec))));
    }

    [Theory]
    [InlineData("washing.html#the-pot", "washing.html#the-pot-2")]
    [InlineData("cups.html#the-pot", "pots.html#the-pot")]
    public void The_page_tells_apart_headings_with_one_title(string link, string meant)
    {
        var spec = new Spec(
            new SpecInfo("SET", "https://set.example/multipage/"),
            [new("the-pot", AnchorKind.Section) { Page = "pots.html" }, new("the-pot-2", AnchorKind.Section) { Page = "washing.html" }]);
        var finding = Assert.Single(Analyze($"// https://set.example/multipage/{link}", library: SpecLibrary.Of(spec)).Findings);

        Assert.Equal($"https://set.example/multipage/{meant}", finding.Citation!.Reference.CurrentUrl);
    }

    [Theory]
    [InlineData("Brew", Brew, true)]
    [InlineData("berw", Brew, false)]
    [InlineData("concept-pour", Url + "pour", false)]
    [InlineData("grind", "https://coffee.tea.example/#grind", true)]
    public void A_wrong_anchor_names_the_right_one_and_its_steps_raise_nothing(string id, string meant, bool isCertain)
    {
        var finding = Assert.Single(Analyze(Class($"// {Url}{id}\n{WrongStep}")).Findings);
        Assert.Equal(("SPEC001", meant, isCertain), (finding.Rule.Id, finding.Suggestions[0].Url, finding.Suggestions[0].IsCertain));
        Assert.Contains(meant[meant.IndexOf('#')..], finding.Message);
    }

    [Fact]
    public void The_steps_below_a_wrong_anchor_show_which_was_meant()
    {
        var steps = "// 1. If cup is empty, then return false.\n// 2. If cup is cold, then return false.\n// 3. Return true.";
        var finding = Assert.Single(Analyze(Class(Method(steps, "sample-the-cup"))).Findings);
        Assert.Equal((Url + "taste", true), (finding.Suggestions[0].Url, finding.Suggestions[0].IsCertain));
    }

    [Theory]
    [InlineData("https://www.w3.org/TR/2019/WD-tea-20190101/#brew")]
    [InlineData("https://tea.example/commit-snapshots/0123abcd/#brew")]
    [InlineData("https://tea.example/review-drafts/2020-06/#brew")]
    [InlineData("https://w3c.github.io/cocoa/#stir")]
    public void A_dated_edition_or_unknown_spec_is_noted_once_and_not_checked(string url) =>
        Assert.Equal("SPEC010", Findings($"// {url}\n{WrongStep}\n// {url}\nvoid N() {{ }}"));

    [Theory]
    [InlineData("// https://tea.example/\n// #brew")]
    [InlineData("/// https://tea.example/#br\n/// ew.")]
    public void A_wrapped_url_is_joined_where_that_anchor_exists(string header) =>
        Assert.Equal("SPEC002 9", Findings(header + "\n" + WrongStep));

    [Fact]
    public void A_word_on_the_next_line_is_not_joined_to_a_wrong_anchor() =>
        Assert.Equal("SPEC001", Findings($"// {Url}nope\n// more\n{WrongStep}"));
}
