using WebSpec.Core.Aligning;
using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.References;
using WebSpec.Core.Sources;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core.Tests.Suggesting;

public class PlausibleAnchorTests
{
    private static readonly SpecLibrary Library = SpecLibrary.Of(
        MadeUpSpec.Parse("SHED", "https://shed.garden.example/", "#3.2\n#sec-weigh-frommilligrams\n#sec-weigh-the-big-marrow"),
        MadeUpSpec.Parse("POND", "https://pond.garden.example/", "##deps Dependencies\n#oil-the-shears\n##fish Fish\n#feed-the-carp"));

    [Theory]
    [InlineData("3.7", "")]
    [InlineData("sec-weigh-frommigrams", "sec-weigh-frommilligrams")]
    [InlineData("sec-weigh-frommgrams", "")]
    [InlineData("sec-weigh-the-marrow", "sec-weigh-the-big-marrow")]
    [InlineData("oil-the-shears", "")]
    [InlineData("feed-the-carp", "feed-the-carp")]
    public void A_like_number_another_word_or_a_borrowed_term_is_not_suggested(string id, string expected)
    {
        var text = "// https://shed.garden.example/#" + id;
        var source = new CommentedSource(text, [new(new(0, text.Length), new Scope(ScopeKind.File, new(0, text.Length), 0, "", null))]);
        var citation = new CitationScanner(text, Library).Scan(CommentLines.Of(source), default).Single();

        var found = new AnchorSuggestions(Library, new QuoteSearch(Library, Settings.Default, default), [])
            .For(citation, citation.Reference.Spec!);

        Assert.Equal(expected, string.Join(" ", found.Select(suggestion => suggestion.Anchor.Id)));
    }
}
