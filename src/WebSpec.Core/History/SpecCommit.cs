namespace WebSpec.Core.History;

/// <summary>What a spec's editors say of a commit.</summary>
internal enum CommitKind
{
    /// <summary>They do not say. Its words decide whether it changes behaviour.</summary>
    Unmarked,
    Editorial,
    Normative,
}

/// <summary>One commit of a spec's source.</summary>
/// <param name="Order">Its place among the spec's commits, oldest first. Dates alone do not order them.</param>
/// <param name="Id">The full id.</param>
/// <param name="Date">The day on which it was committed, as <c>2025-02-26</c>.</param>
/// <param name="Subject">The first line of its message.</param>
/// <param name="Kind">The editors' label.</param>
/// <param name="Url">Its page. Empty where the repository has none.</param>
internal sealed record SpecCommit(int Order, string Id, string Date, string Subject, CommitKind Kind, string Url)
{
    /// <summary>The page of its pull request, or empty.</summary>
    public string PullRequestUrl { get; init; } = "";

    /// <summary>The pages of the tests that its message names.</summary>
    public IReadOnlyList<string> TestUrls { get; init; } = [];

    public string ShortId => Id.Substring(0, Math.Min(7, Id.Length));

    /// <summary>For JSON.</summary>
    public string KindName => Kind switch { CommitKind.Editorial => "editorial", CommitKind.Normative => "normative", _ => "unmarked" };
}
