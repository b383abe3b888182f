using System.Collections.Concurrent;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Tool.Snapshots;

/// <summary>
/// The specs in effect for a folder: the bundled ones, and the nearest <c>.webspec</c> folder in or above it.
/// Each call looks at that folder again, and gives the same library as before unless a file in it has changed.
/// </summary>
internal static class ToolSpecs
{
    private static readonly Lazy<SpecLibrary> Full = new(() => SpecBundle.Open(OpenPart));

    private static readonly ConcurrentDictionary<(SpecLibrary, string), (object[] Files, SpecLibrary Library)> Known = new();

    private static readonly ConcurrentDictionary<string, (DateTime Written, long Length, TeamHistory History)> Histories = new();

    /// <summary>The bundled specs alone, with prose, WebIDL and links.</summary>
    public static SpecLibrary Bundled => Full.Value;

    /// <summary>The analyzer's own lean snapshots, which load faster.</summary>
    public static SpecLibrary ForChecking(string folder) => InEffect(BundledSpecs.Library, folder);

    /// <summary>With prose, WebIDL and links.</summary>
    public static SpecLibrary ForLookup(string folder) => InEffect(Bundled, folder);

    /// <summary>A history fits both editions of its snapshot, so only the analyzer holds it.</summary>
    public static Stream? OpenPart(string name) =>
        TeamHistory.IsNamed(name) ? BundledSpecs.OpenPart(name) : typeof(ToolSpecs).Assembly.GetManifestResourceStream("specs/" + name);

    /// <summary>Loads no bundled spec.</summary>
    public static bool HasHistory(SpecEntry entry)
    {
        using var part = entry.IsBundled ? OpenPart(SpecBundle.HistoryPart(entry.Info.Name)) : null;
        return entry.IsBundled ? part is not null : entry.History is not null;
    }

    /// <summary>The history files of a team's snapshots. One that has not changed gives the same instance as before.</summary>
    /// <param name="snapshots">The snapshots.</param>
    /// <param name="mayRead">Whether a path may be read, where not all may.</param>
    public static TeamHistory[] HistoriesBeside(IEnumerable<TeamSnapshot> snapshots, Func<string, bool>? mayRead = null) =>
    [
        .. from snapshot in snapshots
           let path = HistoryFormat.PathBeside(snapshot.Path)
           where File.Exists(path)
           select mayRead?.Invoke(path) == false ? new(path, null) : ReadHistory(path),
    ];

    private static SpecLibrary InEffect(SpecLibrary bundled, string folder)
    {
        if (TeamFolder.Find(folder) is not { } teamFolder)
        {
            return bundled;
        }

        var snapshots = TeamFolder.Read(teamFolder);
        var histories = HistoriesBeside(snapshots);
        object[] files = [.. snapshots, .. histories];
        if (!Known.TryGetValue((bundled, teamFolder), out var known) || !known.Files.SequenceEqual(files))
        {
            Known[(bundled, teamFolder)] = known = (files, bundled.With(snapshots, histories).With(new RecordFolder(teamFolder)));
        }

        return known.Library;
    }

    private static TeamHistory ReadHistory(string path)
    {
        try
        {
            var file = new FileInfo(path);
            file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            if (!Histories.TryGetValue(path, out var known) || (known.Written, known.Length) != (file.LastWriteTimeUtc, file.Length))
            {
                // A pipe or a device has no length, and reading it might never end.
                var text = file.Length switch { 0 => "", > SnapshotFormat.MaxBytes => null, _ => File.ReadAllText(path) };
                Histories[path] = known = (file.LastWriteTimeUtc, file.Length, new(path, text));
            }

            return known.History;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return new(path, null);
        }
    }
}
