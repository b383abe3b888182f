using WebSpec.Extraction.Sources;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Snapshots;

internal static class Mirrors
{
    /// <summary>The source of spec HTML that follows from a mirror which the user named, and from the environment.</summary>
    public static SourceChoice Choose(string? named, ToolHost host)
    {
        named ??= OfEnvironment(host);
        var isFolder = named is not null && SourceChoice.ServerIn(named) is null;
        if (isFolder && !Directory.Exists(host.FullPath(named!)))
        {
            throw new ToolException($"The mirror '{named}' is not a folder.");
        }

        // A build may make do with an earlier download. Somebody who asks for today's text must not be given that.
        var choice = new SourceChoice(
            isFolder ? host.FullPath(named!) : named, host.Variable("WEBSPEC_OFFLINE"), CacheFolder.OfUser(host.Variable));
        return choice.Source is DownloadCache
            ? throw new ToolException("Downloads are off (WEBSPEC_OFFLINE). Unset that, or name a mirror's folder with --mirror.")
            : choice;
    }

    /// <summary>The source of spec repositories that follows from the same.</summary>
    public static RepositorySource ChooseRepositories(string? named, ToolHost host)
    {
        named ??= OfEnvironment(host);
        var mirror = named is not null && SourceChoice.ServerIn(named) is null ? host.FullPath(named) : named;
        return new(mirror, host.Variable("WEBSPEC_OFFLINE"), CacheFolder.OfUser(host.Variable)) { MayDownload = true };
    }

    /// <summary>Whether downloads are forbidden, and there is no folder to read instead.</summary>
    public static bool AreOutOfReach(string? named, ToolHost host) => SourceChoice.IsOn(host.Variable("WEBSPEC_OFFLINE"))
        && ((named ?? OfEnvironment(host)) is not { } mirror || SourceChoice.ServerIn(mirror) is not null);

    private static string? OfEnvironment(ToolHost host) => host.Variable("WEBSPEC_MIRROR") is { Length: > 0 } variable ? variable : null;
}
