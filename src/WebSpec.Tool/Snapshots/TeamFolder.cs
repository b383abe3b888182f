using System.Collections.Concurrent;
using System.Text;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Snapshots;

/// <summary>A repository's <c>.webspec</c> folder.</summary>
internal static class TeamFolder
{
    private static readonly ConcurrentDictionary<string, (DateTime Written, long Length, Lazy<TeamSnapshot> Snapshot)> Known = new();

    private static readonly EnumerationOptions AnyFile = new()
    {
        MatchCasing = MatchCasing.CaseInsensitive,
        AttributesToSkip = FileAttributes.None,
    };

    /// <summary>The nearest one in or above a folder, or null.</summary>
    public static string? Find(string folder) =>
        Folders.Upwards(folder).Select(above => Path.Combine(above, SnapshotFormat.Extension)).FirstOrDefault(Directory.Exists);

    /// <summary>Where to write: the nearest one, else a new one at the root of the Git repository, else in the folder itself.</summary>
    public static string ForWriting(string folder) => Find(folder)
        ?? Path.Combine(
            Folders.Upwards(folder).FirstOrDefault(above => Path.Exists(Path.Combine(above, ".git"))) ?? folder,
            SnapshotFormat.Extension);

    /// <summary>A file that has not changed gives the same instance as before, and is not read again.</summary>
    public static TeamSnapshot[] Read(string teamFolder)
    {
        try
        {
            var paths = Directory.GetFiles(teamFolder, "*" + SnapshotFormat.Extension, AnyFile);
            return [.. paths.Order(StringComparer.Ordinal).Select(ReadFile)];
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
    }

    public static TeamSnapshot ReadFile(string path)
    {
        try
        {
            var file = new FileInfo(path);
            file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            var current = (Written: file.LastWriteTimeUtc, file.Length, new Lazy<TeamSnapshot>(() => Parse(path, file.Length)));
            return Known
                .AddOrUpdate(path, current, (_, old) => (old.Written, old.Length) == (current.Written, current.Length) ? old : current)
                .Snapshot.Value;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Forget(path);
            return TeamSnapshot.Read(path, null);
        }
    }

    /// <summary>
    /// Writes one of its files, and tells whether that changed it. Git may have given it CRLF, which is no reason to write.
    /// Through a symbolic link, its target is written.
    /// </summary>
    public static bool Write(string path, string text)
    {
        var target = new FileInfo(RealPath.Of(path));
        var old = target is { Exists: true, Length: > 0 and <= SnapshotFormat.MaxBytes } ? File.ReadAllText(target.FullName) : null;
        if (old?.Replace("\r\n", "\n") == text)
        {
            TemporaryFiles.RemoveAbandoned(target.DirectoryName!);
            return false;
        }

        // A link in a checkout may lead to any of the user's files.
        if (!target.Extension.Equals(Path.GetExtension(path), StringComparison.OrdinalIgnoreCase)
            && old?.StartsWith("webspec", StringComparison.Ordinal) != true)
        {
            throw new IOException($"It is a link to {target.FullName}, which is no file of WebSpec's.");
        }

        AtomicFile.Write(target.FullName, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        Forget(path);
        return true;
    }

    /// <summary>A file's time may be too coarse to show a quick second change.</summary>
    private static void Forget(string path) => Known.TryRemove(path, out _);

    // A pipe or a device has no length, and reading it might never end.
    private static TeamSnapshot Parse(string path, long length) => length > SnapshotFormat.MaxBytes
        ? TeamSnapshot.Unusable(path, SnapshotFormat.TooLarge)
        : TeamSnapshot.Read(path, length == 0 ? "" : File.ReadAllText(path));
}
