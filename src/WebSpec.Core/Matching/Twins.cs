namespace WebSpec.Core.Matching;

/// <summary>Finds the moved comments that could as well be another step with the same text, because nothing around them tells.</summary>
internal static class Twins
{
    /// <summary>With more like steps than this, only the nearest are looked at.</summary>
    private const int MostTried = 8;

    public static void Mark(IReadOnlyList<StepMatch> matches)
    {
        if (!matches.Any(match => match.IsMoved))
        {
            return;
        }

        var placed = matches.Where(match => match.StepIndex >= 0 && (match.Comparison is not null || match.IsMoved));
        foreach (var run in placed.GroupBy(match => match.Subject!).Select(group => group.ToList()))
        {
            var taken = new HashSet<int>(run.Select(match => match.StepIndex));
            for (var i = 0; i < run.Count; i++)
            {
                if (run[i] is { IsMoved: true, Comparison: not null } match)
                {
                    match.Twin = TwinOf(match, i > 0 ? run[i - 1].StepIndex : -1, i + 1 < run.Count ? run[i + 1].StepIndex : -1, taken);
                }
            }
        }
    }

    private static int TwinOf(StepMatch match, int before, int after, HashSet<int> taken)
    {
        var (tree, step) = (match.Subject!.Tree, match.StepIndex);
        if ((before >= 0 && (step == before + 1 || step == tree.EndOf(before))) || after == step + 1 || after == tree.EndOf(step))
        {
            return -1;
        }

        var alike = tree.WithLead(tree.PhraseOf(step));
        var first = Math.Max(0, alike.BinarySearch(step) - (MostTried / 2));
        return alike.Skip(first).Take(MostTried)
            .Where(twin => !taken.Contains(twin) && twin > before && (twin < after || after < 0) && Support(twin) >= Support(step))
            .DefaultIfEmpty(-1).First();

        // The comment's depth, and a neighbour in the same list, speak for a step.
        int Support(int other) => (tree.PathOf(other).Length == match.Place.Path?.Length ? 1 : 0)
            + (before >= 0 && (tree.ParentOf(other) == before || tree.ParentOf(other) == tree.ParentOf(before)) ? 1 : 0)
            + (after >= 0 && (tree.ParentOf(after) == other || tree.ParentOf(other) == tree.ParentOf(after)) ? 1 : 0);
    }
}
