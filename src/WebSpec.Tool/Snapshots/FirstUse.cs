using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Snapshots;

/// <summary>
/// Gives a look-up a listed spec that the snapshot lacks, from the user's cache, and fetches it into that first. No check reads that cache,
/// so a check gives the same result on every machine.
/// </summary>
/// <param name="host">Gives the environment.</param>
/// <param name="say">Is told of each download, and of each failure.</param>
internal sealed class FirstUse(ToolHost host, Action<string> say)
{
    private static readonly TimeSpan FreshFor = TimeSpan.FromDays(7);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMinutes(5);

    private readonly ConcurrentDictionary<string, Lazy<(TeamSnapshot? Copy, DateTime Asked)>> _copies = new();
    private readonly ConditionalWeakTable<SpecLibrary, ConcurrentDictionary<TeamSnapshot, SpecLibrary>> _widened = [];

    /// <param name="library">The specs in effect.</param>
    /// <param name="reference">A URL, <c>SPEC#anchor</c> or a spec's name.</param>
    /// <param name="cancellation">Stops the waiting for a download.</param>
    public SpecLibrary For(SpecLibrary library, string? reference, CancellationToken cancellation)
    {
        if (reference is null || library.Resolve(reference).Listed is not { } listed)
        {
            return library;
        }

        var entry = _copies.AddOrUpdate(listed.Name, _ => Begin(), (_, known) =>
            known is { IsValueCreated: true, Value: { Copy: null } failed } && failed.Asked + RetryAfter < DateTime.UtcNow ? Begin()
                : known);
        return Task.Run(() => entry.Value.Copy, cancellation).WaitAsync(cancellation).GetAwaiter().GetResult() is { } copy
            ? _widened.GetOrCreateValue(library).GetOrAdd(copy, _ => library.With([copy]))
            : library;

        Lazy<(TeamSnapshot?, DateTime)> Begin() => new(() => (CopyOf(listed), DateTime.UtcNow));
    }

    private TeamSnapshot? CopyOf(ListedSpec listed)
    {
        var path = Path.Combine(CacheFolder.OfUser(host.Variable), "specs", listed.SnapshotName + SnapshotFormat.Extension);
        var kept = File.Exists(path) && TeamFolder.ReadFile(path) is { Entry: not null } whole ? whole : null;
        if (SourceChoice.IsOn(host.Variable("WEBSPEC_OFFLINE"))
            || (kept is not null && File.GetLastWriteTimeUtc(path) + FreshFor > DateTime.UtcNow))
        {
            return kept;
        }

        try
        {
            say($"Fetching {listed.Name} into your cache. To have it checked too, run 'webspec add {listed.Name}'.");
            using var sources = Mirrors.Choose(null, host);
            var editions = Renderings.DraftFirst(NewSpec.InfoOf(listed));
            var text = SpecReading.FetchFirstAsync(editions, sources.Source, null, CancellationToken.None, asksRenderer: false)
                .GetAwaiter().GetResult().Result.Text;
            CacheFolder.TryTo(() => AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text))));
            return TeamSnapshot.Read(path, text);
        }
        catch (Exception failure) when (SpecReading.IsFailure(failure) || failure is ToolException)
        {
            say($"{listed.Name} could not be fetched{(kept is null ? "" : ", so an earlier copy is used")}. {failure.Message}");
            return kept;
        }
    }
}
