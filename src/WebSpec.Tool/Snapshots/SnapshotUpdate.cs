using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Snapshots;

/// <summary>What became of one snapshot file. <see cref="SnapshotTarget.Before"/> and <see cref="After"/> are the two versions.</summary>
internal sealed record SnapshotUpdate(SnapshotTarget Target)
{
    /// <summary>Null where the update failed.</summary>
    public Spec? After { get; init; }

    public bool FileChanged { get; init; }

    /// <summary>No file was written, because its text would be the bundled one.</summary>
    public bool StaysBundled { get; init; }

    /// <summary>Why the edition that was tried first could not be had.</summary>
    public string? Shortfall { get; init; }

    public string? Failure { get; init; }
}
