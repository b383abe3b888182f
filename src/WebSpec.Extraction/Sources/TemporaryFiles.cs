using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace WebSpec.Extraction.Sources;

/// <summary>Names the files that are written and then renamed into place, and removes those that a killed run left behind.</summary>
internal static partial class TemporaryFiles
{
    // After this long, the writer's process id may be another program's.
    private static readonly TimeSpan LongestWrite = TimeSpan.FromHours(1);

    private static readonly ConcurrentDictionary<string, Lazy<bool>> Swept = new();

    /// <summary>An unused name in a folder. Open it with <see cref="FileShare.None"/>, which shows other runs that it is in use.</summary>
    public static string NewIn(string folder)
    {
        RemoveAbandoned(folder);
        return Path.Combine(folder, $".webspec-{Environment.ProcessId}-{Guid.NewGuid():N}.tmp");
    }

    /// <summary>A process looks at each folder once, before it has a temporary file of its own there.</summary>
    public static void RemoveAbandoned(string folder) => _ = Swept.GetOrAdd(Path.GetFullPath(folder), full => new(() =>
    {
        CacheFolder.TryTo(() => Array.ForEach(new DirectoryInfo(full).GetFiles(".*.tmp"), RemoveIfAbandoned));
        return true;
    })).Value;

    private static void RemoveIfAbandoned(FileInfo file)
    {
        // Version 0.2.0 also wrote names without the prefix. Outside WebSpec's own folders those may be another program's.
        var name = Name().Match(file.Name);
        var isOwn = name.Groups["prefix"].Success
            || (name.Success && file.FullName.Split(Path.DirectorySeparatorChar).Contains(".webspec"));
        var mayBeInUse = name.Groups["process"] is { Success: true } process && file.LastWriteTimeUtc + LongestWrite > DateTime.UtcNow
            && IsAnotherProcess(int.Parse(process.Value, CultureInfo.InvariantCulture));
        if (isOwn && !mayBeInUse && file.LinkTarget is null)
        {
            // The lock is refused while a writer has the file open, such as one in another container.
            CacheFolder.TryTo(() =>
                File.OpenHandle(file.FullName, FileMode.Open, FileAccess.Read, FileShare.None, FileOptions.DeleteOnClose).Dispose());
        }
    }

    private static bool IsAnotherProcess(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return id != Environment.ProcessId;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"^\.(?<prefix>webspec-((?<process>[0-9]{1,9})-)?)?[0-9a-f]{32}\.tmp$")]
    private static partial Regex Name();
}
