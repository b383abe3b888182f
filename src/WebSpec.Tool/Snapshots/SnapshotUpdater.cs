using System.Text;
using Spectre.Console;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Reading;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Snapshots;

/// <summary>Writes snapshot files from spec HTML. One that fails keeps its old file, and does not stop the rest.</summary>
internal sealed class SnapshotUpdater(ISpecSource source, ToolHost host)
{
    private const int SpecsAtOnce = 3;

    public Task<SnapshotUpdate[]> UpdateAsync(IReadOnlyList<SnapshotTarget> targets, CancellationToken cancellation) =>
        host.ShowsProgress ? UpdateWithBarsAsync(targets, cancellation) : UpdateAsync(targets, (_, _) => { }, cancellation);

    /// <summary>Writes a line for each file, and gives the exit status.</summary>
    public ExitStatus Report(IReadOnlyList<SnapshotUpdate> updates)
    {
        foreach (var update in updates)
        {
            var (info, path, before) = update.Target;
            if (update.After is not { } spec)
            {
                host.Error.WriteLine($"webspec: {info.Name}: {update.Failure} Nothing was written.");
                continue;
            }

            var verb = !update.FileChanged ? "is up to date in"
                : before is null ? "was added as"
                : before.IsBundled ? "is now overridden by"
                : "was updated in";
            var date = spec.Info.Date.Length > 0 ? spec.Info.Date + ", " : "";
            host.Out.WriteLine($"{info.Name} {verb} {host.DisplayPath(path)} ({date}{spec.Table.Count} anchors).");
        }

        return updates.All(update => update.After is not null) ? ExitStatus.Success : ExitStatus.CouldNotRun;
    }

    private Task<SnapshotUpdate[]> UpdateWithBarsAsync(IReadOnlyList<SnapshotTarget> targets, CancellationToken cancellation) =>
        host.StyledError().Progress().AutoClear(true).HideCompleted(true).StartAsync(bars =>
        {
            var tasks = targets.Select(target => bars.AddTask(target.Info.Name, maxValue: 1)).ToArray();
            return UpdateAsync(targets, (index, share) => tasks[index].Value = share, cancellation);
        });

    private async Task<SnapshotUpdate[]> UpdateAsync(
        IReadOnlyList<SnapshotTarget> targets, Action<int, double> progress, CancellationToken cancellation)
    {
        var updates = new SnapshotUpdate[targets.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = SpecsAtOnce, CancellationToken = cancellation };
        await Parallel.ForAsync(0, targets.Count, options, async (index, stop) =>
        {
            // The last part of the bar stands for extraction.
            updates[index] = await UpdateAsync(targets[index], share => progress(index, share * 0.8), stop);
            progress(index, 1);
        });
        return updates;
    }

    private async Task<SnapshotUpdate> UpdateAsync(SnapshotTarget target, Action<double> progress, CancellationToken cancellation)
    {
        try
        {
            var fetched = await FetchedSpec.ReadAsync(source, new Uri(target.Info.Url), progress, cancellation);
            progress(1);
            var text = SnapshotWriter.Write(SpecExtractor.Extract(WithFolderUrl(target.Info, fetched), fetched.Pages, cancellation));

            // Never write what the analyzer would refuse.
            var spec = SnapshotReader.Read(text);
            fetched.Keep();
            cancellation.ThrowIfCancellationRequested();
            return new(target) { After = spec, FileChanged = Write(target.Path, text) };
        }
        catch (Exception failure)
            when (failure is SpecSourceException or UnusableSpecException or SnapshotFormatException or UriFormatException)
        {
            return new(target) { Failure = failure.Message };
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return new(target) { Failure = $"{host.DisplayPath(target.Path)} cannot be written: {failure.Message.TrimEnd('.')}." };
        }
    }

    // A page's name is appended to the spec's address.
    private static SpecInfo WithFolderUrl(SpecInfo info, FetchedSpec fetched) =>
        fetched.Pages.Count > 1 && !info.Url.EndsWith('/') && !Path.HasExtension(info.Url) ? info with { Url = info.Url + "/" } : info;

    private static bool Write(string path, string text)
    {
        // Git may have given the file CRLF, which is no reason to write it.
        if (new FileInfo(path) is { Exists: true, Length: > 0 and <= SnapshotFormat.MaxBytes }
            && File.ReadAllText(path).Replace("\r\n", "\n") == text)
        {
            return false;
        }

        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        TeamFolder.Forget(path);
        return true;
    }
}
