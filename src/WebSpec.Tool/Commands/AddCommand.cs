using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class AddCommand : ToolCommand
{
    private readonly Argument<string> _source = new("URL|FILE") { Description = "The spec's address, or a file with its rendered HTML." };
    private readonly Option<string?> _url = new("--url") { Description = "The address under which comments cite FILE.", HelpName = "URL" };
    private readonly Option<string?> _name =
        new("--name") { Description = "The spec's short name. Default: from its address.", HelpName = "NAME" };
    private readonly MirrorOption _mirror = new();

    public AddCommand()
        : base(
            "add",
            "Add a spec to this repository's .webspec folder.",
            "webspec add https://tc39.es/proposal-decorators/",
            "webspec add out/index.html --url https://specs.example/pay/ --name PAY")
    {
        Add(_source);
        Add(_url);
        Add(_name);
        Add(_mirror);
    }

    public override async Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var typed = arguments.GetRequiredValue(_source);
        var file = WebAddress.Parse(typed) is null ? ExistingFile(typed, host) : null;
        var url = (file, arguments.GetValue(_url)) switch
        {
            (null, null) => typed,
            (not null, { } given) => given,
            (null, _) => throw new ToolException("--url is for a file. A spec that is downloaded is cited under its own address."),
            _ => throw new ToolException("A file needs --url: the address under which comments cite the spec."),
        };
        var library = ToolSpecs.ForLookup(host.CurrentDirectory);
        var info = NewSpec.Describe(url, arguments.GetValue(_name), library);
        var target = SnapshotTarget.Of(info, TeamFolder.ForWriting(host.CurrentDirectory), library);

        using var sources = file is null ? _mirror.Choose(arguments, host) : null;
        var updater = new SnapshotUpdater(sources?.Source ?? new FileSource(file!, new Uri(info.Url)), host);
        return updater.Report(await updater.UpdateAsync([target], cancellation));
    }

    private static string ExistingFile(string typed, ToolHost host)
    {
        var path = host.FullPath(typed);
        path = Directory.Exists(path) ? Path.Combine(path, "index.html") : path;
        return File.Exists(path) ? path : throw new ToolException($"'{typed}' is neither an http or https URL nor a file.");
    }
}
