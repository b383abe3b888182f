namespace WebSpec.Extraction.Sources;

/// <summary>How to ask a service that needs other limits than most.</summary>
/// <param name="Addresses">How its addresses begin. They share one queue.</param>
/// <param name="Connections">The most requests at once.</param>
internal sealed record SiteLimits(IReadOnlyList<string> Addresses, int Connections)
{
    /// <summary>One server has these sites, and bans a fast client for hours (w3c/csswg-drafts#11354).</summary>
    public static SiteLimits CssDrafts { get; } =
        new(["https://drafts.csswg.org/", "https://drafts.fxtf.org/", "https://drafts.css-houdini.org/"], Connections: 1)
        {
            Pause = TimeSpan.FromSeconds(2),
        };

    /// <summary>It starts a browser for each request, gives that 30 s, and sends nothing meanwhile.</summary>
    public static SiteLimits Renderer { get; } = new([Renderings.Renderer], Connections: 2) { SilenceTimeout = TimeSpan.FromSeconds(90) };

    /// <summary>From one answer to the next request.</summary>
    public TimeSpan Pause { get; init; }

    /// <summary>Null for the usual one.</summary>
    public TimeSpan? SilenceTimeout { get; init; }
}
