using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.References;

/// <summary>One file of a repository's <c>.webspec</c> folder, read and checked: it has an entry or a problem.</summary>
internal sealed class TeamSnapshot
{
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
            return new(path, spec.Info, new SpecEntry(spec.Info, path, () => spec), null);
        }
        catch (SnapshotFormatException damage)
        {
            return Damaged(path, text, damage.Line, damage.Message);
        }
    }

    public static TeamSnapshot Unusable(string path, string cause) => Damaged(path, "", 1, cause);

    private static TeamSnapshot Damaged(string path, string text, int line, string cause)
    {
        var fileName = path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);
        var info = SnapshotReader.Salvage(text, fileName.LastIndexOf('.') is > 0 and var dot ? fileName.Substring(0, dot) : fileName);
        return new(path, info, null, new(path, line, $"{cause} {info.Name} is not checked until the file is restored or updated."));
    }
}
