using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class AddCommand : ToolCommand
{
    private readonly Argument<string[]> _sources = new("NAME|URL|FILE")
    {
        Description = "A spec's name or address, or a file with its rendered HTML. With --cited, files and folders of code.",
    };

    private readonly Option<string?> _url = new("--url") { Description = "The address under which comments cite FILE.", HelpName = "URL" };
    private readonly Option<string?> _name =
        new("--name") { Description = "The spec's short name. Default: from its address.", HelpName = "NAME" };
    private readonly Option<bool> _cited = new("--cited") { Description = "Add every spec that the code cites and the snapshot lacks." };
    private readonly EditionOption _edition = new();
    private readonly MirrorOption _mirror = new();
    private readonly HistoryOptions _history = new();

    public AddCommand()
        : base(
            "add",
            "Add a spec to this repository's .webspec folder.",
            "webspec add css-syntax-3",
            "webspec add --cited src",
            "webspec add https://tc39.es/proposal-decorators/",
            "webspec add out/index.html --url https://specs.example/pay/ --name PAY",
            "webspec add out/index.html --url https://specs.example/pay/ --history --repository ../pay-spec")
    {
        Add(_sources);
        Array.ForEach<Option>([_cited, _url, _name, _edition, _mirror, .. _history.All], Add);
    }

    public override async Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var (typed, isCited) = (arguments.GetValue(_sources) ?? [], arguments.GetValue(_cited));
        if ((isCited || typed.Length > 1) && (arguments.GetValue(_url) ?? arguments.GetValue(_name)) is not null)
        {
            throw new ToolException("--url and --name are for one spec.");
        }

        var (library, folder) = (ToolSpecs.ForLookup(host.CurrentDirectory), TeamFolder.ForWriting(host.CurrentDirectory));
        var (targets, refusals) = isCited ? LackingSpecs.Among(CitedSpecs.In(typed, host, cancellation), folder, library)
            : typed is [] ? throw new ToolException("Name a spec, or give --cited. See 'webspec add --help'.")
            : new([.. typed.Select(one => TargetOf(one, folder, library, arguments, host)).DistinctBy(target => target.Path)], []);
        refusals.ForEach(refusal => host.Error.WriteLine($"webspec: {refusal}"));
        if (isCited)
        {
            targets = targets.ConvertAll(target => arguments.GetValue(_edition) is null
                ? target
                : target with { Editions = _edition.For(target.Info, isSettled: false, arguments) });
            host.Error.WriteLine(targets.Count + refusals.Count == 0
                ? "Every spec that the code cites is in the snapshot."
                : $"Adding {Counts.Of(targets.Count, "spec")}.");
        }

        var histories = _history.UpdaterFor(targets.Count, arguments.GetValue(_mirror), arguments, host);
        var file = typed is [var only] && arguments.GetValue(_url) is not null ? FileAt(only, host) : null;
        using var sources = file is null && targets.Count > 0 ? _mirror.Choose(arguments, host) : null;
        var source = file is null ? sources?.Source : new FileSource(file, new Uri(targets[0].Info.Url));
        var updater = source is null ? null : new SnapshotUpdater(source, host);
        var updates = updater is null ? [] : await updater.UpdateAsync(targets, cancellation);
        var status = updater?.Report(updates) ?? ExitStatus.Success;
        return await histories.UpdateAsync(updates, !isCited, cancellation) && refusals.Count == 0 ? status : ExitStatus.CouldNotRun;
    }

    private static string? FileAt(string typed, ToolHost host)
    {
        var path = WebAddress.Parse(typed) is null ? host.FullPath(typed) : null;
        path = Directory.Exists(path) ? Path.Combine(path, "index.html") : path;
        return File.Exists(path) ? path : null;
    }

    private SnapshotTarget TargetOf(string typed, string folder, SpecLibrary library, ParseResult arguments, ToolHost host)
    {
        var (url, name, isUrl) = (arguments.GetValue(_url), arguments.GetValue(_name), WebAddress.Parse(typed) is not null);
        var listed = isUrl || url is not null ? null : SpecDirectory.Default.Find(typed);
        var known = isUrl || url is not null || listed is not null ? null : library.FindKnown(typed)?.Info.Url;
        var info = (isUrl, url) switch
        {
            (true, null) => NewSpec.Describe(typed, name, library),
            (true, _) => throw new ToolException("--url is for a file. A spec that is downloaded is cited under its own address."),
            _ when listed is not null => NewSpec.Describe(listed, name, library),
            _ when known is not null => NewSpec.Describe(known, name, library),
            _ when FileAt(typed, host) is null => throw new ToolException(new Miss(
                $"'{typed}' is neither an http or https URL nor a file, and no spec has that name; "
                + "'webspec specs --known' lists the names.",
                [.. Misses.Near(typed, SpecDirectory.Default.Specs.Select(spec => spec.Name))]).Message),
            (_, null) => throw new ToolException("A file needs --url: the address under which comments cite the spec."),
            _ => NewSpec.Describe(url, name, library),
        };
        var target = SnapshotTarget.Of(info, folder, library);
        var isSettled = (listed is null && known is null) || target.Before is { IsBundled: false };
        return url is not null ? target : target with { Editions = _edition.For(target.Info, isSettled, arguments) };
    }
}
