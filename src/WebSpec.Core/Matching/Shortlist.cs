using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>Picks the few steps of a list that are worth comparing with a comment, from the list's indexes.</summary>
internal static class Shortlist
{
    public const int Longest = 8;

    /// <summary>Of the steps that have a very common word, only this many around the expected place are looked at.</summary>
    private const int Window = 48;

    /// <summary>A text so long that is some step's, word for word, is that step or the one that it numbers.</summary>
    private const int WordsOfTellingText = 6;

    [ThreadStatic]
    private static (Dictionary<int, double> Shared, HashSet<long> Seen, List<(double Rank, int Step)> Ranked)? _scratch;

    /// <summary>Where there are too many alike, those near the <paramref name="expected"/> step are taken.</summary>
    public static List<int> Of(StepMatch match, StepTree tree, int expected) =>
        tree.Algorithm.IsSentence ? [0]
        : match.Phrase.Count >= WordsOfTellingText && tree.WithLead(match.Phrase) is { Count: > 0 } twins ? Nearest(twins, expected)
        : Likeliest(match, tree, expected);

    private static List<int> Nearest(List<int> steps, int expected)
    {
        var count = Math.Min(Longest, steps.Count);
        return steps.GetRange(WindowStart(steps, expected, count), count);
    }

    private static int WindowStart(List<int> steps, int expected, int width) =>
        steps.Count <= width ? 0 : Math.Max(0, Math.Min(Math.Abs(steps.BinarySearch(expected)) - (width / 2), steps.Count - width));

    /// <summary>The steps that share most words with the comment's first sentence.</summary>
    private static List<int> Likeliest(StepMatch match, StepTree tree, int expected)
    {
        var (shared, seen, ranked) = _scratch ??= ([], [], []);
        shared.Clear();
        seen.Clear();
        ranked.Clear();
        var weight = 0.0;
        for (int i = 0, count = Math.Min(match.Phrase.OpeningCount(), 60); i < count; i++)
        {
            var word = match.Phrase.Words[i];
            var ofWord = Lexicon.WeightOf(word);
            weight += ofWord;
            if (!seen.Add(word.Key))
            {
                continue;
            }

            var steps = tree.WithWord(word.Key);
            var first = WindowStart(steps, expected, Window);
            for (var s = first; s < Math.Min(steps.Count, first + Window); s++)
            {
                shared.TryGetValue(steps[s], out var sum);
                shared[steps[s]] = sum + ofWord;
            }
        }

        foreach (var entry in shared)
        {
            // A shortened quote shares all of its own words, however long the step.
            var likeness = (entry.Value / (weight + tree.OpeningWeightOf(entry.Key))) + (0.5 * entry.Value / weight);
            if (likeness > 0.3)
            {
                var bonus = Numbering.Fit(match, tree, entry.Key) == NumberFit.None ? 0 : 0.1;
                ranked.Add((likeness + bonus - (0.0001 * Math.Min(500, Math.Abs(entry.Key - expected))), entry.Key));
            }
        }

        ranked.Sort(static (a, b) => a.Rank != b.Rank ? b.Rank.CompareTo(a.Rank) : a.Step.CompareTo(b.Step));
        return [.. ranked.Take(Longest).TakeWhile(entry => entry.Rank >= 0.6 * ranked[0].Rank).Select(entry => entry.Step)];
    }
}
