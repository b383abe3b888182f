namespace WebSpec.Extraction.Sources;

/// <summary>Bounds on what a source may cost, each well above what real specs need.</summary>
internal sealed record SourceLimits
{
    public static SourceLimits Default { get; } = new();

    /// <summary>After decompression.</summary>
    public int PageBytes { get; init; } = 64 * 1024 * 1024;

    public int SpecBytes { get; init; } = 128 * 1024 * 1024;

    public int Pages { get; init; } = 500;

    public int Redirects { get; init; } = 10;

    public int Attempts { get; init; } = 3;

    public int ConnectionsPerHost { get; init; } = 4;

    public TimeSpan ConnectTimeout { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>How long a server may send nothing.</summary>
    public TimeSpan SilenceTimeout { get; init; } = TimeSpan.FromSeconds(30);

    public TimeSpan PageTimeout { get; init; } = TimeSpan.FromMinutes(5);

    public TimeSpan LongestRetryAfter { get; init; } = TimeSpan.FromMinutes(1);

    public IReadOnlyList<SiteLimits> Sites { get; init; } = [SiteLimits.CssDrafts, SiteLimits.Renderer];

    /// <summary>How long to wait after a failed attempt, counted from 1.</summary>
    public static TimeSpan PauseAfter(int attempt) => TimeSpan.FromSeconds(attempt * attempt / 2.0);

    /// <summary>Most addresses have a queue for their site, with the usual limits.</summary>
    public SiteLimits SiteOf(Uri url) =>
        Sites.FirstOrDefault(site => site.Addresses.Any(start => url.AbsoluteUri.StartsWith(start, StringComparison.Ordinal)))
        ?? new([url.GetLeftPart(UriPartial.Authority)], ConnectionsPerHost);

    /// <summary>Reads a page to its end, but no further than the limit: a stated length may be absent or wrong.</summary>
    public async Task<byte[]> ReadPageAsync(Stream stream, string name, Action? onData, CancellationToken cancellation)
    {
        using var page = new MemoryStream(stream.CanSeek && stream.Length <= PageBytes ? (int)stream.Length : 0);
        var buffer = new byte[64 * 1024];
        while (await stream.ReadAsync(buffer, cancellation) is > 0 and var count)
        {
            if (page.Length + count > PageBytes)
            {
                throw new SpecSourceException($"{name} is larger than the limit of {PageBytes / 1024 / 1024} MB for a page.");
            }

            page.Write(buffer, 0, count);
            onData?.Invoke();
        }

        return page.Length == page.Capacity ? page.GetBuffer() : page.ToArray();
    }
}
