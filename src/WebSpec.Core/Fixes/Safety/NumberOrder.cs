using WebSpec.Core.Results;

namespace WebSpec.Core.Fixes.Safety;

/// <summary>Whether a member's numbers still rise from each comment to the next, once some have been renumbered.</summary>
internal static class NumberOrder
{
    /// <summary>
    /// The pairs of comments whose numbers rose and would no longer. Of each, the one that is further out of line comes first.
    /// </summary>
    /// <param name="member">The comments.</param>
    /// <param name="moves">Whether a comment gets its step's number.</param>
    /// <param name="losesNumber">Whether a comment has its number taken off.</param>
    public static IEnumerable<(Judgement First, Judgement Second)> Breaks(
        JudgedMember member, Predicate<Judgement> moves, Predicate<Judgement> losesNumber)
    {
        var (after, numbered) = (new int[member.Judgements.Count][], new List<Judgement>());
        foreach (var one in member.Judgements)
        {
            after[one.Placed.Index] = PathAfter(one);
            if (one.Comment is { IsRemark: false, OwnCitation: null } && one.Reason != Reason.DoubtfulMarker && !losesNumber(one)
                && (moves(one) || !one.Comment.Marker.IsUnnumbered))
            {
                numbered.Add(one);
            }
        }

        return
            from run in numbered.GroupBy(one => one.Placed.ListHead).Select(list => list.ToList())
                .Concat(numbered.Where(one => one.Subject is not null).GroupBy(one => one.Subject).Select(same => same.ToList()))
            from i in Enumerable.Range(1, run.Count - 1)
            let pair = (One: run[i - 1], Next: run[i])
            where Rose(pair.One, pair.Next) && !WillRise(pair.One, pair.Next) && !IsInBranches(pair.One, pair.Next)
            select i < 2 || WillRise(run[i - 2], pair.Next) ? pair : (pair.Next, pair.One);

        // A relative marker follows its parent, and one of a list that is counted from inside a step follows the one before.
        int[] PathAfter(Judgement one) => one switch
        {
            _ when moves(one) => one.RightPath,
            { StepIndex: >= 0, IsMoved: false } when one.Place.IsRelative || one.Placed.Ordinals.Length < one.RightPath.Length =>
                one.RightPath,
            { Place: { IsRelative: true, Parent: { } parent } } => [.. after[parent.Index], one.Placed.Ordinals.Last()],
            { Place.Previous: { } previous, Placed.Ordinals: [var ordinal] } when !moves(member.Judgements[previous.Index]) =>
                [.. after[previous.Index].Take(after[previous.Index].Length - 1), ordinal],
            _ => one.Placed.Ordinals,
        };

        static bool Rose(Judgement one, Judgement next) =>
            next.Comment.Marker.IsUnnumbered || Rises(one, one.Placed.Ordinals, next.Placed.Ordinals, isMoved: false);

        bool WillRise(Judgement one, Judgement next) => Rises(one, after[one.Placed.Index], after[next.Placed.Index], moves(one));

        // The branches of a switch each count from 1.
        bool IsInBranches(Judgement one, Judgement next) => one is { StepIndex: >= 0, IsGuess: false } && one.Subject == next.Subject
            && one.FurtherSteps.Append(one.StepIndex).Max() < next.StepIndex
            && (moves(one) || !one.IsMoved) && (moves(next) || !next.IsMoved);
    }

    /// <summary>Whether a comment that is no step's has the number of a step that has no comment.</summary>
    public static bool StandsInWayOf(Implementation implementation) => implementation.Matches.Any(one =>
        one is { Comment: { IsRemark: false, OwnCitation: null }, Place.Path: { } path } && (one.IsMoved || one.StepIndex < 0)
        && implementation.Subject.Tree.WithPath(path).Exists(step => implementation.States[step] == StepState.Missing));

    /// <summary>A range ends at its last number.</summary>
    private static bool Rises(Judgement one, int[] first, int[] second, bool isMoved)
    {
        if (one.Comment.Marker.Numbers is [_, .., var last])
        {
            var end = isMoved ? one.Subject!.Tree.OrdinalOf(one.FurtherSteps[one.FurtherSteps.Count - 1]) : last.Ordinals().Last();
            first = [.. first.Take(first.Length - 1), end];
        }

        var same = first.TakeWhile((ordinal, level) => level < second.Length && ordinal == second[level]).Count();
        return same < second.Length && (same == first.Length || first[same] < second[same]);
    }
}
