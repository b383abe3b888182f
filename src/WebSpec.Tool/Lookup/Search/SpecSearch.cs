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

    // Beside the frequency's score, which is at most 1.
    private const double TitleIsQuery = 4;
    private const double TitleHasQuery = 1.5;
    private const double IsDefinition = 0.2;
    private const double PerLogOfLinks = 0.08;
    private const double WordForWord = 1;

    /// <summary>Gives a <see cref="SearchResults"/> or a <see cref="Miss"/>.</summary>
    public static IAnswer Find(SpecLibrary library, string text, string? spec = null, int limit = DefaultLimit)
    {
        if (library.AllOrNamed(spec) is not { } entries)
        {
            return Misses.OfSpec(library, spec!);
        }

        var stems = StemsOf(text);
        var candidates = stems.Length == 0 ? [] : Relevance.Of(entries, [.. stems.Distinct()]);
        if (candidates.Count == 0)
        {
            var titles = entries.SelectMany(entry => entry.Targets(), (_, target) => IndexTerms.NameIn(target.Title));
            return new Miss(stems.Length == 0 ? "There is no word to search for." : $"Nothing has all the words of '{text}'.", [.. Misses.Near(text, titles)]);
        }

        limit = Math.Min(limit, candidates.Count);
        var links = new SpecLinks(library);
        var titled = Best(candidates, Math.Max(limit, MostTitlesRead)).Select(found => Raised(found, TitleScore(found, text, stems)));
        var linked = Best(titled, limit + SpareForLinks).Select(found => Raised(found, LinkScore(found, links)));
        var hits = Best(linked, limit + (stems.Length > 1 ? SpareForText : 0)).AsParallel().AsOrdered().Select(found => Read(found, stems));
        return new SearchResults([.. hits.AsSequential().OrderByDescending(hit => hit.Score).Take(limit)], candidates.Count);
    }

    private static string[] StemsOf(string text) => [.. IndexTerms.WordsOf(text).Select(word => word.Stem)];

    private static List<Candidate> Best(IEnumerable<Candidate> candidates, int count) =>
        [.. candidates.OrderByDescending(candidate => candidate.Score).Take(count)];

    private static Candidate Raised(Candidate candidate, double score) => candidate with { Score = candidate.Score + score };

    private static double TitleScore(Candidate candidate, string text, string[] stems)
    {
        var anchor = candidate.Entry.Lookup()[candidate.Number].Anchor;
        var name = IndexTerms.NameIn(anchor.Title);
        if (!Array.TrueForAll(stems, stem => name.Contains(stem, StringComparison.OrdinalIgnoreCase)))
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

        own = stems.All(own.Contains) ? own : [.. IndexTerms.PartsOf(name)];
        return stems.All(own.Contains) ? kind + (TitleHasQuery * (0.5 + (0.5 * stems.Distinct().Count() / own.Length))) : 0;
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
        var excerpt = Excerpt.Of(anchor.Prose.Length > 0 ? ProseRuns.PlainText(anchor.Prose) : LookupIndexWriter.TextOf(anchor), stems);
        return new(target, excerpt, candidate.Score + (WordForWord * excerpt.Adjacency));
    }
}
