using System.Collections.Concurrent;
using WebSpec.Core.Records;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Snapshots;

/// <summary>The review record in a <c>.webspec</c> folder, as it is on disk at each call.</summary>
/// <param name="teamFolder">It need not exist yet.</param>
/// <param name="boundary">A link that leads out of it is not followed.</param>
internal sealed class RecordFolder(string teamFolder, Boundary? boundary = null) : ReviewRecord
{
    private readonly ConcurrentDictionary<string, (DateTime Written, long Length, RecordFile File)> _files = new();
    private readonly ConcurrentDictionary<string, (DateTime Written, string[] Names)> _names = new();

    public string Root { get; } = Path.Combine(teamFolder, RecordNames.Folder);

    public IEnumerable<string> SpecFolders =>
        Directory.Exists(Root) ? Directory.GetDirectories(Root).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal) : [];

    public override IReadOnlyList<string> NamesIn(string specFolder) => List(specFolder) ?? [];

    /// <summary>What cannot be looked into may hold the file, and so gives a damaged one.</summary>
    public override RecordFile? Open(string specFolder, string fileName)
    {
        var file = new FileInfo(Path.Combine(Root, specFolder, fileName));
        if (!file.Exists)
        {
            return List(specFolder) is { } names && Array.BinarySearch(names, fileName, StringComparer.Ordinal) < 0
                ? null
                : RecordFile.Read(specFolder, fileName, null);
        }

        if (!_files.TryGetValue(file.FullName, out var known) || (known.Written, known.Length) != (file.LastWriteTimeUtc, file.Length))
        {
            _files[file.FullName] = known = (file.LastWriteTimeUtc, file.Length, RecordFile.Read(specFolder, fileName, TextOf(file)));
        }

        return known.File;
    }

    public string PathOf(RecordFile file) => Path.GetFullPath(Path.Combine([Root, .. file.Name.Split('/')[^2..]]));

    /// <exception cref="ToolException">The record is there, and it or a spec's folder in it cannot be listed.</exception>
    public void ThrowIfUnreadable(ToolHost host)
    {
        var folder = !CanList(Root) ? Root : !Directory.Exists(Root) ? null : Directory.GetFileSystemEntries(Root)
            .FirstOrDefault(path => ToolSpecs.ForChecking(teamFolder).Find(Path.GetFileName(path)) is not null && !CanList(path));
        if (folder is not null)
        {
            throw new ToolException($"The review record cannot be read: {host.DisplayPath(folder)} is no folder that you may list.");
        }
    }

    /// <summary>Tells whether the file changed.</summary>
    /// <param name="section">What it is to hold.</param>
    /// <param name="replaced">The section's file so far. It goes if another text has brought another id.</param>
    /// <exception cref="ToolException">It cannot be written.</exception>
    public bool Write(ReviewedSection section, RecordFile? replaced)
    {
        var path = section.Text == replaced?.Section?.Text ? PathOf(replaced)
            : Path.Combine(Root, RecordNames.OfSpec(section.Text.Info.Name), RecordNames.OfAnchor(section.Anchor.Id));
        var isChanged = WriteText(path, RecordFormat.Write(section));
        if (replaced is not null && PathOf(replaced) != path)
        {
            Delete(replaced);
        }

        return isChanged;
    }

    /// <exception cref="ToolException">It cannot be written.</exception>
    public bool WriteText(string path, string text) => Change(path, () => TeamFolder.Write(path, text));

    /// <exception cref="ToolException">It cannot be deleted.</exception>
    public void Delete(RecordFile file) => Change(PathOf(file), () =>
    {
        File.Delete(PathOf(file));
        return true;
    });

    /// <summary>True too where nothing is there.</summary>
    private static bool CanList(string folder)
    {
        try
        {
            // A folder that may be read and not entered gives names that lead nowhere.
            return Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder).Take(1).All(Path.Exists)
                : !Path.Exists(folder) && CanList(Path.GetDirectoryName(folder)!);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>The names in a spec's folder, sorted; null where it or a folder above it cannot be listed.</summary>
    private string[]? List(string specFolder)
    {
        var folder = new DirectoryInfo(Path.Combine(Root, specFolder));
        if (!folder.Exists || boundary?.Holds(folder.FullName) == false)
        {
            return folder.Exists || CanList(folder.FullName) ? [] : null;
        }

        if (!_names.TryGetValue(specFolder, out var known) || known.Written != folder.LastWriteTimeUtc)
        {
            if (!CanList(folder.FullName))
            {
                return null;
            }

            var names = folder.GetFileSystemInfos("*" + RecordNames.Extension).Select(file => file.Name).Order(StringComparer.Ordinal);
            _names[specFolder] = known = (folder.LastWriteTimeUtc, [.. names]);
        }

        return known.Names;
    }

    private bool Change(string path, Func<bool> change)
    {
        try
        {
            return change();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"{path} cannot be written: {UnreadablePath.Of(path, failure).Cause}", failure);
        }
        finally
        {
            Forget(path);
        }
    }

    /// <summary>A file's time may be too coarse to show a quick second change.</summary>
    private void Forget(string path)
    {
        _files.TryRemove(Path.GetFullPath(path), out _);
        _names.Clear();
    }

    // A pipe or a device has no length, and reading it might never end.
    public string? TextOf(FileInfo file)
    {
        try
        {
            var length = new FileInfo(RealPath.Of(file.FullName)).Length;
            return length > SnapshotFormat.MaxBytes || boundary?.Holds(file.FullName) == false ? null
                : length == 0 ? "" : File.ReadAllText(file.FullName);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
