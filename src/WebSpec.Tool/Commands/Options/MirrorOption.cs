using System.CommandLine;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Commands.Options;

/// <summary><c>--mirror</c>, and the source of spec HTML that follows from it and from the environment.</summary>
internal sealed class MirrorOption : Option<string?>
{
    public MirrorOption()
        : base("--mirror")
    {
        Description = "Read from this folder, laid out as host/path/index.html, and not from the network. Default: WEBSPEC_MIRROR.";
        HelpName = "DIR";
    }

    public SourceChoice Choose(ParseResult arguments, ToolHost host)
    {
        var named = arguments.GetValue(this) ?? (host.Variable("WEBSPEC_MIRROR") is { Length: > 0 } variable ? variable : null);
        var mirror = named is null ? null : host.FullPath(named);
        if (mirror is not null && !Directory.Exists(mirror))
        {
            throw new ToolException($"The mirror '{named}' is not a folder.");
        }

        // A build may make do with an earlier download. Somebody who asks for today's text must not be given that.
        var choice = new SourceChoice(mirror, host.Variable("WEBSPEC_OFFLINE"), CacheFolder.OfUser(host.Variable));
        return choice.Source is DownloadCache
            ? throw new ToolException("Downloads are off (WEBSPEC_OFFLINE). Unset that, or give --mirror.")
            : choice;
    }
}
