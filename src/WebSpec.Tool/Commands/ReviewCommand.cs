using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reviews;
using WebSpec.Tool.Reviews.Recording;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Commands;

internal sealed class ReviewCommand : AnswerCommand
{
    private const int CharactersOfPullRequest = 60_000;

    private readonly SourceArguments _sources = new();
    private readonly Option<bool> _accept = new("--accept") { Description = "Record today's text of what is cited as reviewed." };
    private readonly Option<string[]> _only =
        new("--only") { Description = "Only this URL or SPEC#anchor. May be repeated.", HelpName = "ref" };
    private readonly PreviewOption _preview = new();
    private readonly PageOption _html = new();

    private readonly Option<string?> _from = new("--from")
    {
        Description = $"With --accept, record an older text: a snapshot file, a mirror folder, an HTML file or '{SpecVersion.Bundled}'.",
        HelpName = "version",
    };

    public ReviewCommand()
        : base(
            "review",
            "List what changed in the cited specs since you reviewed them, or accept it.",
            "webspec review src --accept",
            "webspec review src --html review.html",
            "webspec review src --accept --only DOM#concept-node-insert")
    {
        _sources.AddTo(this);
        _preview.AddTo(this);
        Array.ForEach<Option>([_accept, _only, _from, _html, Format], Add);
    }

    public override async Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var (accepts, page) = (arguments.GetValue(_accept), _html.PathIn(arguments, host));
        if (accepts ? page is not null : arguments.GetValue(_from) is not null)
        {
            throw new ToolException(accepts ? "--html shows what is to review, and cannot go with --accept." : "--from needs --accept.");
        }

        if (accepts && _preview.IsGiven(arguments))
        {
            throw new ToolException("A pull request has not landed yet, so --pr cannot go with --accept.");
        }

        var team = TeamFolderOf(arguments, host);
        var root = Path.GetDirectoryName(team)!;
        new RecordFolder(team).ThrowIfUnreadable(host);
        var run = _sources.Check(arguments, host, cancellation);
        if (run.Files.FirstOrDefault(file => !ServedCode.IsServedBy(team, file.Path)) is { } stranger)
        {
            throw new ToolException($"{host.DisplayPath(stranger.Path)} does not use {host.DisplayPath(team)}. Review it by itself.");
        }

        run.ShowProblems(host);
        var specs = ToolSpecs.ForLookup(root);
        var preview = _preview.IsGiven(arguments) ? _sources.PreviewFor(run, _preview, arguments, host, cancellation) : null;
        (run, specs) = preview is null
            ? (run, specs)
            : (_sources.Recheck(run, preview.Before, arguments, host, cancellation), specs.Pinning(preview.Before));
        var sections = Chosen(CitedSection.In(run.Files.Analyzed(host.DisplayPath), specs), arguments.GetValue(_only) ?? [], specs);
        sections = preview is null ? sections : CitedSection.ChangedBy(preview, sections);
        if (accepts)
        {
            // A section's file serves all that cite it, so the whole repository is read, whichever paths were named.
            var code = new ServedCode(team, [root, .. run.Files.Select(file => file.Path)], _sources.Symbols(arguments), host, cancellation);
            code.Whole(run);
            return await AcceptAsync(sections, code, arguments);
        }

        var isMarkdown = arguments.GetValue(Format) == OutputFormat.Markdown;
        var report = new ReviewReport(sections) { MostCharacters = isMarkdown ? CharactersOfPullRequest : int.MaxValue };
        var status = Show(report, arguments, host);
        host.Out.Flush();
        PageOption.Write(page, () => ReviewPage.Of(report), host);
        return status.UnlessIncomplete(run);
    }

    private static List<CitedSection> Chosen(List<CitedSection> sections, string[] references, SpecLibrary specs) => references.Length == 0
        ? sections
        : [.. references.Select(typed => specs.Resolve(typed) is var reference
            && sections.Find(one => one.Spec == reference.Spec && one.Id == (reference.Anchor?.Id ?? reference.Fragment)) is { } section
                ? section
                : throw new ToolException($"This code does not cite {typed}.")).Distinct()];

    private string TeamFolderOf(ParseResult arguments, ToolHost host)
    {
        var first = host.FullPath(arguments.GetValue(_sources.Paths) is [var path, ..] ? path : ".");
        var folder = Directory.Exists(first) ? Path.TrimEndingDirectorySeparator(first) : Path.GetDirectoryName(first)!;
        return TeamFolder.Find(folder)
            ?? TeamFolder.ForWriting(RealPath.IsWithin(folder, host.CurrentDirectory) ? host.CurrentDirectory : folder);
    }

    private async Task<ExitStatus> AcceptAsync(List<CitedSection> sections, ServedCode code, ParseResult arguments)
    {
        var (acceptance, from) = (new Acceptance(code), arguments.GetValue(_from));
        if (from == Acceptance.Recorded)
        {
            acceptance.AcceptFromRecorded(sections);
        }
        else if (from is not null)
        {
            List<SpecInfo> cited = [.. sections.Select(one => one.Spec.Info).Distinct()];
            acceptance.AcceptFrom(sections, await SpecVersion.ReadEachAsync(cited, from, code.Host, code.Cancellation));
        }
        else
        {
            acceptance.AcceptToday(sections);
            if (arguments.GetValue(_only) is null or [])
            {
                acceptance.DropUncited();
            }
        }

        acceptance.Refusals.ForEach(refusal => code.Host.Error.WriteLine($"webspec: {refusal}"));
        code.Host.Error.WriteLine(acceptance.Summary);
        return acceptance.Refusals.Count > 0 ? ExitStatus.Negative : ExitStatus.Success;
    }
}
