using System.ComponentModel;
using System.Diagnostics;

namespace WebSpec.Extraction.Sources;

/// <summary>A bare copy of a repository's default branch, without tags. Processes share it, and fetch into it one at a time.</summary>
/// <param name="folder">Its Git directory.</param>
/// <param name="git">The command.</param>
internal sealed class CachedClone(string folder, string git)
{
    private const string Branch = "refs/heads/main";

    private static readonly SemaphoreSlim Turns = new(SourceLimits.Default.ConnectionsPerHost);
    private static readonly TimeSpan LongestFetch = TimeSpan.FromMinutes(30);

    public string Folder { get; } = folder;

    /// <summary>False until a first fetch has ended well. Git moves the branch to the second file when it tidies up.</summary>
    public bool HasBranch => File.Exists(Path.Combine(Folder, Branch)) || File.Exists(Path.Combine(Folder, "packed-refs"));

    /// <summary>Gets the commits that it lacks. Without Git it does nothing.</summary>
    /// <exception cref="SpecSourceException">They cannot be had.</exception>
    public async Task FetchAsync(string url, CancellationToken cancellation)
    {
        await Turns.WaitAsync(cancellation);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(LongestFetch);
        try
        {
            using var turn = await LockAsync(deadline.Token);
            RemoveUnfinished();

            // The same two commands clone and bring up to date, and follow a default branch that was renamed or rewritten.
            await RunAsync(url, ["init", "--quiet", "--bare", "--template=", "--initial-branch=main"], deadline.Token);
            await RunAsync(url, ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--", url, "+HEAD:" + Branch], deadline.Token);
        }
        catch (Win32Exception)
        {
            // There is no Git, so the spec has no history.
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new SpecSourceException($"{url} cannot be fetched within {LongestFetch.TotalMinutes:F0} minutes.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new SpecSourceException($"{url} cannot be fetched into the cache: {failure.Message}", failure);
        }
        finally
        {
            Turns.Release();
        }
    }

    /// <summary>The system frees the lock when a process dies.</summary>
    private async Task<FileStream> LockAsync(CancellationToken cancellation)
    {
        var path = Path.Combine(Directory.CreateDirectory(Folder).FullName, "webspec-turn");
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException) when (File.Exists(path))
            {
                await Task.Delay(200, cancellation);
            }
        }
    }

    /// <summary>A fetch that was killed leaves part of a pack, or a lock of Git's that would stop every later one.</summary>
    private void RemoveUnfinished()
    {
        foreach (var pattern in (string[])["tmp_*", "*.temp", "*.lock"])
        {
            CacheFolder.TryTo(() => Array.ForEach(Directory.GetFiles(Folder, pattern, SearchOption.AllDirectories), File.Delete));
        }
    }

    private async Task RunAsync(string url, string[] arguments, CancellationToken cancellation)
    {
        // A server that sends next to nothing for a minute is given up, and no tidying up goes on after the command has ended.
        string[] settings = ["http.lowSpeedLimit=100", "http.lowSpeedTime=60", "gc.autoDetach=false", "maintenance.autoDetach=false"];
        var options = settings.SelectMany(setting => new[] { "-c", setting });
        var start = new ProcessStartInfo(git, ["--git-dir", Folder, .. options, .. arguments])
        {
            RedirectStandardError = true,
            Environment = { ["GIT_TERMINAL_PROMPT"] = "0", ["LC_ALL"] = "C" },
        };

        // A hook inherits these from the user's own repository.
        Array.ForEach(["GIT_WORK_TREE", "GIT_OBJECT_DIRECTORY", "GIT_COMMON_DIR"], name => start.Environment.Remove(name));
        using var process = Process.Start(start)!;
        using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        var errors = await process.StandardError.ReadToEndAsync(cancellation);
        await process.WaitForExitAsync(cancellation);
        if (process.ExitCode != 0)
        {
            var lines = errors.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Take(3);
            var cause = string.Join(' ', lines).Replace("fatal: ", "", StringComparison.Ordinal).TrimEnd('.');
            throw new SpecSourceException($"{url} cannot be fetched: {cause}.")
            {
                IsAbsent = cause.EndsWith("' not found", StringComparison.Ordinal),
            };
        }
    }
}
