using WebSpec.Core.References;
using WebSpec.Extraction.Indexing;

namespace WebSpec.Tool.Lookup.Search;

/// <summary>An anchor, by its number in its spec's index, and how well it answers a query.</summary>
internal sealed record Candidate(SpecEntry Entry, int Number, double Score);

/// <summary>Finds the anchors that have all of some words, and scores them by BM25.</summary>
internal static class Relevance
{
    private const double Saturation = 1.2;
    private const double LengthBias = 0.75;

    /// <summary>Scores are from 0 to 1, whatever the number and rarity of the words.</summary>
    public static List<Candidate> Of(IReadOnlyList<SpecEntry> specs, string[] stems)
    {
        var postings = specs.Select(entry => Array.ConvertAll(stems, entry.Lookup().Find)).ToList();
        var anchors = Math.Max(1, specs.Sum(entry => entry.Lookup().AnchorCount));
        var meanLength = specs.Sum(entry => (double)entry.Lookup().WordCount) / anchors;
        var rarities = stems.Select((_, word) => Math.Log(1 + (anchors / (postings.Sum(own => own[word].Count) + 0.5)))).ToArray();
        var weights = Array.ConvertAll(rarities, rarity => rarity / rarities.Sum());
        return [.. specs.Zip(postings).SelectMany(pair => Score(pair.First, pair.Second, weights, meanLength))];
    }

    private static IEnumerable<Candidate> Score(SpecEntry entry, List<Posting>[] postings, double[] weights, double meanLength)
    {
        var index = entry.Lookup();
        var next = new int[postings.Length];
        foreach (var (number, _) in postings.MinBy(own => own.Count)!)
        {
            var norm = Saturation * (1 - LengthBias + (LengthBias * index.WordCountOf(number) / meanLength));
            var (score, word) = (0.0, 0);
            for (; word < postings.Length && CountIn(postings[word], ref next[word], number) is > 0 and var count; word++)
            {
                score += weights[word] * count / (count + norm);
            }

            if (word == postings.Length)
            {
                yield return new(entry, number, score);
            }
        }
    }

    private static int CountIn(List<Posting> postings, ref int next, int number)
    {
        while (next < postings.Count && postings[next].Anchor < number)
        {
            next++;
        }

        return next < postings.Count && postings[next].Anchor == number ? postings[next].Count : 0;
    }
}
