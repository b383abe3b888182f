using WebSpec.Core.Placing;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>Picks the few steps of a list that are worth comparing with a comment, from the list's indexes.</summary>
internal static class Shortlist
{
    [ThreadStatic]
    private static Scratch? _scratch;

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
        var scratch = _scratch is { } kept && kept.Shared.Length >= tree.Count ? kept : _scratch = new(tree.Count);
        var weight = Gather(placed.Phrase, tree, expected, scratch);
        var (steps, ranks) = (new List<int>(), scratch.Ranks);
        foreach (var step in scratch.Touched)
        {
            // A shortened quote shares all of its own words, however long the step.
            var shared = scratch.Shared[step];
            var rank = (Likeness.Of(shared, weight + tree.OpeningWeightOf(step)) + (shared / weight)) / 2;
            if (rank > LeastRank)
            {
                var bonus = Numbering.Fit(placed, tree, step) == NumberFit.None ? 0 : RankOfNumber;
                ranks[step] = rank + bonus - (RankPerStepAway * Math.Min(FarthestRanked, Math.Abs(step - expected)));
                KeepIfAmongBest(step, steps, ranks);
            }
        }

        while (steps.Count > 0 && ranks[steps[steps.Count - 1]] < ShareOfBestRank * ranks[steps[0]])
        {
            steps.RemoveAt(steps.Count - 1);
        }

        return steps;
    }

    /// <summary>The best come first, and of equals the earlier.</summary>
    private static void KeepIfAmongBest(int step, List<int> best, double[] ranks)
    {
        var place = best.Count;
        while (place > 0 && best[place - 1] is var other && (ranks[step] > ranks[other] || (ranks[step] == ranks[other] && step < other)))
        {
            place--;
        }

        if (place < MostPerList)
        {
            if (best.Count == MostPerList)
            {
                best.RemoveAt(MostPerList - 1);
            }

            best.Insert(place, step);
        }
    }

    /// <summary>Adds up what each step shares with the comment's first sentence, and gives the weight of that sentence.</summary>
    private static double Gather(Phrase comment, StepTree tree, int expected, Scratch scratch)
    {
        scratch.Clear();
        var weight = 0d;
        for (int i = 0, count = Math.Min(comment.OpeningCount(), MostWordsRanked); i < count; i++)
        {
            var word = JoinedNames.At(comment, ref i, tree.Variables);
            var ofWord = Lexicon.WeightOf(word);
            weight += ofWord;
            if (!scratch.Seen.Add(word.Key))
            {
                continue;
            }

            var steps = tree.WithWord(word.Key);
            var first = WindowStart(steps, expected, CommonWordWindow);
            for (var s = first; s < Math.Min(steps.Count, first + CommonWordWindow); s++)
            {
                if (scratch.Shared[steps[s]] == 0)
                {
                    scratch.Touched.Add(steps[s]);
                }

                scratch.Shared[steps[s]] += ofWord;
            }
        }

        return weight;
    }

    private sealed class Scratch(int steps)
    {
        public double[] Shared { get; } = new double[steps];

        public double[] Ranks { get; } = new double[steps];

        public List<int> Touched { get; } = [];

        public HashSet<long> Seen { get; } = [];

        public void Clear()
        {
            Touched.ForEach(step => Shared[step] = 0);
            Touched.Clear();
            Seen.Clear();
        }
    }
}
