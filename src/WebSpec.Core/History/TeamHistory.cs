using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.History;

/// <summary>The history file beside a team's snapshot, checked but not parsed.</summary>
internal sealed class TeamHistory
{
    private readonly byte[] _utf8 = [];
    private readonly SnapshotFormatException? _damage;

    /// <param name="path">The file.</param>
    /// <param name="text">Its text, or null where it could not be read.</param>
    public TeamHistory(string path, string? text)
    {
        Path = path;
        try
        {
            _utf8 = HistoryFormat.ToBytes(text ?? throw new SnapshotFormatException(1, "The file cannot be read as text."));
            var line = new LineCursor(_utf8, 0);
            Header = HistoryFormat.ReadHeader(line);
            StoredHistory.Check(_utf8, line);
        }
        catch (SnapshotFormatException damage)
        {
            (_utf8, _damage) = ([], damage);
        }
    }

    public string Path { get; }

    /// <summary>Null where even that is damaged.</summary>
    public HistoryHeader? Header { get; }

    public static bool IsNamed(string path) => path.EndsWith(HistoryFormat.Extension, StringComparison.OrdinalIgnoreCase);

    public bool IsBeside(string snapshotPath) => snapshotPath.EndsWith(SnapshotFormat.Extension, StringComparison.OrdinalIgnoreCase)
        && HistoryFormat.PathBeside(snapshotPath).Equals(Path, StringComparison.OrdinalIgnoreCase);

    /// <summary>Why it cannot be used with the snapshot of this fingerprint. Null where it can.</summary>
    public SnapshotFormatException? FaultFor(string fingerprint) =>
        _damage ?? (Header!.Snapshot == fingerprint ? null : new(1, "The history was made for another version of the snapshot."));

    public ISpecHistory Open(Spec snapshot) => new StoredHistory(_utf8, snapshot);
}
