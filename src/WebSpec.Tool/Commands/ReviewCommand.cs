using System.CommandLine;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reviews;
using WebSpec.Tool.Reviews.Page;
using WebSpec.Tool.Reviews.Recording;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Commands;

internal sealed class ReviewCommand : AnswerCommand
{
    private readonly SourceArguments _sources = new();
    private readonly Option<bool> _accept = new("--accept") { Description = "Record today's text of what is cited as reviewed." };
    private readonly Option<string[]> _only =
        new("--only") { Description = "Only this URL or SPEC#anchor. May be repeated.", HelpName = "ref" };
    private readonly Option<bool> _all = new("--all") { Description = "List editorial changes and renames too." };
    private readonly SinceOption _since = new("List the specs' commits from this date on, or with 'blame' since each member was written.");
    private readonly PreviewOption _preview = new();
    private readonly PageOption _html = new();

    private readonly Option<string[]> _commits = new("--commit")
    {
        Description = "With --accept, tick off this commit of a spec. May be repeated.",
        HelpName = "id",
    };

    private readonly Option<string?> _from = new("--from")
    {
        Description = "With --accept, record an older text: a date, a snapshot file, a mirror folder, an HTML file, "
            + $"'{SpecVersion.Bundled}' or '{Acceptance.Recorded}'.",
        HelpName = "version",
    };

    public ReviewCommand()
        : base(
            "review",
            "List the changes to the cited specs that the code may have missed, or accept them.",
            "webspec review src --since blame",
            "webspec review src --html review.html",
            "webspec review src --accept",
            "webspec review src --accept --commit ed75310",
            "webspec review src --accept --only DOM#concept-node-insert")
    {
        _sources.AddTo(this);
        _preview.AddTo(this);
        Array.ForEach<Option>([_since, _all, _accept, _commits, _only, _from, _html, Format], Add);
    }

    public override async Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var (page, start) = (_html.PathIn(arguments, host), _since.StartIn(arguments));
        if (ConflictIn(arguments) is { } conflict)
        {
            throw new ToolException(conflict);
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
        var code = new ReviewedCode(
            run, specs, arguments.GetValue(_only) ?? [], host.DisplayPath, new BlameProgress(host).Report, cancellation);
        if (arguments.GetValue(_accept))
        {
            // A section's file serves all that cite it, so the whole repository is read, whichever paths were named.
            string[] paths = [root, .. run.Files.Select(file => file.Path)];
            var served = new ServedCode(team, paths, _sources.Symbols(arguments), host, cancellation);
            served.Whole(run);
            return await AcceptAsync(code, served, arguments);
        }

        var report = preview is null
            ? code.Review(start, arguments.GetValue(_all))
            : new ReviewReport(CitedSection.ChangedBy(preview, code.Sections)) { ShowsAll = arguments.GetValue(_all) };
        report.IsForPullRequest = arguments.GetValue(Format) == OutputFormat.Markdown;
        var status = Show(report, arguments, host);
        host.Out.Flush();
        PageOption.Write(page, () => ReviewPage.Of(report), host);
        return report.Commits.Undated.Count > 0 ? ExitStatus.CouldNotRun : status.UnlessIncomplete(run);
    }

    private string? ConflictIn(ParseResult arguments)
    {
        var (accepts, ticks) = (arguments.GetValue(_accept), arguments.GetValue(_commits) is [_, ..]);
        var (hasFrom, hasSince) = (arguments.GetValue(_from) is not null, arguments.GetValue(_since) is not null);
        return !accepts && (hasFrom || ticks) ? $"{(hasFrom ? _from : (Option)_commits).Name} needs --accept."
            : hasFrom && ticks ? "--commit ticks off one commit, and cannot go with --from."
            : accepts && arguments.GetValue(_html) is not null ? "--html shows what is to review, and cannot go with --accept."
            : accepts && _preview.IsGiven(arguments) ? "A pull request has not landed yet, so --pr cannot go with --accept."
            : hasSince && _preview.IsGiven(arguments) ? "--pr compares one pull request with its base, and cannot go with --since."
            : hasSince && accepts && !ticks
                ? "--since cannot go with --accept alone. To record an earlier text, use 'webspec init --since' or '--accept --from DATE'."
            : null;
    }

    private string TeamFolderOf(ParseResult arguments, ToolHost host)
    {
        var first = host.FullPath(arguments.GetValue(_sources.Paths) is [var path, ..] ? path : ".");
        var folder = Directory.Exists(first) ? Path.TrimEndingDirectorySeparator(first) : Path.GetDirectoryName(first)!;
        return TeamFolder.Find(folder)
            ?? TeamFolder.ForWriting(RealPath.IsWithin(folder, host.CurrentDirectory) ? host.CurrentDirectory : folder);
    }

    private async Task<ExitStatus> AcceptAsync(ReviewedCode reviewed, ServedCode code, ParseResult arguments)
    {
        var (acceptance, sections, from) = (new Acceptance(code), reviewed.Sections, arguments.GetValue(_from));
        if (arguments.GetValue(_commits) is [_, ..] ids)
        {
            CommitAcceptance.Accept(ids, reviewed, new RecordFolder(code.Team), acceptance).ForEach(code.Host.Error.WriteLine);
        }
        else if (from == Acceptance.Recorded)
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
