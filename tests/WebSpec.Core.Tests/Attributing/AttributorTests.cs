using WebSpec.Core.Configuration;

namespace WebSpec.Core.Tests.Attributing;

public class AttributorTests
{
    [Theory]
    [InlineData("1. Dig.", "sow Nearest")]
    [InlineData("{\n@prune\n1. Dig.\n}", "prune Nearest, sow Outer")]
    [InlineData("{\n@prune\n}\n1. Dig.", "sow Nearest")]
    [InlineData("See also @prune\n;\n1. Dig.", "sow Nearest, prune Loose")]
    [InlineData("Step 2 of @prune", "prune Nearest")]
    public void Urls_claim_a_comment_by_where_they_stand(string lines, string claims) => Assert.Equal(
        claims,
        string.Join(", ", Garden.Under("sow", lines).Attributed.Members[0].Attributions[0].Claims
            .Select(claim => $"{claim.Subject.Anchor.Id} {claim.Hold}")));

    [Theory]
    [InlineData("sow", false)]
    [InlineData("trellis", true)]
    [InlineData("no-such-anchor", true)]
    public void A_url_that_leads_to_no_steps_is_noted(string anchor, bool hasUnknown) =>
        Assert.Equal(hasUnknown, Garden.Under(anchor, "1. Dig.").Attributed.Members[0].Attributions[0].HasUnknown);

    [Fact]
    public void An_ignored_spec_claims_nothing() =>
        Assert.Empty(Garden.Under("sow", "1. Dig.", new Settings { IgnoredSpecs = ["garden"] }).Attributed.Members[0].Attributions[0]
            .Claims);
}
