namespace WebSpec.Core.Sources;

/// <summary>
/// One comment with its delimiters, and the innermost scope that holds it. A line comment is one line, without the line break.
/// </summary>
internal readonly record struct Comment(TextRange Range, Scope Scope);

/// <summary>All that the engine knows of a file. A language's reader makes it.</summary>
/// <param name="Characters">The whole file.</param>
/// <param name="Comments">In order. A reader may leave out runs of comments that hold no URL, step marker or requirement.</param>
internal sealed record CommentedSource(FileText Characters, IReadOnlyList<Comment> Comments)
{
    /// <summary>The other comments of the members that cite a spec, in order. Each has its member for its scope.</summary>
    public IReadOnlyList<Comment> Remarks { get; init; } = [];

    /// <summary>The file as a string, for fixes and reports. A check must not ask for it, since it may have to be made.</summary>
    public string Text => Characters.ToString();
}
