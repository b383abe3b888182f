using WebSpec.Core.Snapshots;

namespace WebSpec.Core.History;

/// <summary>One step, followed through all the texts and numbers that it has had.</summary>
/// <param name="step">Its index in the snapshot's algorithm, or -1.</param>
/// <param name="removedBy">The commit that removed it. Null where it still stands, or could not be followed for certain.</param>
internal sealed class StepLineage(int step, SpecCommit? removedBy)
{
    public int Step { get; } = step;

    public SpecCommit? RemovedBy { get; } = removedBy;
}

/// <summary>An algorithm as one commit left it.</summary>
/// <param name="commit">The commit that made this version.</param>
/// <param name="text">Its steps. Versions that have a step in the same words share the instance of its text.</param>
/// <param name="lineages">One for each step.</param>
internal sealed class AlgorithmVersion(SpecCommit commit, Algorithm text, IReadOnlyList<StepLineage> lineages)
{
    public SpecCommit Commit { get; } = commit;

    public Algorithm Text { get; } = text;

    public IReadOnlyList<StepLineage> Lineages { get; } = lineages;
}

/// <summary>Every version of one of the snapshot's algorithms.</summary>
/// <param name="versions">Oldest first. Each differs from the one before in a step's words or number.</param>
/// <param name="current">The index of the version that the snapshot has. Any after it are newer. For a removed algorithm, the last.</param>
internal sealed class AlgorithmHistory(IReadOnlyList<AlgorithmVersion> versions, int current)
{
    public IReadOnlyList<AlgorithmVersion> Versions { get; } = versions;

    public int Current { get; } = current;

    /// <summary>The first version's commit added the algorithm. Otherwise it may be older than its history.</summary>
    public bool BeginsWithAddition { get; init; }

    /// <summary>The commit that deleted the whole algorithm after its last version, if one did.</summary>
    public SpecCommit? DeletedBy { get; init; }

    /// <summary>The version that stood at the end of a day, given as <c>2025-02-26</c>. Null before the first, and once deleted.</summary>
    public AlgorithmVersion? At(string date) => DeletedBy is { } deleter && string.CompareOrdinal(deleter.Date, date) <= 0
        ? null
        : Versions.LastOrDefault(version => string.CompareOrdinal(version.Commit.Date, date) <= 0);

    public bool BeginsAfter(string date) => Versions.All(version => string.CompareOrdinal(version.Commit.Date, date) > 0);
}
