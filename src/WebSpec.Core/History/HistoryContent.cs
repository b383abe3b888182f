using WebSpec.Core.Snapshots;

namespace WebSpec.Core.History;

/// <summary>A whole history in memory, as it is put together before it is written.</summary>
internal sealed class HistoryContent(SpecCommit snapshotCommit)
{
    public SpecCommit SnapshotCommit { get; } = snapshotCommit;

    public Dictionary<Algorithm, AlgorithmHistory> Algorithms { get; } = [];

    /// <summary>The algorithms that were deleted before the snapshot. The text of each last version names its anchor.</summary>
    public List<AlgorithmHistory> Removed { get; } = [];

    public Dictionary<string, SpecCommit> Removers { get; } = [];

    /// <summary>All that it names, oldest first.</summary>
    public IReadOnlyList<SpecCommit> Commits =>
    [
        .. Algorithms.Values.Concat(Removed)
            .SelectMany(history => history.Versions.Select(version => version.Commit).Append(history.DeletedBy))
            .OfType<SpecCommit>().Concat(Removers.Values).Append(SnapshotCommit).Distinct().OrderBy(commit => commit.Order),
    ];

    public AlgorithmHistory? Of(Algorithm algorithm) => Algorithms.TryGetValue(algorithm, out var history) ? history : null;
}
