using WebSpec.Core.Snapshots;

namespace WebSpec.Core.History;

/// <summary>The history of one snapshot. Safe to share between threads.</summary>
internal interface ISpecHistory
{
    /// <summary>The commits that changed an algorithm or removed an id, oldest first.</summary>
    IReadOnlyList<SpecCommit> Commits { get; }

    /// <summary>The last commit that the snapshot is known to include.</summary>
    SpecCommit SnapshotCommit { get; }

    /// <summary>The ids for which <see cref="OfRemoved"/> has algorithms.</summary>
    IEnumerable<string> FormerIds { get; }

    /// <summary>Null where the algorithm could not be followed. An algorithm always gives the same instance.</summary>
    AlgorithmHistory? Of(Algorithm algorithm);

    /// <summary>The commit that removed an id which the snapshot lacks, if it is known.</summary>
    SpecCommit? RemoverOf(string id);

    /// <summary>The algorithms that stood at an id, and were deleted before the snapshot. The id itself may still stand.</summary>
    IReadOnlyList<AlgorithmHistory> OfRemoved(string id);
}
