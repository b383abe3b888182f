using WebSpec.Core.Aligning;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core.Tests.Suggesting;

public class AnchorSuggestionsTests
{
    [Theory]
    [InlineData("Prune", ";", "prune certain")]
    [InlineData("prume", ";", "prune")]
    [InlineData("concept-trellis", ";", "trellis")]
    [InlineData("greenhouse", ";", "")]
    [InlineData("lop", "2. Cut shoot just above an outward facing bud.\n3. Carry shoot to the compost heap behind the hedge.",
        "prune certain")]
    public void A_broken_link_is_traced_by_its_spelling_or_its_steps(string anchor, string lines, string expected)
    {
        var analysis = Garden.Under(anchor, lines).Analysis;
        var citation = analysis.Citations[0];
        var suggestions =
            new AnchorSuggestions(Garden.Library, new QuoteSearch(Garden.Library, analysis.Settings, default), analysis.Steps);

        var found = suggestions.For(citation, citation.Reference.Spec!);

        Assert.Equal(expected, string.Join(", ", found.Select(one => one.Anchor.Id + (one.IsCertain ? " certain" : ""))));
    }
}
