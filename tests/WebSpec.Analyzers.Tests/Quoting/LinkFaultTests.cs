using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using static WebSpec.Analyzers.Tests.Quoting.Orders;
using static WebSpec.Testing.MadeUpRfcs;

namespace WebSpec.Analyzers.Tests.Quoting;

public class LinkFaultTests
{
    private static readonly Fixing Headed = new()
    {
        Library = SpecLibrary.Of(new Spec(Tea.Info,
        [
            new("sec-pots", AnchorKind.Section) { Title = "The Pot Constructor", SectionNumber = "7.1" },
            new("sec-pot.fill", AnchorKind.Section) { Title = "Pot.fill ( water )", SectionNumber = "7.1.5", ParentId = "sec-pots" },
            new("sec-pot.pour", AnchorKind.Section) { Title = "Pot.pour ( )", SectionNumber = "7.1.6", ParentId = "sec-pots" },
            new("sec-global-pot", AnchorKind.Section) { Title = "Pot ( . . . )", SectionNumber = "9.2" },
            new("pot-heat", AnchorKind.Definition) { Title = "heat" },
            new("pot-inner-heat", AnchorKind.Definition) { Title = "inner heat" },
            new("concept-pot-heat", AnchorKind.OldId) { CurrentId = "pot-inner-heat" },
        ])),
    };

    [Theory]
    [InlineData($"{Url}#section-2-1-3", "SPEC001")]
    [InlineData($"{Url}#section-2-1", "")]
    [InlineData($"{Url}#section-2.1-3", "")]
    [InlineData($"{Url}#name-closing-the-connection", "")]
    [InlineData($"{Url}#name-refill-frame-layout", "")]
    [InlineData($"{Url}#name-closing-time", "SPEC001")]
    [InlineData("https://httpwg.org/specs/rfc9999.html#name-orders", "SPEC001")]
    [InlineData($"{OldUrl}#name-samovars", "SPEC001")]
    public void An_id_that_no_rendering_has_is_a_broken_link(string url, string outcome) => Assert.Equal(outcome, Outcome($"// {url}"));

    [Fact]
    public void Dashes_for_dots_are_mended_safely_and_a_misremembered_title_by_choice()
    {
        var (dashed, named) = (Above($"// {OldUrl}#section-5-1"), Above($"// {Url}#name-closing-time"));

        Assert.Equal(Confidence.Proven, Assert.Single(Orders.Fixing.Analyze(dashed).Findings).Confidence);
        Assert.Equal(Above($"// {OldUrl}#section-5.1"), Orders.Fixing.All(dashed));
        Assert.Equal(named, Orders.Fixing.All(named));
        Assert.Equal(Above($"// {Url}#section-3"), Orders.Fixing.Unsafe.All(named));
    }

    [Theory]
    [InlineData($"// {OldUrl}#section-5\n// {Sugar}", "2", true)]
    [InlineData($"// {OldUrl}#section-5\n// The server SHOULD also warm the milk when the order is not marked as iced.", "2", false)]
    [InlineData($"// {OldUrl}#section-5\n// {Sugar} RFC 7999 leaves no choice.", "2", false)]
    [InlineData($"// {OldUrl}#section-5", "2", false)]
    [InlineData($"// {OldUrl}#section-5.1", "3", false)]
    public void An_obsolete_section_leads_to_its_successor_safely_only_by_an_exact_quote(string comment, string section, bool isSafe)
    {
        var code = Above(comment);
        var moved = code.Replace(comment.Split(' ', '\n')[1], $"{Url}.html#section-{section}");

        Assert.Contains($"RFC9999 section {section}, ", Assert.Single(Orders.Fixing.Analyze(code).Findings).Message);
        Assert.Equal(isSafe ? moved : code, Orders.Fixing.All(code));
        Assert.Equal(moved, Orders.Fixing.Unsafe.All(code));
    }

    [Fact]
    public void A_section_with_no_successor_has_no_fix() =>
        Assert.Empty(Orders.Fixing.Offered(Above($"// {OldUrl}#section-6"), Rule.OutdatedUrl));

