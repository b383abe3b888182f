using WebSpec.Core.Placing;
using WebSpec.Core.Results;

namespace WebSpec.Core.Fixes.Safety;

/// <summary>Finds the comments of a member that stand in the way of those that move.</summary>
internal static class NumberClashes
{
    /// <summary>Each comment that moves, with each that would keep the number which it moves to, or take it by no worse a right.</summary>
    public static IEnumerable<(Judgement Mover, Judgement Holder)> In(JudgedMember member, Func<Judgement, bool> moves)
    {
        var holders = member.Judgements.Where(one => moves(one) || Holds(one) || IsShortened(one) || IsQuoteInPlace(one))
            .ToLookup(NumberAfterwards);
        var spans = member.Judgements.Where(one => one.Comment.Marker.IsSpan && one.FurtherSteps.Count > 0 && !moves(one)).ToList();
        var intoSpans =
            from span in spans
            from mover in member.Judgements.Where(one => moves(one) && one.Placed.ListHead == span.Placed.ListHead)
            where mover.Subject == span.Subject && IsIn(span, mover.RightPath) && !IsIn(span, mover.Placed.Ordinals)
            select (mover, span);

        // A list that is read as nested may be a top-level one that is only indented, so its markers are compared as written.
        var ontoParents =
            from mover in member.Judgements.Where(moves)
            let parent = member.Of(mover.Place.Parent)
            where parent is not null && !moves(parent) && parent.Comment.NumberText == string.Join(".", mover.RightPath)
            select (mover, parent);
        return intoSpans.Concat(ontoParents).Concat(
            from mover in member.Judgements.Where(moves)
            from holder in holders[string.Join(".", mover.RightPath)].Union(WithItsMarker(mover))
            where (holder.Placed.ListHead == mover.Placed.ListHead
                    && (moves(holder) || Holds(holder) || IsShortened(holder) || holder.Subject != mover.Subject))
                || (IsQuoteInPlace(holder) && holder.Subject == mover.Subject && holder.StepIndex == mover.StepIndex)
                || ((moves(holder) || Holds(holder))
                    && (holder.IsMovedOut ? holder.Attribution == mover.Attribution : holder.Subject == mover.Subject))
            where holder.WrittenNumber != mover.WrittenNumber && !(moves(holder) && holder.Quote?.Likeness < mover.Quote?.Likeness)
            select (mover, holder));

        // Under a comment that keeps a wrong number, two markers of one list can be the same although their whole numbers are not.
        IEnumerable<Judgement> WithItsMarker(Judgement mover) =>
            mover.Place is { IsRelative: true, Path: { } path, Parent: { } above } && path.Length == mover.RightPath.Length
                ? holders[$"{NumberAfterwards(member.Of(above)!)}.{mover.RightPath.Last()}"]
                    .Where(holder => holder.Placed.ListHead == mover.Placed.ListHead && holder.Place.IsRelative && !moves(holder))
                : [];

        // A relative marker follows its parent.
        string NumberAfterwards(Judgement one) => moves(one) ? string.Join(".", one.RightPath)
            : one.Place.IsRelative && member.Of(one.Place.Parent) is { } parent ? $"{NumberAfterwards(parent)}.{one.Placed.Ordinals.Last()}"
            : one.WrittenNumber;
    }

    /// <summary>The comments that have a number which some step lacks a comment for, although they are not that step.</summary>
    public static bool StandInWayOf(Implementation implementation) => implementation.Matches.Any(one =>
        Holds(one) && one.Place.Path is { } path
        && implementation.Subject.Tree.WithPath(path).Exists(step => implementation.States[step] == StepState.Missing));

    /// <summary>Whether a marker such as <c>1-8</c> takes in a number.</summary>
    private static bool IsIn(Judgement span, int[] path) => span.Placed.Ordinals is var first && path.Length == first.Length
        && path.Take(path.Length - 1).SequenceEqual(first.Take(first.Length - 1))
        && span.Comment.Marker.Numbers is [.., var last] && path.Last() >= first.Last() && path.Last() <= last.Ordinals().Last();

    private static bool IsQuoteInPlace(Judgement one) =>
        one is { Comment.IsRemark: false }
            and ({ Verdict: Verdict.Quoted } or { Verdict: < Verdict.Rewritten, Quote: not null, IsMoved: false });

    /// <summary>A true quote that gives only the last part of its step's number takes up that number in its own list.</summary>
    private static bool IsShortened(Judgement one) => one is { Comment.IsRemark: false, Evidence.Chosen.Fit: NumberFit.Partial };

    /// <summary>A remark only speaks of a number. A true quote has its number by right, as in two branches of one switch.</summary>
    private static bool Holds(Judgement one) =>
        one.Comment is { IsRemark: false, OwnCitation: null, Marker.IsUnnumbered: false } && one.Reason != Reason.DoubtfulMarker
        && (one.Quote is null || one.IsMoved || one.IsGuessedElsewhere);
}
