using Spectre.Console;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Snapshots;

/// <summary>Writes snapshot files from spec HTML. One that fails keeps its old file, and does not stop the rest.</summary>
internal sealed class SnapshotUpdater(ISpecSource source, ToolHost host)
{
    private const int SpecsAtOnce = 3;

    /// <summary>Whether a bundled spec gets a copy only if its text has changed.</summary>
    public bool SkipsBundledText { get; init; }

    public Task<SnapshotUpdate[]> UpdateAsync(IReadOnlyList<SnapshotTarget> targets, CancellationToken cancellation) =>
        host.ShowsProgress ? UpdateWithBarsAsync(targets, cancellation) : UpdateWithLinesAsync(targets, cancellation);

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

            if (update.StaysBundled)
            {
                host.Out.WriteLine($"{info.Name} still has the bundled text, and gets no copy.");
                continue;
            }

            var verb = !update.FileChanged ? "is up to date in"
                : before is null ? "was added as"
                : before.IsBundled ? "is now overridden by"
                : "was updated in";
            var date = spec.Info.Date.Length > 0 ? spec.Info.Date + ", " : "";
            var edition = Editions.Of(spec.Info.Url);
            var which = edition == Edition.Only ? "" : $" It is {edition.Words()}.";
            host.Out.WriteLine($"{info.Name} {verb} {host.DisplayPath(path)} ({date}{spec.Table.Count} anchors).{which}");
            if (update.Shortfall is { } shortfall && source is not MirrorSource)
            {
                host.Error.WriteLine($"webspec: {info.Name}: Its other edition could not be had. {shortfall}");
            }
        }

        return updates.All(update => update.After is not null) ? ExitStatus.Success : ExitStatus.CouldNotRun;
    }

    /// <summary>A site may answer 404 while it is deployed, so a draft that is in effect is not given up for an older text.</summary>
    private static bool IsStepBack(SpecInfo? before, SpecInfo after) => before is not null && !Editions.IsPublished(before.Url)
        && Editions.IsPublished(after.Url) && string.CompareOrdinal(after.Date, before.Date) < 0;

    /// <summary>A new date or revision alone is no change.</summary>
    private static bool HasSameText(Spec before, SpecReading reading) => before.Info.Url == reading.Spec.Info.Url
        && SnapshotWriter.Write(new(reading.Spec.Info, before.Table)) == reading.Text;

    private Task<SnapshotUpdate[]> UpdateWithLinesAsync(IReadOnlyList<SnapshotTarget> targets, CancellationToken cancellation)
    {
        var done = 0;
        return UpdateAsync(targets, (index, share) =>
        {
            if (share == 1 && targets.Count > SpecsAtOnce)
            {
                host.Error.WriteLine($"[{Interlocked.Increment(ref done)}/{targets.Count}] {targets[index].Info.Name}");
            }
        }, cancellation);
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
            var (reading, shortfall) = await SpecReading.FetchFirstAsync(target.Editions, source, progress, cancellation);
            cancellation.ThrowIfCancellationRequested();
            if (shortfall is not null && source is not MirrorSource && IsStepBack(target.Before?.Info, reading.Spec.Info))
            {
                return new(target) { Failure = $"{shortfall} To go back to the older published text, give --edition published." };
            }

            if (SkipsBundledText && target.Before is { IsBundled: true } bundled && HasSameText(bundled.Spec, reading))
            {
                return new(target) { After = bundled.Spec, StaysBundled = true };
            }

            var changed = TeamFolder.Write(target.Path, reading.Text);
            return new(target) { After = reading.Spec, FileChanged = changed, Shortfall = shortfall };
        }
        catch (Exception failure) when (SpecReading.IsFailure(failure))
        {
            return new(target) { Failure = failure.Message };
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return new(target) { Failure = $"{host.DisplayPath(target.Path)} cannot be written: {failure.Message.TrimEnd('.')}." };
        }
    }
}
