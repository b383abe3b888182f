using System.CommandLine;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class DiffCommand : AnswerCommand
{
    private readonly Argument<string> _spec = new("spec") { Description = "A spec's name or address." };
    private readonly PreviewOption _preview = new();
    private readonly SourceArguments _sources = new();

    private readonly Option<string> _from = new("--from")
    {
        Description = $"The earlier version: a date, a snapshot file, a mirror folder, an HTML file or '{SpecVersion.Bundled}'.",
        HelpName = "version",
        DefaultValueFactory = _ => SpecVersion.Bundled,
    };

    private readonly Option<string?> _to = new("--to") { Description = "The later one. Default: the one in effect.", HelpName = "version" };
    private readonly Option<bool> _exitCode = new("--exit-code") { Description = "Exit with 1 if any change is listed." };

    public DiffCommand()
        : base(
            "diff",
            "List the algorithms, steps, prose and WebIDL that changed between two versions of a spec.",
            "webspec diff DOM --from bundled --to .webspec/DOM.webspec",
            "webspec diff ECMA-262 --from 2024-06-01 src",
            "webspec diff HTML --pr 1234 src",
            "webspec diff URL --from old/URL.webspec --to ../mirror src")
    {
        Add(_spec);
        _sources.AddTo(this);
        _preview.AddTo(this);
        _sources.Paths.Description = "List only what the code in these files and folders cites, and where.";
        Array.ForEach<Option>([_from, _to, _exitCode, Format], Add);
    }

    public override async Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var (name, from, to) = (arguments.GetRequiredValue(_spec), arguments.GetRequiredValue(_from), arguments.GetValue(_to));
        var library = ToolSpecs.ForLookup(_sources.SpecFolder(arguments, host));
        var known = library.FindKnown(name);
        var info = known?.Info ?? SpecVersion.NamedIn(from, name, host) ?? SpecVersion.NamedIn(to, name, host);
        if (info is null || (to is null && known?.Entry is null))
        {
            throw new ToolException(Misses.OfSpec(WithProblemsShown(library, host), name).Message);
        }

        var sources = arguments.GetValue(_sources.Paths) is [_, ..] ? _sources.Find(arguments, host, cancellation) : null;
        var symbols = _sources.Symbols(arguments);
        if (_preview.IsGiven(arguments) && to is not null)
        {
            throw new ToolException("--pr is the later version, so it cannot go with --to.");
        }

        var fromBase = arguments.GetResult(_from) is not { Implicit: false };
        var preview = _preview.IsGiven(arguments) ? _preview.Read(library, () => [info.Name], fromBase, arguments, host, cancellation)
            : null;
        if (preview is not null && preview.After.Info.Name != info.Name)
        {
            throw new ToolException($"The pull request is to {preview.After.Info.Name}, and not to {info.Name}.");
        }

        var versions = await Task.WhenAll(
            preview is not null && fromBase
                ? Task.FromResult(preview.Before)
                : Task.Run(() => SpecVersion.ReadAsync(info, from, host, cancellation, library), cancellation),
            to is null
                ? Task.FromResult(preview?.After ?? known!.Entry!.Spec)
                : SpecVersion.ReadAsync(info, to, host, cancellation, library));
        var code = sources is null ? null : new CitingCode(versions[0], versions[1], library, sources, symbols, host, cancellation);
        var report = new ChangeReport(versions[0], versions[1], code, cancellation);
        Show(report, arguments, host);
        var status = report.HasChanges && arguments.GetValue(_exitCode) ? ExitStatus.Negative : ExitStatus.Success;
        return code is null ? status : status.UnlessIncomplete(code.Run);
    }
}
