using WebSpec.Core.Placing;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>Picks the few steps of a list that are worth comparing with a comment, from the list's indexes.</summary>
internal static class Shortlist
{
    [ThreadStatic]
    private static (Dictionary<int, double> Shared, HashSet<long> Seen, List<(double Rank, int Step)> Ranked)? _scratch;

    /// <summary>Where there are too many alike, those near the <paramref name="expected"/> step are taken.</summary>
    public static List<int> Of(PlacedComment placed, StepTree tree, int expected) =>
        tree.Algorithm.IsSentence ? [0]
        : placed.Phrase.Count >= WordsOfTellingText && tree.WithLead(placed.Phrase) is { Count: > 0 } alike ? Nearest(alike, expected)
        : Likeliest(placed, tree, expected);

    private static List<int> Nearest(List<int> steps, int expected)
    {
        var count = Math.Min(MostPerList, steps.Count);
        return steps.GetRange(WindowStart(steps, expected, count), count);
    }

    private static int WindowStart(List<int> steps, int expected, int width) =>
        steps.Count <= width ? 0 : Math.Max(0, Math.Min(Math.Abs(steps.BinarySearch(expected)) - (width / 2), steps.Count - width));

    /// <summary>The steps that share most words with the comment's first sentence.</summary>
    private static List<int> Likeliest(PlacedComment placed, StepTree tree, int expected)
    {
        var (shared, seen, ranked) = _scratch ??= ([], [], []);
        shared.Clear();
        seen.Clear();
        ranked.Clear();
        var weight = 0d;
        for (int i = 0, count = Math.Min(placed.Phrase.OpeningCount(), MostWordsRanked); i < count; i++)
        {
            var word = placed.Phrase.Words[i];
            var ofWord = Lexicon.WeightOf(word);
            weight += ofWord;
            if (!seen.Add(word.Key))
            {
                continue;
            }

            var steps = tree.WithWord(word.Key);
            var first = WindowStart(steps, expected, CommonWordWindow);
            for (var s = first; s < Math.Min(steps.Count, first + CommonWordWindow); s++)
            {
                shared.TryGetValue(steps[s], out var sum);
                shared[steps[s]] = sum + ofWord;
            }
        }

        foreach (var entry in shared)
        {
            // A shortened quote shares all of its own words, however long the step.
            var rank = (Likeness.Of(entry.Value, weight + tree.OpeningWeightOf(entry.Key)) + (entry.Value / weight)) / 2;
            if (rank > LeastRank)
            {
                var bonus = Numbering.Fit(placed, tree, entry.Key) == NumberFit.None ? 0 : RankOfNumber;
                ranked.Add((rank + bonus - (RankPerStepAway * Math.Min(FarthestRanked, Math.Abs(entry.Key - expected))), entry.Key));
            }
        }

        ranked.Sort(static (a, b) => a.Rank != b.Rank ? b.Rank.CompareTo(a.Rank) : a.Step.CompareTo(b.Step));
        return [.. ranked.Take(MostPerList).TakeWhile(entry => entry.Rank >= ShareOfBestRank * ranked[0].Rank).Select(entry => entry.Step)];
    }
}
