using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Analyzers.Tests.References;

/// <summary>SPEC001, where another spec has the id that the cited one lacks.</summary>
public class OtherSpecTests
{
    [Fact]
    public void A_common_word_is_not_sought_in_a_sibling_where_the_cited_spec_has_it_after_its_name()
    {
        var other = MadeUpSpec.Parse("COFFEE", "https://coffee.tea.example/", "##pouring");
        var fixing = new Fixing { Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, "##tea-pouring"), other) };

        Assert.Equal("tea-pouring", Assert.Single(fixing.Analyze($"// {Tea.Url}pouring").Findings[0].Suggestions).Anchor.Id);
    }

    [Theory]
    [InlineData("https://www.w3.org/TR/tea-2/", "TEA-2", "straining", true)]
    [InlineData("https://www.w3.org/TR/soup/", "SOUP", "straining", false)]
    [InlineData("https://www.w3.org/TR/tea-2/", "TEA-2", "section-4.2", false)]
    public void A_broken_link_moves_only_to_a_related_spec_and_never_by_a_sections_number(string url, string name, string id, bool moves)
    {
        var other = new Spec(new SpecInfo(name, url), [new Anchor(id, AnchorKind.Section) { SectionNumber = "4.2" }]);
        var fixing = new Fixing { Library = SpecLibrary.Of(MadeUpSpec.Parse("TEA-1", "https://www.w3.org/TR/tea-1/", "#pot"), other) };

        Assert.Equal(moves, fixing.All($"// https://www.w3.org/TR/tea-1/#{id}\nclass C {{ }}").Contains(url));
    }

    [Fact]
    public void A_member_of_a_mixin_is_suggested_before_another_specs_mention_of_it()
    {
        var other = MadeUpSpec.Parse("COFFEE", "https://coffee.tea.example/", "#dom-pot-findlidbyname");
        var fixing = new Fixing { Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, "#dom-lidded-findlidbyname"), other) };
        var code = $"// {Tea.Url}dom-pot-findlidbyname\nclass C {{ }}";

        Assert.Equal("dom-lidded-findlidbyname", fixing.Analyze(code).Findings[0].Suggestions[0].Anchor.Id);
        Assert.Equal(code, fixing.All(code));
    }

    [Theory]
    [InlineData("mediaqueries", "")]
    [InlineData("mediaqueries-4", "SPEC001")]
    public void An_address_without_a_level_may_name_an_id_of_any(string name, string expected)
    {
        var library = SpecLibrary.Of(MadeUpSpec.Parse("MEDIAQUERIES-4", "https://www.w3.org/TR/mediaqueries-4/", "#pot"),
            MadeUpSpec.Parse("MEDIAQUERIES-5", "https://www.w3.org/TR/mediaqueries-5/", "#lid"));

        Assert.Equal(expected, Tea.Describe(Tea.Analyze($"// https://drafts.csswg.org/{name}/#lid\nclass C {{ }}", library: library)));
    }
}
