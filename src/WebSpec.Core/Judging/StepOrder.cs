using WebSpec.Core.Results;

namespace WebSpec.Core.Judging;

/// <summary>Finds the fewest comments that would have to move for a function's steps to stand in the spec's order.</summary>
internal static class StepOrder
{
    /// <summary>Sets <see cref="Judgement.IsOutOfOrder"/>.</summary>
    public static void Mark(List<Judgement> judgements)
    {
        var runs = (Rises(judgements) ? [] : judgements)
            .Where(one => one is { StepIndex: >= 0, Part: 0, IsGuess: false, Comment: { IsRemark: false, OwnCitation: null } })
            .GroupBy(one => (one.Subject, one.Comment.Scope.Function, one.Comment.Lines[0].IsHeader));
        foreach (var marked in runs.SelectMany(run => OutOfOrder([.. run])).ToList())
        {
            judgements[marked.Placed.Index] = marked;
        }
    }

    private static bool Rises(List<Judgement> judgements)
    {
        var next = 1;
        while (next < judgements.Count && judgements[next].StepIndex > judgements[next - 1].StepIndex)
        {
            next++;
        }

        return next >= judgements.Count;
    }

    private static IEnumerable<Judgement> OutOfOrder(List<Judgement> run)
    {
        // Code that handles a step on two paths comments it twice.
        var seen = new HashSet<int>();
        var inOrder = run.TrueForAll(one => seen.Add(one.StepIndex)) ? LongestRise(run) : null;
        return run.Where((one, i) => inOrder?[i] == false && !one.IsMoved).Select(one => one with { IsOutOfOrder = true });
    }

    /// <summary>Of two swapped steps, the one that comes too early is left out.</summary>
    private static bool[] LongestRise(List<Judgement> run)
    {
        var (tails, tailSteps, before) = (new List<int>(), new List<int>(), new int[run.Count]);
        for (var i = 0; i < run.Count; i++)
        {
            var length = ~tailSteps.BinarySearch(run[i].StepIndex);
            before[i] = length > 0 ? tails[length - 1] : -1;
            if (length == tails.Count)
            {
                tails.Add(i);
                tailSteps.Add(run[i].StepIndex);
            }
            else
            {
                (tails[length], tailSteps[length]) = (i, run[i].StepIndex);
            }
        }

        var rise = new bool[run.Count];
        for (var i = tails[tails.Count - 1]; i >= 0; i = before[i])
        {
            rise[i] = true;
        }

        return rise;
    }
}
