using System.Text;
using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.History.Following;
using WebSpec.Extraction.History.Git;
using WebSpec.Extraction.History.Joining;
using WebSpec.Extraction.Sources;

namespace WebSpec.Extraction.History;

/// <summary>Reads a spec's Git history, and writes the history file of one snapshot of it.</summary>
internal static class HistoryReader
{
    /// <summary>Works on from the last commit that the cache has. The same commits and snapshot always give the same text.</summary>
    /// <param name="repository">The spec's repository.</param>
    /// <param name="snapshot">The snapshot that the file will stand beside.</param>
    /// <param name="userCache">The user's cache folder.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="UnusableHistoryException">Git fails, or the repository has none of the snapshot's algorithms.</exception>
    public static string Read(SpecRepository repository, Spec snapshot, string userCache, CancellationToken cancellation = default)
    {
        var reader = CacheFolder.KeyOf([typeof(HistoryReader).Module.ModuleVersionId.ToByteArray()]);
        return Read(repository, snapshot, CacheGenerations.Open(Path.Combine(userCache, "histories"), reader), cancellation);
    }

    /// <summary>The same, with a cache that only this version of the code writes.</summary>
    public static string Read(SpecRepository repository, Spec snapshot, CacheFolder cache, CancellationToken cancellation = default)
    {
        var head = CommitLog.HeadOf(repository);
        var commits = repository.Paths.Count == 0 ? [] : CommitLog.Of(repository, head);
        if (repository.Paths.Count == 0 || (commits.Count > 0 && SourceSearch.AreAllGone(commits)))
        {
            string[] found = [.. repository.Paths.Union(SourceSearch.PathsOf(repository, head, snapshot))];
            repository = found.Length > 0
                ? repository with { Paths = found }
                : throw new UnusableHistoryException($"No file of {repository.Url} has the steps of {snapshot.Info.Name}.");
            commits = CommitLog.Of(repository, head);
        }

        var paths = string.Join(", ", repository.Paths);
        if (commits.Count == 0)
        {
            throw new UnusableHistoryException($"No commit of {repository.Url} has {paths}.");
        }

        var labels = new CommitLabels(repository.Url, snapshot.Info);
        var timeline = TimelineOf(repository, commits, cache, cancellation);
        var content = SnapshotJoin.Of(timeline, snapshot, [.. commits.Select(labels.Of)]);
        if (content.Algorithms.Count == 0)
        {
            throw new UnusableHistoryException($"No version of {paths} in {repository.Url} has an algorithm of {snapshot.Info.Name}.");
        }

        var header = new HistoryHeader(snapshot.Info.Name, HistoryFormat.FingerprintOf(SnapshotWriter.Write(snapshot)))
        {
            Repository = CommitLabels.WithoutCredentials(repository.Url),
            Paths = repository.Paths,
            CommitUrl = labels.CommitUrl,
        };
        var text = HistoryWriter.Write(header, snapshot, content);
        return Encoding.UTF8.GetByteCount(text) <= SnapshotFormat.MaxBytes
            ? text
            : throw new UnusableHistoryException($"The history is larger than the limit of {SnapshotFormat.MaxBytes / 1024 / 1024} MB.");
    }

    private static Timeline TimelineOf(
        SpecRepository repository, List<SourceCommit> commits, CacheFolder cache, CancellationToken cancellation)
    {
        // The first commit names the repository wherever it is kept.
        var key = CacheFolder.KeyOf(string.Join('\n', repository.Paths.Prepend(commits[0].Id)));
        using var turn = CacheGenerations.TakeTurn(cache, key, cancellation);
        var reading = cache.Read(key) is [var bytes] ? ReadingStore.Read(bytes) : null;

        // The branch may have been rewritten, or wound back.
        if (reading?.Timeline.Commits is not { } read || !read.SequenceEqual(commits.Take(read.Count).Select(commit => commit.Id)))
        {
            reading = new(new(), []);
        }

        if (reading.Timeline.Commits.Count < commits.Count)
        {
            reading = reading.Continued(repository, commits, cancellation);
            cache.Write(key, ReadingStore.Write(reading));
        }

        return reading.Timeline;
    }
}
