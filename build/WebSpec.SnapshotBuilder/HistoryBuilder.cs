using System.IO.Compression;
using System.Text;
using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Catalog;
using WebSpec.Extraction.History;
using WebSpec.Extraction.History.Git;
using WebSpec.Extraction.Sources;

namespace WebSpec.SnapshotBuilder;

/// <summary>Gives each spec whose repository can be had its history. One that fails is bundled without.</summary>
/// <param name="repositories">Finds each repository, and may fetch it first.</param>
/// <param name="userCache">The user's cache folder.</param>
/// <param name="followerSources">The source files that decide how commits are read.</param>
/// <param name="joinerSources">Those that decide what is written from them.</param>
internal sealed class HistoryBuilder(
    RepositorySource repositories, string userCache, IEnumerable<string> followerSources, IEnumerable<string> joinerSources)
{
    // Each reading holds every version of every algorithm, and Git its own cache.
    private const int MostAtOnce = 2;

    private readonly CacheFolder _cache = CacheGenerations.Open(Path.Combine(userCache, "histories"), KeyOf(followerSources));
    private readonly string _joiner = KeyOf(joinerSources);

    /// <param name="catalog">The specs.</param>
    /// <param name="outcomes">What became of each.</param>
    public async Task<Outcome[]> AddAsync(IReadOnlyList<CatalogEntry> catalog, Outcome[] outcomes)
    {
        // The largest spec has the longest history, and should not be left for last.
        var order = Enumerable.Range(0, outcomes.Length).OrderByDescending(index => outcomes[index].Parts?.Lean.Length);
        var added = outcomes.ToArray();
        await Parallel.ForEachAsync(order, new ParallelOptions { MaxDegreeOfParallelism = MostAtOnce }, async (index, cancellation) =>
            added[index] = await AddAsync(catalog[index], outcomes[index], cancellation));
        return added;
    }

    private static string KeyOf(IEnumerable<string> files) =>
        CacheFolder.KeyOf(files.Order(StringComparer.Ordinal).Select(File.ReadAllBytes));

    private static Spec SpecOf(SpecParts parts) => SpecBundle.Load(new MemoryStream(parts.Full));

    private async Task<Outcome> AddAsync(CatalogEntry entry, Outcome outcome, CancellationToken cancellation)
    {
        if (outcome.Parts is not { } parts)
        {
            return outcome;
        }

        try
        {
            if (entry.History is not { } source)
            {
                return outcome with { History = entry.File is { } page ? ReadBeside(page, parts) : null };
            }

            var (directory, fetchFailure) = await FindAsync(source.Repository, cancellation);
            outcome = outcome with { FetchFailure = fetchFailure };
            return outcome with { History = directory is null ? null : Read(directory, source, parts, cancellation) };
        }
        catch (Exception failure) when (failure is UnusableHistoryException or SnapshotFormatException)
        {
            return outcome with { HistoryFailure = failure.Message };
        }
    }

    /// <summary>A page that the project holds may have its history file beside it.</summary>
    private static byte[]? ReadBeside(string page, SpecParts parts)
    {
        var path = Path.ChangeExtension(page, HistoryFormat.Extension);
        var text = File.Exists(path) ? File.ReadAllText(path) : null;
        var fingerprint = HistoryFormat.FingerprintOf(SnapshotWriter.Write(SpecOf(parts)));
        return text is null ? null
            : new TeamHistory(path, text).FaultFor(fingerprint) is { } fault ? throw fault
            : SpecBundle.WriteSnapshot(text.ReplaceLineEndings("\n"));
    }

    private async Task<(string? Directory, string? Failure)> FindAsync(string url, CancellationToken cancellation)
    {
        try
        {
            return (await repositories.FindAsync(url, cancellation), null);
        }
        catch (SpecSourceException failure)
        {
            return (await (repositories with { MayDownload = false }).FindAsync(url, cancellation), failure.Message);
        }
    }

    private byte[] Read(string directory, CatalogHistory source, SpecParts parts, CancellationToken cancellation)
    {
        var repository = new SpecRepository(directory, source.Repository, source.Paths);
        repository = repository with { Revision = CommitLog.HeadOf(repository) };
        var name = CacheFolder.KeyOf(string.Join('\n', [_joiner, source.Repository, .. source.Paths]));
        var inputs = CacheFolder.KeyOf([Encoding.UTF8.GetBytes(repository.Revision), parts.Full]);
        using var turn = CacheGenerations.TakeTurn(_cache, name, cancellation);
        if (_cache.Read(name) is [var known, var kept] && Encoding.UTF8.GetString(known) == inputs)
        {
            return kept;
        }

        var text = HistoryReader.Read(repository, SpecOf(parts), _cache, cancellation);
        var part = SpecBundle.WriteSnapshot(text, CompressionLevel.SmallestSize);
        _cache.Write(name, Encoding.UTF8.GetBytes(inputs), part);
        return part;
    }
}
