namespace WebSpec.Core.Snapshots;

/// <summary>What is known about a spec without loading it.</summary>
/// <param name="Name">The short name, such as <c>HTML</c> or <c>ECMA-262</c>.</param>
/// <param name="Url">Today's address, without a fragment.</param>
internal sealed record SpecInfo(string Name, string Url)
{
    public string Title { get; init; } = "";

    /// <summary>The date that the spec gives itself, as yyyy-MM-dd; empty where it gives none.</summary>
    public string Date { get; init; } = "";

    public string Revision { get; init; } = "";

    /// <summary>The program that rendered the spec, such as <c>bikeshed</c>.</summary>
    public string Generator { get; init; } = "";

    public string Publisher { get; init; } = "";

    public string License { get; init; } = "";

    /// <summary>Other addresses that are as good as <see cref="Url"/>: the editor's draft, <c>/TR/</c>, the single page.</summary>
    public IReadOnlyList<string> OtherUrls { get; init; } = [];

    /// <summary>Addresses that the spec has moved away from.</summary>
    public IReadOnlyList<string> FormerUrls { get; init; } = [];
}
