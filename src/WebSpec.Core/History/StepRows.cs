using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.History;

/// <summary>One wording of one step, over a run of versions.</summary>
/// <param name="Lineage">The step.</param>
/// <param name="Depth">1 at the top.</param>
/// <param name="Marker">Gives its number from that of the step before, as in a snapshot.</param>
/// <param name="Markup">Its text. Null where that and its branch are the snapshot's.</param>
/// <param name="Branch">The condition that leads to it, or empty.</param>
internal sealed record StepRow(StepLineage Lineage, int Depth, string Marker, string? Markup, string Branch)
{
    public int First { get; set; }

    public int Last { get; set; }
}

/// <summary>Merges an algorithm's versions into one list of rows, in which each version's steps stand in their order.</summary>
internal static class StepRows
{
    public static List<StepRow> Of(AlgorithmHistory history, IReadOnlyList<Step> today)
    {
        List<StepRow> rows = [];
        for (var index = 0; index < history.Versions.Count; index++)
        {
            var version = history.Versions[index];
            var (place, previous) = (0, "");
            for (var position = 0; position < version.Lineages.Count; position++)
            {
                var (step, lineage) = (version.Text.Steps[position], version.Lineages[position]);
                var row = RowOf(step, lineage, previous, lineage.Step >= 0 ? today[lineage.Step] : null);
                (row.First, row.Last) = (index, index);
                var before = rows.FindIndex(place, other => other.Lineage == lineage && other.Last == index - 1);
                var isInOrder = before >= 0 && !Overtakes(rows, place, before, version, position, index);
                if (isInOrder && rows[before] with { First = index, Last = index } == row)
                {
                    (rows[before].Last, place) = (index, before + 1);
                }
                else
                {
                    place = isInOrder ? before + 1 : place;
                    rows.Insert(place++, row);
                }

                previous = step.Number;
            }
        }

        return rows;
    }

    /// <summary>Whether going on at a row would pass those of later steps, which would then all have to be written again.</summary>
    private static bool Overtakes(List<StepRow> rows, int from, int to, AlgorithmVersion version, int position, int index) =>
        rows.GetRange(from, to - from).Count(row => row.Last == index - 1 && version.Lineages.Skip(position).Contains(row.Lineage)) > 1;

    private static StepRow RowOf(Step step, StepLineage lineage, string previous, Step? today)
    {
        var depth = Math.Max(1, StepCounter.DepthOf(step.Number));
        var marker = StepCounter.Next(previous, depth) == step.Number ? "-" : "=" + step.Number;
        return today is not null && today.Text == step.Text && today.Branch == step.Branch
            ? new(lineage, depth, marker, null, "")
            : new(lineage, depth, marker, StepMarkup.Encode(step), step.Branch);
    }
}
