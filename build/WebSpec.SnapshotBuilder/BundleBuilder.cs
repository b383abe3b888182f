using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Catalog;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Reading;
using WebSpec.Extraction.Sources;

namespace WebSpec.SnapshotBuilder;

/// <summary>What became of one spec of the catalog. With both parts and a failure, the parts are from an earlier download.</summary>
internal sealed record Outcome(SpecInfo Info, SpecParts? Parts, string? Failure)
{
    /// <summary>The part that holds its history, if it has one.</summary>
    public byte[]? History { get; init; }

    /// <summary>Why it has no history, although the catalog names a repository.</summary>
    public string? HistoryFailure { get; init; }

    /// <summary>Why its repository could not be cloned or fetched. A history that it has is then from an earlier copy.</summary>
    public string? FetchFailure { get; init; }
}

/// <summary>Reads and extracts every spec of the catalog. One that fails does not stop the rest.</summary>
internal sealed class BundleBuilder(SourceChoice sources, ResultCache results)
{
    // Each extraction holds a whole document tree.
    private const int MostAtOnce = 4;

    private int _extracted;

    public int Extracted => _extracted;

    public async Task<Outcome[]> BuildAsync(IReadOnlyList<CatalogEntry> catalog)
    {
        // All downloads start together, so that without a network their time-outs pass together.
        using var extractions = new SemaphoreSlim(Math.Min(MostAtOnce, Environment.ProcessorCount));
        return await Task.WhenAll(catalog.Select(entry => Task.Run(() => BuildAsync(entry, extractions))));
    }

    private async Task<Outcome> BuildAsync(CatalogEntry entry, SemaphoreSlim extractions)
    {
        var source = entry.File is { } file ? new FileSource(file, new Uri(entry.Info.Url)) : sources.Source;
        var outcome = await BuildAsync(entry.Info, source, extractions);
        return outcome.Parts is null && sources.EarlierDownloads is { } earlier
            ? await BuildAsync(entry.Info, earlier, extractions) with { Failure = outcome.Failure }
            : outcome;
    }

    private async Task<Outcome> BuildAsync(SpecInfo info, ISpecSource source, SemaphoreSlim extractions)
    {
        try
        {
            var (parts, _) = await Renderings.ReadAsync(Renderings.DraftFirst(info), source, async (edition, fetched) =>
            {
                var key = ResultCache.KeyOf(edition, fetched.Pages);
                return await results.FindAsync(key) ?? await ExtractAsync(edition, fetched, key, extractions);
            }, null, CancellationToken.None);
            return new(parts.Info, parts, null);
        }
        catch (Exception failure) when (failure is SpecSourceException or UnusableSpecException or SnapshotFormatException)
        {
            return new(info, null, failure.Message);
        }
    }

    private async Task<SpecParts> ExtractAsync(SpecInfo info, FetchedSpec fetched, string key, SemaphoreSlim extractions)
    {
        await extractions.WaitAsync();
        try
        {
            var parts = SpecParts.Of(SpecExtractor.Extract(info, fetched.Pages));
            results.Store(key, parts);
            Interlocked.Increment(ref _extracted);
            return parts;
        }
        finally
        {
            extractions.Release();
        }
    }
}
