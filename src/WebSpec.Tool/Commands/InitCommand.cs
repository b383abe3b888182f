using System.CommandLine;
using WebSpec.Core.Baselines;
using WebSpec.Core.Findings;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Baselines;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reports;
using WebSpec.Tool.Reviews;
using WebSpec.Tool.Reviews.Commits;
using WebSpec.Tool.Reviews.Recording;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class InitCommand : ToolCommand
{
    private readonly Argument<string?> _folder = new("folder")
    {
        Description = "The code to record. Default: the folder that has .webspec, else the Git repository, else the current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly MirrorOption _mirror = new();
    private readonly SinceOption _since = new("Record the steps as of this date, or with 'blame' as of each member's age.");

    public InitCommand()
        : base(
            "init",
            "Set a repository up: add the specs that it cites, and record the review and a baseline.",
            "webspec init",
            "webspec init --since blame")
    {
        Add(_folder);
        Add(_mirror);
        Add(_since);
    }

    public override async Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var since = _since.StartIn(arguments);
        var start = host.FullPath(arguments.GetValue(_folder) ?? ".");
        var team = Directory.Exists(start) ? TeamFolder.ForWriting(start) : throw new ToolException($"There is no folder {start}.");
        var root = Path.GetDirectoryName(team)!;
        new RecordFolder(team).ThrowIfUnreadable(host);
        var folder = arguments.GetValue(_folder) is null ? root : start;
        var code = new ServedCode(team, [folder], PreprocessorSymbols.Default, host, cancellation);
        var acceptance = new Acceptance(code);
        var baseline = BaselineFile.Open(BaselineFile.InEffect(root).FirstOrDefault(Path.Combine(team, Baseline.FileName)));
        acceptance = await AddSpecsAsync(acceptance.Today, team, arguments, host, cancellation) ? new Acceptance(code) : acceptance;

        Record(code, acceptance, since);
        var run = OtherBuilds.AddedTo(code.CheckAsBuild(), PreprocessorSymbols.Default, root, cancellation);

        // In a repository of several projects, each is set up in its turn.
        var records = !baseline.Exists
            || (!code.HasRoot && acceptance.Written > 0 && baseline.Unlisted(run.Findings).Count == run.Findings.Count);
        var verb = records ? "Recorded" : "Kept";
        baseline = records ? baseline.Record(run with { Findings = [.. run.Findings.Where(IsForBaseline)] }) : baseline;
        host.Out.WriteLine(
            $"{verb} the baseline {host.DisplayPath(baseline.FilePath)}, which lists {Counts.Of(baseline.Count, "finding")}.");
        var left = baseline.Unlisted(run.Findings).FindAll(finding => finding.Severity >= Severity.Warning);
        if (since is not null && left.RemoveAll(finding => !IsForBaseline(finding)) is > 0 and var unreviewed)
        {
            host.Out.WriteLine($"Until the changes are accepted, SPEC013 warns on {Counts.Of(unreviewed, "citation")}.");
        }

        TextReport.Write(left, host);
        host.Out.WriteLine($"""

            Commit {host.DisplayPath(team)}, and add this to a project or to Directory.Build.props:

              <PackageReference Include="WebSpec.Analyzers" Version="{ToolVersion.Number}" PrivateAssets="all" />

            """);
        if (File.Exists(Path.Combine(root, "Directory.Packages.props")))
        {
            host.Out.WriteLine("Versions are managed centrally here, so make it a GlobalPackageReference in Directory.Packages.props.");
        }

        host.Out.WriteLine("'webspec check --no-baseline' shows what the baseline lists, and 'webspec check --fix' mends what is safe.");
        return left.Count + acceptance.Refusals.Count == 0 ? ExitStatus.Success : ExitStatus.Negative;
    }

    /// <summary>A recorded text stays, so that a second run accepts no change unseen.</summary>
    private static void Record(ServedCode code, Acceptance acceptance, ReviewStart? since)
    {
        var host = code.Host;
        var progress = new BlameProgress(host);
        var reviewed = new ReviewedCode(acceptance.Today, code.Specs, [], host.DisplayPath, progress.Report, code.Cancellation);
        var past = since is null ? null : new PastRecording(reviewed, since);
        var sections = reviewed.Sections.ToLookup(one => one.File is null);
        acceptance.AddNumbers(sections[false]);
        var numbered = acceptance.Written;
        var earlier = past?.Record(sections[true], acceptance, code);
        acceptance.AcceptToday(past is null ? sections[true] : []);
        acceptance.Refusals.ForEach(refusal => host.Error.WriteLine($"webspec: {refusal}"));
        host.Out.WriteLine($"Recorded {Counts.Of(sections[true].Count(), "cited section")} as reviewed."
            + (earlier > 0 ? $" With an earlier text than today's: {Counts.Of(earlier.Value)}. 'webspec review' lists what changed." : "")
            + (numbered > 0 ? $" Brought the step numbers of {Counts.Of(numbered)} more up to date." : ""));
        if (past?.SpecsWithoutHistory is [_, ..] names)
        {
            host.Out.WriteLine($"No history, so recorded as of today: {string.Join(", ", names)}.");
        }
    }

    /// <summary>A change since the review is accepted in the record, once someone has read it.</summary>
    private static bool IsForBaseline(ReportedFinding finding) => finding.Rule != Rule.UnreviewedChange;

    /// <summary>Tells whether any was added. A spec that cannot be had only goes unchecked, which fails no build.</summary>
    private async Task<bool> AddSpecsAsync(CheckRun run, string team, ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var lacking = LackingSpecs.Among(CitedSpecs.In(run), team, ToolSpecs.ForLookup(Path.GetDirectoryName(team)!));
        var targets = lacking.Targets.FindAll(target => !Path.Exists(target.Path));
        var added = 0;
        if (targets.Count > 0 && !Mirrors.AreOutOfReach(arguments.GetValue(_mirror), host))
        {
            using var sources = _mirror.Choose(arguments, host);
            var updater = new SnapshotUpdater(sources.Source, host);
            var updates = await updater.UpdateAsync(targets, cancellation);
            updater.Report(updates);
            added = updates.Count(update => update.After is not null);
        }

        if (targets.Count + lacking.Refusals.Count - added is > 0 and var missing)
        {
            host.Out.WriteLine($"Not added, and so not checked: {Counts.Of(missing, "cited spec")}. 'webspec add --cited' tries again.");
        }

        return added > 0;
    }
}
