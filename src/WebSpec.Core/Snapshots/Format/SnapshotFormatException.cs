namespace WebSpec.Core.Snapshots.Format;

/// <summary>A snapshot cannot be read.</summary>
internal sealed class SnapshotFormatException(int line, string message) : Exception(message)
{
    /// <summary>Counts from 1.</summary>
    public int Line { get; } = line;
}
