using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;
using WebSpec.Core.Records;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Reviews;

/// <summary>Writes what a team accepts to its record.</summary>
/// <param name="record">Where.</param>
/// <param name="code">All that the record serves, checked against the texts that are accepted.</param>
internal sealed class Acceptance(RecordFolder record, IReadOnlyList<FileAnalysis> code)
{
    private readonly ReviewedNumbers _numbers = new(code);
    private int _written;
    private int _unchanged;
    private int _dropped;

    /// <summary>What was left as it is, and why.</summary>
    public List<string> Refusals { get; } = [];

    public string Summary => $"Recorded {Counts.Of(_written, "section")}. Unchanged: {Counts.Of(_unchanged)}."
        + (_dropped > 0 ? $" Dropped, as nothing cites them: {Counts.Of(_dropped)}." : "");

    /// <summary>Records a section as a version of its spec has it; or, with none or where that lacks the anchor, as it is today.</summary>
    public void Accept(CitedSection section, Spec? version)
    {
        if (version is null && section.State is ReviewState.Damaged or ReviewState.Behind or ReviewState.Gone)
        {
            Refusals.Add($"{section.Name} was not accepted: {section.Status()}. "
                + (section.State == ReviewState.Gone ? "Repair its URL." : section.Dates()));
            return;
        }

        var (spec, anchor) = version is not null && Find(section, version) is { } old ? (version, old) : (section.Spec, section.Anchor);
        if (anchor is null)
        {
            return;
        }

        var accepted = _numbers.For(Excerpt.Of(spec, anchor, withProse: true));

        // A later date alone would make every weekly update touch every file.
        var kept = section.File?.Section?.Text;
        var isSame = kept is not null
            && SnapshotWriter.Write(new Spec(kept.Info, [.. accepted.Text.Anchors])) == SnapshotWriter.Write(kept);
        _ = record.Write(isSame ? new ReviewedSection(kept!, accepted.Members) : accepted) ? _written++ : _unchanged++;
        if (section.File is { } file && !file.Name.EndsWith("/" + RecordNames.OfAnchor(anchor.Id), StringComparison.Ordinal))
        {
            record.Delete(file);
        }
    }

    /// <summary>A spec that cannot be read just now may still be cited, so only those in effect lose files.</summary>
    public void DropUncited(Func<string, Spec?> specOf)
    {
        var cited = code.SelectMany(file => file.Citations).Select(citation => citation.Reference)
            .Where(reference => reference is { Spec: not null, Fragment.Length: > 0 })
            .Select(reference => record.Find(reference.Spec!, reference.Anchor?.Id ?? reference.Fragment)?.Name).ToHashSet();
        var files = record.SpecFolders.Where(folder => specOf(folder) is not null)
            .SelectMany(record.NamesIn, record.Open).OfType<RecordFile>().Where(file => !cited.Contains(file.Name)).ToList();
        files.ForEach(record.Delete);
        _dropped = files.Count;
    }

    /// <summary>The anchor in another version, where it may have had an id that is an old one today.</summary>
    private static Anchor? Find(CitedSection section, Spec version) => version.FindAnchor(section.Id) is { } same ? version.Current(same)
        : section.Spec.Anchors.Where(anchor => anchor.CurrentId == section.Id).Select(anchor => version.FindAnchor(anchor.Id))
            .FirstOrDefault(anchor => anchor is { Kind: not AnchorKind.OldId });
}
