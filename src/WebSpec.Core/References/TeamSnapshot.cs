using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.References;

/// <summary>One file of a repository's <c>.webspec</c> folder, read and checked: it has an entry or a problem.</summary>
internal sealed class TeamSnapshot
{
    private Tuple<TeamHistory, SpecEntry>? _withHistory;

    private TeamSnapshot(string path, SpecInfo info, SpecEntry? entry, SnapshotProblem? problem)
    {
        Path = path;
        Info = info;
        Entry = entry;
        Problem = problem;
    }

    public string Path { get; }

    /// <summary>For a damaged file: as much as can be told of the spec that it was meant to be.</summary>
    public SpecInfo Info { get; }

    public SpecEntry? Entry { get; }

    public SnapshotProblem? Problem { get; }

    /// <summary>What a history that fits it has in its header.</summary>
    public string Fingerprint { get; private init; } = "";

    /// <param name="path">The file.</param>
    /// <param name="text">Its text, or null where it could not be read.</param>
    public static TeamSnapshot Read(string path, string? text)
    {
        if (text is null)
        {
            return Unusable(path, "The file cannot be read as text.");
        }

        try
        {
            var spec = SnapshotReader.Read(text);
            var entry = new SpecEntry(spec.Info, path, () => spec);
            return new(path, spec.Info, entry, null) { Fingerprint = HistoryFormat.FingerprintOf(text) };
        }
        catch (SnapshotFormatException damage)
        {
            return Damaged(path, text, damage.Line, damage.Message);
        }
    }

    public static TeamSnapshot Unusable(string path, string cause) => Damaged(path, "", 1, cause);

    /// <summary>Its entry with a history that fits it. The same history gives the same entry, so that nothing is parsed twice.</summary>
    public SpecEntry EntryWith(TeamHistory history)
    {
        var known = _withHistory;
        if (known?.Item1 != history)
        {
            _withHistory = known = new(history, new(Info, Path, () => Entry!.Spec, () => Entry!.Index, history.Open));
        }

        return known.Item2;
    }

    private static TeamSnapshot Damaged(string path, string text, int line, string cause)
    {
        var fileName = path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);
        var info = SnapshotReader.Salvage(text, fileName.LastIndexOf('.') is > 0 and var dot ? fileName.Substring(0, dot) : fileName);
        return new(path, info, null, new(path, line, $"{cause} {info.Name} is not checked until the file is restored or updated."));
    }
}
