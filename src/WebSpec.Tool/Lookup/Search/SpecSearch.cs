using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Indexing;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Lookup.Links;

namespace WebSpec.Tool.Lookup.Search;

/// <summary>
/// Ranked full-text search. Each round costs more than the last and takes only its best: the words' frequency and the title,
/// then how much the specs link to the anchor, then whether its text has the words in order.
/// </summary>
internal static class SpecSearch
{
    public const int DefaultLimit = 10;

    private const int MostTitlesRead = 20_000;
    private const int SpareForLinks = 100;
    private const int SpareForText = 30;
    private const int SpareForStubs = 5;
    private const int WordsAroundStub = 4;

    // Beside the frequency's score, which is at most 1.
    private const double TitleIsQuery = 4;
    private const double TitleHasQuery = 1.5;
    private const double IsDefinition = 0.2;
    private const double PerLogOfLinks = 0.08;
    private const double WordForWord = 1;

    /// <summary>People type these in a question, and do not mean that the text must have them.</summary>
    private static readonly HashSet<string> SmallWords = [.. StemsOf("a an the of to in for how what is do does i")];

    /// <summary>Gives a <see cref="SearchResults"/> or a <see cref="Miss"/>.</summary>
    public static IAnswer Find(SpecLibrary library, string text, string? spec = null, int limit = DefaultLimit)
    {
        if (library.AllOrNamed(spec) is not { } entries)
        {
            return Misses.OfSpec(library, spec!);
        }

        var stems = StemsOf(text);
        if (stems.Length == 0)
        {
            return new Miss("There is no word to search for.", []);
        }

        var required = Required(stems);
        var candidates = Relevance.Of(entries, required);
        if (candidates.Count == 0)
        {
            var titles = entries.SelectMany(entry => entry.Targets(), (_, target) => IndexTerms.NameIn(target.Title));
            return new Miss($"Nothing has all the words of '{text}'.", [.. Misses.Near(text, titles)]);
        }

        limit = Math.Min(limit, candidates.Count);
        var titled = Best(candidates, Math.Max(limit, MostTitlesRead))
            .Select(found => Raised(found, TitleScore(found, text, stems, required)));
        var best = Best(ByLinks(Best(titled, limit + SpareForLinks), library), limit + (stems.Length > 1 ? SpareForText : SpareForStubs));
        var hits = best.AsParallel().AsOrdered().Select(found => Read(found, stems));
        return new SearchResults([.. hits.AsSequential().OrderByDescending(hit => hit.Score).Take(limit)], candidates.Count);
    }

    /// <summary>The references of the anchors that have a name for their title, the most linked first. No spec is loaded.</summary>
    public static IEnumerable<string> Titled(SpecLibrary library, string name)
    {
        var letters = Misses.Letters(IndexTerms.NameIn(name));
        var candidates = StemsOf(IndexTerms.NameIn(name)) is [_, ..] stems ? Relevance.Of(library.Entries, Required(stems)) : [];
        var titled = candidates.FindAll(found => Misses.Letters(IndexTerms.NameIn(found.Entry.TargetAt(found.Number).Title)) == letters);
        return Best(ByLinks(titled.ConvertAll(found => found with { Score = 0 }), library), titled.Count)
            .Select(found => found.Entry.TargetAt(found.Number).Reference);
    }

    private static string[] Required(string[] stems) =>
        stems.All(SmallWords.Contains) ? [.. stems.Distinct()] : [.. stems.Except(SmallWords)];

    private static IEnumerable<Candidate> ByLinks(List<Candidate> candidates, SpecLibrary library)
    {
        var links = new SpecLinks(library);
        return candidates.Select(found => Raised(found, LinkScore(found, links)));
    }

    private static string[] StemsOf(string text) => [.. IndexTerms.WordsOf(text).Select(word => word.Stem)];

    private static List<Candidate> Best(IEnumerable<Candidate> candidates, int count) =>
        [.. candidates.OrderByDescending(candidate => candidate.Score).Take(count)];

    private static Candidate Raised(Candidate candidate, double score) => candidate with { Score = candidate.Score + score };

    private static double TitleScore(Candidate candidate, string text, string[] stems, string[] required)
    {
        var anchor = candidate.Entry.Lookup()[candidate.Number].Anchor;
        var name = IndexTerms.NameIn(anchor.Title);
        if (!Array.TrueForAll(required, stem => name.Contains(stem, StringComparison.OrdinalIgnoreCase)))
        {
            return 0;
        }

        var own = StemsOf(name);
        var kind = anchor.Kind == AnchorKind.Section ? 0 : IsDefinition;
        if (own.SequenceEqual(stems) || Misses.Letters(name) == Misses.Letters(text))
        {
            // "Event", "event" and "events" are three things.
            var asked = IndexTerms.NameIn(text.Trim());
            return TitleIsQuery + kind + (name == asked ? 1 : name.Equals(asked, StringComparison.OrdinalIgnoreCase) ? 0.5 : 0);
        }

        own = required.All(own.Contains) ? own : [.. IndexTerms.PartsOf(name)];
        return required.All(own.Contains) ? kind + (TitleHasQuery * (0.5 + (0.5 * own.Intersect(stems).Count() / own.Length))) : 0;
    }

    /// <summary>Of several terms with one name, people mean the one that other specs build on.</summary>
    private static double LinkScore(Candidate candidate, SpecLinks links)
    {
        var (within, fromOthers) = links.CountTo(candidate.Entry, candidate.Entry.Lookup().IdOf(candidate.Number));
        return PerLogOfLinks * (Math.Log(1 + within) + (2 * Math.Log(1 + fromOthers)));
    }

    private static SearchHit Read(Candidate candidate, string[] stems)
    {
        var target = candidate.Entry.TargetAt(candidate.Number);
        var anchor = candidate.Entry.Spec.FindAnchor(target.Anchor)!;
        var text = anchor.Prose.Length > 0 ? ProseRuns.PlainText(anchor.Prose) : LookupIndexWriter.TextOf(anchor);
        var excerpt = Excerpt.Of(text, stems);
        return new(target, excerpt, IsStub(anchor, text) ? 0 : candidate.Score + (WordForWord * excerpt.Adjacency));
    }

    /// <summary>An IDL block's id for what the prose defines, or an entry in a list of the terms that other specs define.</summary>
    private static bool IsStub(Anchor anchor, string text) => anchor switch
    {
        { Kind: AnchorKind.Idl, Prose: "", StepsFrom: [_, ..] } => true,
        { Kind: not AnchorKind.Section, Idl: "", Algorithms: [], Links: [_, ..] links } when links.All(link => link[0] != '#') =>
            StemsOf(text).Length <= StemsOf(anchor.Title).Length + WordsAroundStub,
        _ => false,
    };
}
