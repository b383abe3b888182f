using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Matching;

/// <summary>
/// Counts from the step of one comment to that of another, by their markers. Where there is no such step, the result is -1.
/// </summary>
internal static class Counting
{
    /// <summary>The step that a comment's number counts to from the step of another in its list.</summary>
    public static int From(StepMatch other, PlacedComment placed) =>
        Advance(other.Subject!.Tree, other.StepIndex, Ordinal(placed) - Ordinal(other.Placed));

    public static int Below(StepMatch parent, PlacedComment placed) =>
        parent.HasSubsteps ? Advance(parent.Subject!.Tree, parent.StepIndex + 1, Ordinal(placed) - 1) : -1;

    /// <summary>The last level of the marker's first number.</summary>
    public static int Ordinal(PlacedComment placed) => placed.Ordinals is [.., var last] ? last : 0;

    /// <summary>The same of its last number, as the 3 of <c>Steps 1-3</c>.</summary>
    public static int LastOrdinal(PlacedComment placed) =>
        placed.Comment.Marker.Numbers is [_, .., var last] ? last.Ordinals().Last() : Ordinal(placed);

    /// <summary>The steps of a marker's further numbers, given that of its first. Null where one has none, or is in another list.</summary>
    public static List<int>? Further(PlacedComment placed, StepTree tree, int first)
    {
        var numbers = placed.Comment.Marker.Numbers.Select(number => number.Ordinals()).ToList();
        var steps = numbers.Skip(1).Select(number => number.Take(number.Length - 1).SequenceEqual(numbers[0].Take(numbers[0].Length - 1))
            ? Advance(tree, first, number.Last() - numbers[0].Last())
            : -1).ToList();
        return steps.Contains(-1) ? null : steps;
    }

    /// <summary>So many steps on in the same list, or back.</summary>
    public static int Advance(StepTree tree, int step, int count)
    {
        if (Math.Abs(count) > 1 && tree.PathOf(step) is var path
            && tree.WithPath([.. path.Take(path.Length - 1), path[path.Length - 1] + count]) is { Count: <= 1 } named)
        {
            return named is [var only] && tree.ParentOf(only) == tree.ParentOf(step) ? only : -1;
        }

        for (; count != 0 && step >= 0; count -= Math.Sign(count))
        {
            step = count > 0 ? tree.NextSiblingOf(step) : tree.PreviousSiblingOf(step);
        }

        return step;
    }
}
