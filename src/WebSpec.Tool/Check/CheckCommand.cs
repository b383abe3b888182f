using System.CommandLine;
using WebSpec.Core.Findings;
using WebSpec.Tool.Check.Reports;
using WebSpec.Tool.Checking;
using WebSpec.Tool.CommandLine;

namespace WebSpec.Tool.Check;

internal sealed class CheckCommand : ToolCommand
{
    private readonly SourceArguments _sources = new();
    private readonly FormatOption _format = new(OutputFormat.Text, OutputFormat.Json, OutputFormat.Sarif, OutputFormat.GitHub);

    private readonly ChoiceOption<Severity> _severity = new(
        "--severity", "The least severity to report.", Severity.Warning, Severity.Error, Severity.Warning, Severity.Info, Severity.Hidden);

    private readonly Option<string?> _baseline = new("--baseline")
    {
        Description = "Report only findings that this file does not list. If it does not exist, record today's findings in it.",
        HelpName = "file",
    };

    private readonly Option<bool> _updateBaseline = new("--update-baseline") { Description = "Record the baseline anew." };

    public CheckCommand()
        : base(
            "check",
            "Check spec URLs and step comments against the specs, without a build.",
            "webspec check src",
            "webspec check src --severity info --format json",
            "webspec check --baseline webspec-baseline.json")
    {
        _sources.AddTo(this);
        Add(_format);
        Add(_severity);
        Add(_baseline);
        Add(_updateBaseline);
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        // The baseline is read first, so that a damaged one costs no wait.
        var baseline = arguments.GetValue(_baseline) is { } path ? Baseline.Open(host.FullPath(path)) : null;
        var update = arguments.GetValue(_updateBaseline);
        if (update && baseline is null)
        {
            throw new ToolException($"{_updateBaseline.Name} needs {_baseline.Name} FILE.");
        }

        var run = _sources.Check(arguments, host, cancellation, keepAnalyses: false);
        if (baseline is not null && (update || !baseline.Exists))
        {
            baseline = Record(baseline, run, host);
        }

        var least = arguments.GetValue(_severity);
        var severeEnough = run.Findings.Where(finding => finding.Severity >= least).ToList();
        var shown = baseline?.Unlisted(severeEnough) ?? severeEnough;
        Write(arguments.GetValue(_format), shown, run, host);
        host.Out.Flush();
        host.Error.WriteLine(Summary.Of(run, shown, severeEnough.Count - shown.Count));
        return run.Unreadable.Count > 0 ? ExitStatus.CouldNotRun
            : shown.Exists(finding => finding.Severity >= Severity.Warning) ? ExitStatus.Negative
            : ExitStatus.Success;
    }

    private static Baseline Record(Baseline old, CheckRun run, ToolHost host)
    {
        var baseline = old.Record(run);
        host.Error.WriteLine($"Recorded {Summary.Count(baseline.Count, "finding")} in {host.DisplayPath(baseline.FilePath)}.");
        return baseline;
    }

    private static void Write(OutputFormat format, List<ReportedFinding> findings, CheckRun run, ToolHost host)
    {
        switch (format)
        {
            case OutputFormat.Json:
                host.Out.WriteJson(json => JsonReport.Write(json, findings, run.Unreadable, host.DisplayPath));
                break;
            case OutputFormat.Sarif:
                host.Out.WriteJson(json => new SarifReport(json, host.CurrentDirectory).Write(findings, run.Unreadable));
                break;
            case OutputFormat.GitHub:
                GitHubReport.Write(findings, host);
                break;
            default:
                TextReport.Write(findings, host);
                break;
        }
    }
}