    [Theory]
    [InlineData("// See RFC 7999, Section 5.1.", "SPEC006")]
    [InlineData("// As in RFC 7999.\n// RFC 7999 again.", "SPEC006")]
    [InlineData("// RFC 9999 is stricter than RFC 7999.", "")]
    [InlineData("// Digits only, as RFC 9999 section 8.66 demands.", "SPEC018")]
    [InlineData("// Digits only, as RFC 9999 section 2.1 demands.", "")]
    public void A_citation_in_words_gets_an_info_finding_at_most(string comment, string outcome) => Assert.Equal(outcome, Outcome(comment));

    [Fact]
    public void A_citation_in_words_stays_one_when_it_moves() =>
        Assert.Equal(Above("// See RFC 9999, Section 3."), Orders.Fixing.Unsafe.All(Above("// See RFC 7999, Section 5.1.")));

    [Theory]
    [InlineData($"// 7.1.9 Pot.fill ( liquid ), {Tea.Url}sec-pot.fill")]
    [InlineData($"// 7.1.9 Pot.fill ( liquid )\n// {Tea.Url}sec-pot.fill")]
    [InlineData($"/// ### [7.1.9 Pot.fill ( liquid )]({Tea.Url}sec-pot.fill)")]
    [InlineData($"/// <see href=\"{Tea.Url}sec-pot.fill\">7.1.9 Pot.fill</see>")]
    public void A_stale_section_number_is_mended_safely(string comment)
    {
        Assert.Equal("SPEC006", Outcome(Headed.Analyze(Above(comment))));
        Assert.Equal(Above(comment.Replace("7.1.9", "7.1.5")), Headed.All(Above(comment)));
    }

    [Theory]
    [InlineData("7.1.6 Pot.pour ( )", "sec-pot.fill", "SPEC014")]
    [InlineData("Pot.pour ( )", "sec-pot.fill", "SPEC014")]
    [InlineData("7.1.5 Pot.fill ( water )", "sec-pots", "")]
    [InlineData("7.1 The Pot Constructor", "sec-pot.fill", "")]
    [InlineData("7.1.1 Pot ( size )", "sec-pots", "")]
    [InlineData("7.1.9 Topping up", "sec-pot.fill", "")]
    [InlineData("ES6 7.1.9 Pot.fill ( water )", "sec-pot.fill", "")]
    public void Only_a_title_of_an_unrelated_section_makes_a_link_wrong(string heading, string id, string outcome)
    {
        var code = Above($"// {heading}, {Tea.Url}{id}");

        Assert.Equal(outcome, Outcome(Headed.Analyze(code)));
        Assert.Equal(code, Headed.All(code));
        Assert.Equal(outcome.Length == 0 ? code : code.Replace(id, "sec-pot.pour"), Headed.Unsafe.All(code));
    }

    [Fact]
    public void An_old_id_whose_name_has_gone_to_another_anchor_is_left_to_a_person() => Assert.Equal(
        [($"Link to {Tea.Url}pot-inner-heat", false), ("Link to #pot-heat", false)],
        Headed.Offered(Above($"// {Tea.Url}concept-pot-heat"), Rule.OutdatedUrl).Select(fix => (fix.Title, fix.IsSafe)));

    [Fact]
    public void A_removed_id_names_the_commit_that_removed_it()
    {
        var history = new MadeUpHistory("TEA", Tea.Info.Url)
            .Commit("2020-01-01", "Add tea", "#brew\n1. Boil the water.\n#stir\n1. Stir the pot.")
            .Commit("2021-02-03", "Remove stirring", "", "stir");

        var finding = Assert.Single(Tea.Analyze(Above($"// {Tea.Url}stir"), library: history.ToLibrary()).Findings);

        Assert.Contains("TEA has no anchor '#stir': it was removed on 2021-02-03 by 'Remove stirring'", finding.Message);
        Assert.Equal([history.Commits[1].Id], finding.Commits.Select(commit => commit.Id));
    }
}
