using WebSpec.Core.Comments;

namespace WebSpec.Core.Matching;

internal enum NumberFit
{
    None,

    /// <summary>The marker is relative, and right as far as it goes.</summary>
    Partial,
    Full,
}

/// <summary>Holds written numbers against a step tree.</summary>
internal static class Numbering
{
    public static NumberFit Fit(StepMatch match, StepTree tree, int step)
    {
        var (marker, path) = (match.Comment.Marker, tree.PathOf(step));
        var number = marker.Number;
        if (!number.Ends(path))
        {
            return NumbersBullet(match, tree, step) ? NumberFit.Partial : NumberFit.None;
        }

        var isWhole = number.Parts.Count == path.Length;
        if (match.Place.Path is { } placed && IsSame(placed, path))
        {
            return NumberFit.Full;
        }

        if (isWhole || match.Place.IsRelative || (!marker.HasKeyword && number.Parts.Count == 1))
        {
            return NumberFit.Partial;
        }

        var top = step;
        for (var level = 1; level < number.Parts.Count && top >= 0; level++)
        {
            top = tree.ParentOf(top);
        }

        return top >= 0 && tree.IsNumberedApart(top) ? NumberFit.Partial : NumberFit.None;
    }

    /// <summary>The steps that the comment's number names, whatever its text.</summary>
    public static List<int> Named(StepMatch match, StepTree tree)
    {
        var placed = match.Place.Path is { } path ? tree.WithPath(path) : [];
        return placed.Count == 0 && match.Comment.Marker.HasKeyword ? Named(match.Comment.Marker.Number, tree) : placed;
    }

    public static List<int> Named(WrittenNumber number, StepTree tree) => number.StartsWithLetter ? [] : tree.WithPath(number.Ordinals());

    /// <summary>Whether the number could be meant from the top of a branch's list.</summary>
    public static bool NamesBranchStep(StepMatch match, StepTree tree)
    {
        for (var step = 0; step < tree.Count; step++)
        {
            if (match.Comment.Marker.Number.Ends(tree.PathOf(step)) && Fit(match, tree, step) != NumberFit.None)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The child or later sibling that the marker counts to, from the steps of the comments above it. -1 if there is none.
    /// </summary>
    public static int CountedFromNeighbours(StepMatch match, Subject subject)
    {
        var tree = subject.Tree;
        if (match.Place.Previous is { StepIndex: >= 0 } previous && previous.Subject == subject)
        {
            return CountedFrom(previous, match);
        }

        if (match.Place.Parent is { StepIndex: >= 0 } parent && parent.Subject == subject
            && tree.EndOf(parent.StepIndex) > parent.StepIndex + 1)
        {
            return Advance(tree, parent.StepIndex + 1, Ordinal(match) - 1);
        }

        return -1;
    }

    /// <summary>The step that a comment's number counts to from the step of an earlier one in its list, or -1.</summary>
    public static int CountedFrom(StepMatch earlier, StepMatch match) =>
        Advance(earlier.Subject!.Tree, earlier.StepIndex, Ordinal(match) - Ordinal(earlier));

    /// <summary>Authors count the cases of a switch as its substeps.</summary>
    private static bool NumbersBullet(StepMatch match, StepTree tree, int step) =>
        match.Place.Path is { } placed && placed.Length == tree.PathOf(step).Length + 1 && tree.EndOf(step) == step + 1
        && tree.Algorithm.Steps[step] is var text && text.LeadLength < text.Text.Length && text.Lead.EndsWith(":", StringComparison.Ordinal)
        && IsSame([.. placed.Take(placed.Length - 1)], tree.PathOf(step));

    private static int Ordinal(StepMatch match) => (match.Place.Path ?? match.Comment.Marker.Number.Ordinals()).Last();

    private static int Advance(StepTree tree, int step, int count)
    {
        for (; count > 0 && step >= 0; count--)
        {
            step = tree.NextSiblingOf(step);
        }

        return count < 0 ? -1 : step;
    }

    private static bool IsSame(int[] a, int[] b)
    {
        var same = 0;
        while (same < a.Length && same < b.Length && a[same] == b[same])
        {
            same++;
        }

        return same == a.Length && same == b.Length;
    }
}
