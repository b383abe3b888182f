namespace WebSpec.Extraction.Sources;

/// <summary>Where spec HTML comes from.</summary>
internal interface ISpecSource
{
    /// <param name="url">The page's address.</param>
    /// <param name="stayOnSite">Refuses a redirect to another site. Set for addresses that a page gave, and not the user.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="SpecSourceException">The page cannot be had.</exception>
    Task<SourcePage> ReadAsync(Uri url, bool stayOnSite, CancellationToken cancellation);
}

/// <summary>A page as its source gave it.</summary>
/// <param name="Url">Where it was found, after any redirects.</param>
/// <param name="Html">Its bytes.</param>
internal sealed record SourcePage(Uri Url, byte[] Html)
{
    /// <summary>The server's <c>Last-Modified</c> header, or empty.</summary>
    public string LastModified { get; init; } = "";

    /// <summary>Lets the source cache the page. Called only once the spec has proved usable.</summary>
    public Action? Keep { get; init; }
}
