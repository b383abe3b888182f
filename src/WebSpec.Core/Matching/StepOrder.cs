using WebSpec.Core.Sources;

namespace WebSpec.Core.Matching;

/// <summary>Finds the fewest comments that would have to move for a function's steps to stand in the spec's order.</summary>
internal static class StepOrder
{
    public static void Mark(List<StepMatch> matches)
    {
        var runs = matches
            .Where(match => match is { StepIndex: >= 0, Comment: { IsRemark: false, OwnCitation: null }, Verdict: not Verdict.Rewritten })
            .GroupBy(match => (match.Subject, FunctionOf(match.Comment.Scope), match.Comment.Lines[0].IsHeader));
        foreach (var run in runs)
        {
            // Code that handles a step on two paths comments it twice.
            var seen = new HashSet<int>();
            var firsts = run.Where(match => seen.Add(match.StepIndex)).ToList();
            var inOrder = LongestRise(firsts);
            var hasRepeats = firsts.Count < run.Count();
            foreach (var match in firsts)
            {
                match.IsOutOfOrder = !inOrder.Contains(match) && !match.IsMoved && !hasRepeats;
            }
        }
    }

    private static Scope FunctionOf(Scope scope)
    {
        while (scope is { Kind: ScopeKind.Block, Parent: { } parent })
        {
            scope = parent;
        }

        return scope;
    }

    /// <summary>Of two swapped steps, the one that comes too early is left out.</summary>
    private static HashSet<StepMatch> LongestRise(List<StepMatch> matches)
    {
        var (tails, tailSteps, before) = (new List<int>(), new List<int>(), new int[matches.Count]);
        for (var i = 0; i < matches.Count; i++)
        {
            var length = ~tailSteps.BinarySearch(matches[i].StepIndex);
            before[i] = length > 0 ? tails[length - 1] : -1;
            if (length == tails.Count)
            {
                tails.Add(i);
                tailSteps.Add(matches[i].StepIndex);
            }
            else
            {
                (tails[length], tailSteps[length]) = (i, matches[i].StepIndex);
            }
        }

        var rise = new HashSet<StepMatch>();
        for (var i = tails[tails.Count - 1]; i >= 0; i = before[i])
        {
            rise.Add(matches[i]);
        }

        return rise;
    }
}
