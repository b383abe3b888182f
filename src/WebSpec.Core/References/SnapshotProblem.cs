namespace WebSpec.Core.References;

/// <summary>Why a team's snapshot file cannot be used.</summary>
/// <param name="Path">The file.</param>
/// <param name="Line">Counts from 1.</param>
/// <param name="Message">The cause and what follows from it, in whole sentences, without the path and line.</param>
internal sealed record SnapshotProblem(string Path, int Line, string Message);
