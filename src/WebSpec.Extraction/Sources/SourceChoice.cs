namespace WebSpec.Extraction.Sources;

/// <summary>Picks the source: a mirror, else earlier downloads where the network is forbidden, else the specs' sites.</summary>
internal sealed class SourceChoice : IDisposable
{
    public SourceChoice(string? mirror, string? offline, string userCache)
    {
        var cache = new DownloadCache(userCache);
        var isOffline = offline?.Trim().ToLowerInvariant() is not (null or "" or "0" or "false" or "no" or "off");
        Source = !string.IsNullOrEmpty(mirror) ? new MirrorSource(mirror)
            : isOffline ? cache
            : new DownloadSource(cache, SourceLimits.Default);
        EarlierDownloads = Source is DownloadSource ? cache : null;
    }

    public ISpecSource Source { get; }

    /// <summary>What is left when a download fails. Null where <see cref="Source"/> does not download.</summary>
    public ISpecSource? EarlierDownloads { get; }

    public void Dispose() => (Source as IDisposable)?.Dispose();
}
