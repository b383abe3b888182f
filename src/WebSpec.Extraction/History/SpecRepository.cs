namespace WebSpec.Extraction.History;

/// <summary>A spec's Git repository on this machine.</summary>
/// <param name="GitDirectory">A bare repository, a <c>.git</c> folder, or the folder that holds one.</param>
/// <param name="Url">Where it is published. A commit gets a link only where this is a web address.</param>
/// <param name="Paths">Git's patterns for the source files, with their former names. If there are none, the files are searched for.</param>
internal sealed record SpecRepository(string GitDirectory, string Url, IReadOnlyList<string> Paths)
{
    public string Revision { get; init; } = "HEAD";

    /// <summary>The main source file, where it is known. A search begins with it, and keeps to its folder.</summary>
    public string MainPath { get; init; } = "";
}
