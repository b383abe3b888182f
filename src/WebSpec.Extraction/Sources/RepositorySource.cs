namespace WebSpec.Extraction.Sources;

/// <summary>Finds a spec's Git repository: in a mirror's folder, else in the cache, which it may first bring up to date.</summary>
/// <param name="Mirror">A folder or the address of a server, with each repository at <c>host/path.git</c>.</param>
/// <param name="Offline">The value of <c>WEBSPEC_OFFLINE</c>.</param>
/// <param name="UserCache">The user's cache folder.</param>
internal sealed record RepositorySource(string? Mirror, string? Offline, string UserCache)
{
    private readonly Uri? _server = SourceChoice.ServerIn(Mirror);

    /// <summary>Whether to clone and fetch. Neither is ever done offline, or with a mirror's folder.</summary>
    public bool MayDownload { get; init; }

    /// <summary>The name or path of the command.</summary>
    public string Git { get; init; } = "git";

    /// <summary>Waits between attempts.</summary>
    public Func<TimeSpan, CancellationToken, Task> Delay { get; init; } = Task.Delay;

    private bool HasMirrorFolder => !string.IsNullOrEmpty(Mirror) && _server is null;

    /// <summary>A Git directory whose <c>HEAD</c> is the default branch. Null where there is no copy, or no Git to make one.</summary>
    /// <exception cref="SpecSourceException">A clone or fetch failed. The cache still has what it had.</exception>
    public async Task<string?> FindAsync(string url, CancellationToken cancellation)
    {
        var place = PlaceInMirror(url);
        if (HasMirrorFolder && place is not null && Path.GetFullPath(Path.Combine(Mirror!, place)) is var mirrored
            && Directory.Exists(mirrored))
        {
            return mirrored;
        }

        var clone = new CachedClone(Path.Combine(UserCache, "repositories", CacheFolder.KeyOf(place ?? url) + ".git"), Git);
        if (MayDownload && !HasMirrorFolder && !SourceChoice.IsOn(Offline) && (_server is null || place is not null))
        {
            await FetchAsync(clone, _server is null ? url : $"{_server.AbsoluteUri.TrimEnd('/')}/{place}", cancellation);
        }

        return clone.HasBranch ? clone.Folder : null;
    }

    /// <summary>Why <see cref="FindAsync"/> gave null although it may download.</summary>
    public string WhyAbsent(string url) =>
        !string.IsNullOrEmpty(Mirror) ? $"The mirror has no {PlaceInMirror(url) ?? "copy of " + url}."
        : SourceChoice.IsOn(Offline) ? $"Downloads are off (WEBSPEC_OFFLINE), and the cache has no copy of {url}."
        : $"Cloning {url} needs the git command, which was not found.";

    /// <summary>Null for an address that a mirror cannot stand in for, such as one for SSH.</summary>
    private static string? PlaceInMirror(string url) => SourceChoice.ServerIn(url) is { } address
        && address.AbsolutePath.TrimEnd('/') is var path
            ? address.Host + path + (path.EndsWith(".git", StringComparison.Ordinal) ? "" : ".git")
            : null;

    private async Task FetchAsync(CachedClone clone, string url, CancellationToken cancellation)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await clone.FetchAsync(url, cancellation);
                return;
            }
            catch (SpecSourceException failure) when (failure.IsAbsent && _server is not null)
            {
                // A mirror need not have any repository.
                return;
            }
            catch (SpecSourceException failure) when (!failure.IsAbsent && attempt < SourceLimits.Default.Attempts)
            {
                await Delay(SourceLimits.PauseAfter(attempt), cancellation);
            }
        }
    }
}
