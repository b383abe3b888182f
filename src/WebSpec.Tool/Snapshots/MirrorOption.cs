using System.CommandLine;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.CommandLine;

namespace WebSpec.Tool.Snapshots;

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
        return mirror is null || Directory.Exists(mirror)
            ? new SourceChoice(mirror, host.Variable("WEBSPEC_OFFLINE"), CacheFolder.OfUser(host.Variable))
            : throw new ToolException($"The mirror '{named}' is not a folder.");
    }
}
