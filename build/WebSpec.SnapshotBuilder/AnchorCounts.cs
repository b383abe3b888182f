using System.Globalization;
using System.Text;
using WebSpec.Core.References;
using WebSpec.Extraction.Sources;

namespace WebSpec.SnapshotBuilder;

/// <summary>Notices a spec that lost most of its anchors. Its page is then probably a stub, or source that was not rendered.</summary>
internal static class AnchorCounts
{
    private const string Heading = "# Each spec's number of anchors. A release refuses a spec with under half. See docs/snapshots.md.";

    /// <summary>Writes this build's counts, and one line on the losses or nothing.</summary>
    /// <param name="folder">The bundle's folder.</param>
    /// <param name="outcomes">The specs.</param>
    /// <param name="knownCounts">The file with the counts to hold them against.</param>
    public static void Write(string folder, IEnumerable<Outcome> outcomes, string knownCounts)
    {
        var known = File.ReadLines(knownCounts).Select(line => line.Split('\t')).Where(cells => cells.Length == 2)
            .ToDictionary(cells => cells[0], cells => int.Parse(cells[1], CultureInfo.InvariantCulture));
        var counts = outcomes.Where(outcome => outcome.Parts is not null).OrderBy(outcome => outcome.Info.Name, StringComparer.Ordinal)
            .Select(outcome => (outcome.Info, SpecBundle.Load(new MemoryStream(outcome.Parts!.Lean)).Table.Count)).ToList();
        var path = Path.Combine(folder, "anchors.tsv");
        var losses = string.Concat(
            from spec in counts
            let before = known.GetValueOrDefault(spec.Info.Name)
            where spec.Count * 2 < before
            select $"{spec.Info.Name} has {spec.Count} anchors at {spec.Info.Url}, and had {before}. ");
        var remedy = losses.Length == 0 ? "" : $"Look at each page. If it is the whole spec, copy its row from {path}.";
        var rows = string.Concat(counts.Select(spec => $"{spec.Info.Name}\t{spec.Count}\n"));
        AtomicFile.Write(path, Encoding.UTF8.GetBytes($"{Heading}\n{rows}"));
        AtomicFile.Write(Path.Combine(folder, "losses.txt"), Encoding.UTF8.GetBytes(losses + remedy));
    }
}
