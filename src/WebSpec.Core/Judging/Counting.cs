using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Judging;

/// <summary>Counts from the step of one comment to that of another, by their markers.</summary>
internal static class Counting
{
    /// <summary>The child or later sibling that the marker counts to, from the steps of the comments above it; else -1.</summary>
    public static int FromNeighbours(PlacedComment placed, Subject subject, IReadOnlyList<Judgement?> earlier)
    {
        if (StepOf(placed.Place.Previous) is { } previous)
        {
            return From(previous, placed);
        }

        return StepOf(placed.Place.Parent) is { StepIndex: var parent } && subject.Tree.EndOf(parent) > parent + 1
            ? Advance(subject.Tree, parent + 1, Ordinal(placed) - 1)
            : -1;

        Judgement? StepOf(PlacedComment? other) =>
            other is not null && earlier[other.Index] is { StepIndex: >= 0 } judged && judged.Subject == subject ? judged : null;
    }

    /// <summary>The step that a comment's number counts to from the step of an earlier one in its list, or -1.</summary>
    public static int From(Judgement earlier, PlacedComment placed) =>
        Advance(earlier.Subject!.Tree, earlier.StepIndex, Ordinal(placed) - Ordinal(earlier.Placed));

    private static int Ordinal(PlacedComment placed) => placed.Ordinals.Last();

    private static int Advance(StepTree tree, int step, int count)
    {
        for (; count > 0 && step >= 0; count--)
        {
            step = tree.NextSiblingOf(step);
        }

        return count < 0 ? -1 : step;
    }
}
