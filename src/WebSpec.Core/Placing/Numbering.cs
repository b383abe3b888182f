using WebSpec.Core.Comments;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Placing;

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
    public static NumberFit Fit(PlacedComment placed, StepTree tree, int step)
    {
        var (marker, path) = (placed.Comment.Marker, tree.PathOf(step));
        var number = marker.Number;
        if (!number.Ends(path))
        {
            return NumbersBullet(placed, tree, step) || FollowsSectionNumber(placed, path) || LettersTopLevel(placed, path)
                ? NumberFit.Partial
                : NumberFit.None;
        }

        var isWhole = number.Parts.Count == path.Length;
        if (placed.Place.Path is { } written && IsSame(written, path))
        {
            return NumberFit.Full;
        }

        if (isWhole || placed.Place.IsRelative || (!marker.HasKeyword && number.Parts.Count == 1))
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
    public static List<int> Named(PlacedComment placed, StepTree tree)
    {
        var written = placed.Place.Path is { } path ? tree.WithPath(path) : StepTree.NoSteps;
        return written.Count == 0 && placed.Comment.Marker.HasKeyword ? Named(placed.Comment.Marker.Number, tree) : written;
    }

    public static List<int> Named(WrittenNumber number, StepTree tree) => number.StartsWithLetter ? [] : tree.WithPath(number.Ordinals());

    /// <summary>Whether the number could be meant from the top of a branch's list.</summary>
    public static bool NamesBranchStep(PlacedComment placed, StepTree tree)
    {
        for (var step = 0; step < tree.Count; step++)
        {
            if (placed.Comment.Marker.Number.Ends(tree.PathOf(step)) && Fit(placed, tree, step) != NumberFit.None)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Some write a section's number before the step's, as in <c>14.3.1.2</c>. No comment above then gives those levels.</summary>
    public static bool MayBeginWithSection(PlacedComment placed, int[] path) =>
        placed.Comment.Marker.Number.Parts is var parts && parts.Count >= path.Length + PlacingThresholds.LevelsOfSection
        && placed.ListHead.Place.Parent is null && !placed.Comment.Marker.HasKeyword
        && parts.Take(parts.Count - path.Length).All(part => part.Style == NumberStyle.Digits);

    private static bool FollowsSectionNumber(PlacedComment placed, int[] path) => placed.Place.Path is { } written
        && written.Length > path.Length && written[written.Length - 1] == path[path.Length - 1] && MayBeginWithSection(placed, path)
        && IsSame([.. written.Skip(written.Length - path.Length)], path);

    /// <summary>Some specs letter their outermost steps, and the snapshot gives those numbers.</summary>
    private static bool LettersTopLevel(PlacedComment placed, int[] path) =>
        path is [var ordinal] && placed is { Place: { Parent: null, Path: null }, Ordinals: [var written] } && written == ordinal;

    /// <summary>Authors count the cases of a switch as its substeps.</summary>
    private static bool NumbersBullet(PlacedComment placed, StepTree tree, int step) =>
        IsBelowLeaf(placed, tree, step) && tree.Algorithm.Steps[step] is var text && text.LeadLength < text.Text.Length
        && text.Lead.EndsWith(":", StringComparison.Ordinal);

    /// <summary>Whether the comment is numbered as a substep of a step that has none.</summary>
    public static bool IsBelowLeaf(PlacedComment placed, StepTree tree, int step) =>
        placed.Place.Path is { } written && written.Length == tree.PathOf(step).Length + 1 && !tree.HasSubsteps(step)
        && IsSame([.. written.Take(written.Length - 1)], tree.PathOf(step));

    public static bool IsSame(int[] a, int[] b)
    {
        var same = 0;
        while (same < a.Length && same < b.Length && a[same] == b[same])
        {
            same++;
        }

        return same == a.Length && same == b.Length;
    }
}
