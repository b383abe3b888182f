using WebSpec.Core.Snapshots;

namespace WebSpec.Core.History;

/// <summary>The history of one snapshot. Safe to share between threads.</summary>
internal interface ISpecHistory
{
    /// <summary>Null where the algorithm could not be followed. An algorithm always gives the same instance.</summary>
    AlgorithmHistory? Of(Algorithm algorithm);

    /// <summary>The commit that removed an id which the snapshot lacks, if it is known.</summary>
    SpecCommit? RemoverOf(string id);

    /// <summary>The algorithms that were deleted along with a removed id, as they last stood. Empty where there were none.</summary>
    IReadOnlyList<Algorithm> LastStepsOf(string id);
}
