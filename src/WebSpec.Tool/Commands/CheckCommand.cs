using System.CommandLine;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Baselines;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reports;

namespace WebSpec.Tool.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly SourceArguments _sources = new();
    private readonly FormatOption _format = new(OutputFormat.Text, OutputFormat.Json, OutputFormat.Sarif, OutputFormat.GitHub);

    private readonly ChoiceOption<Severity> _severity = new(
        "--severity", "The least severity to report or fix.",
        Severity.Warning, Severity.Error, Severity.Warning, Severity.Info, Severity.Hidden);

    private readonly Option<string?> _baseline = new("--baseline")
    {
        Description = "Report only findings that this file does not list. If it does not exist, record today's findings in it.",
        HelpName = "file",
    };

    private readonly Option<bool> _updateBaseline = new("--update-baseline") { Description = "Record the baseline anew." };
    private readonly Option<bool> _noBaseline = new("--no-baseline") { Description = "Report what .webspec/baseline.json lists too." };

    private readonly Option<bool> _skipUnknown = new("--skip-unknown")
    {
        Description = "Pass over named files that are in no known language, as a hook needs.",
    };

    private readonly ChangeOptions _change = new();
    private readonly PreviewOption _preview = new();
    private readonly RulesOption _rules = new();
    private readonly Option<bool> _fix = new("--fix") { Description = "Make the safe fixes, then report what is left." };
    private readonly Option<bool> _diff = new("--diff") { Description = "Print what --fix would change as a patch, and change nothing." };
    private readonly Option<bool> _unsafe = new("--unsafe-fixes") { Description = "In fixing, also make the fixes that need a review." };
    private readonly Option<bool> _markTodo = new("--mark-todo") { Description = "In fixing, mark each step whose meaning changed TODO." };

    public CheckCommand()
        : base(
            "check",
            "Check spec URLs and step comments against the specs, without a build.",
            "webspec check src",
            "webspec check src --severity info --format json",
            "webspec check src --fix",
            "webspec check --since origin/main",
            "webspec check src --diff --rule SPEC008",
            "webspec check --baseline webspec-baseline.json")
    {
        _sources.AddTo(this);
        Add(_format);
        Add(_severity);
        Add(_rules);
        Add(_fix);
        Add(_diff);
        Add(_unsafe);
        Add(_markTodo);
        Add(_baseline);
        Add(_updateBaseline);
        Add(_noBaseline);
        _change.AddTo(this);
        Add(_skipUnknown);
        _preview.AddTo(this);
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        RefuseContradictions(arguments);

        // The baseline is read first, so that a damaged one costs no wait.
        var baseline = arguments.GetValue(_baseline) is { } path ? BaselineFile.Open(host.FullPath(path))
            : arguments.GetValue(_updateBaseline) ? BaselineFile.Open(BaselineInEffect(arguments, host))
            : null;
        var selection = SelectionOf(arguments);
        var checker = _sources.Checker(arguments, host);
        var paths = Array.ConvertAll(_sources.Typed(arguments), host.FullPath);
        if (baseline is { Exists: false } && _change.Given(arguments) is { } partial)
        {
            throw new ToolException($"There is no baseline {baseline.FilePath}. Record it without {partial}.");
        }

        var found = _sources.Find(arguments, host, cancellation, arguments.GetValue(_skipUnknown) || _change.Given(arguments) is not null);
        var change = _change.Read(arguments, paths, cancellation);
        var changed = change is null ? null : new ChangeCheck(change, checker, cancellation);
        var run = changed?.Check(found, paths) ?? CheckRun.Of(found, checker, cancellation, keepAnalyses: _preview.IsGiven(arguments));
        SourceArguments.WithOmissionsShown(run, checker, host);
        changed?.Remarks(host.DisplayPath).ToList().ForEach(remark => host.Error.WriteLine($"webspec: {remark}"));
        run = _preview.IsGiven(arguments) ? WithPullRequest(run, arguments, host, cancellation) : run;
        var isPreview = arguments.GetValue(_diff);
        var fixes = isPreview || arguments.GetValue(_fix)
            ? FixBatch.Plan(run, new FileFixer(checker, selection), cancellation)
            : null;
        if (fixes is not null && isPreview)
        {
            return Preview(fixes, run, host);
        }

        fixes = fixes?.Save(cancellation);
        run = fixes?.Update(run) ?? run;
        if (baseline is not null && (arguments.GetValue(_updateBaseline) || !baseline.Exists))
        {
            var isForBuilds = BaselineFile.IsReadByBuilds(baseline.FilePath);
            baseline = Record(
                baseline, isForBuilds ? OtherBuilds.AddedTo(run, _sources.Symbols(arguments), host.CurrentDirectory, cancellation)
                    : run, host);
        }

        // Of equal findings, those that were there before are the ones that a baseline lists.
        var inherited = changed?.Inherited(run) ?? [];
        var all = inherited.Count == 0 ? run.Findings : [.. run.Findings.OrderByDescending(inherited.Contains)];
        var unlisted = baseline?.Unlisted(all)
            ?? (arguments.GetValue(_noBaseline) || _preview.IsGiven(arguments) ? all : BaselineFile.UnlistedInEffect(all));
        var wanted = unlisted.Where(IsWanted).ToLookup(finding => inherited.Count > 0 && inherited.Contains(finding));
        var shown = wanted[false].ToList();
        Write(arguments.GetValue(_format), shown, run, fixes, host);
        host.Out.Flush();
        host.Error.WriteLine(Summary.Of(run, shown, run.Findings.Count(IsWanted) - unlisted.Count(IsWanted), wanted[true].Count()));
        run.Tally.Sentences().ToList().ForEach(host.Error.WriteLine);
        if (change?.After is null && !_preview.IsGiven(arguments))
        {
            NewerComments.Sentences(shown, checker.LibraryFor, host.DisplayPath, cancellation).ForEach(host.Error.WriteLine);
        }

        if (fixes is not null)
        {
            FixSummary.Write(fixes, isPreview: false, host);
        }

        return StatusOf(run, fixes, isNegative: shown.Exists(finding => finding.Severity >= Severity.Warning));

        // SPEC100 is always shown, since it means that the rules asked for may have gone unchecked.
        bool IsWanted(ReportedFinding finding) => finding.Severity >= selection.LeastSeverity
            && (selection.Rules.Count == 0 || selection.Rules.Contains(finding.Rule.Id) || finding.Rule == Rule.UnusableInput);
    }

    private static ExitStatus StatusOf(CheckRun run, FixBatch? fixes, bool isNegative) =>
        run.Unreadable.Count > 0 || fixes?.Refused.Count > 0 ? ExitStatus.CouldNotRun
        : isNegative ? ExitStatus.Negative
        : ExitStatus.Success;

    private static ExitStatus Preview(FixBatch fixes, CheckRun run, ToolHost host)
    {
        foreach (var file in fixes.Files)
        {
            UnifiedDiff.Write(file, host);
        }

        host.Out.Flush();
        FixSummary.Write(fixes, isPreview: true, host);
        return StatusOf(run, fixes, isNegative: fixes.Files.Count > 0);
    }

    private static bool IsGiven(ParseResult arguments, Option option) => arguments.GetResult(option) is { Implicit: false };

    private string BaselineInEffect(ParseResult arguments, ToolHost host) =>
        BaselineFile.InEffect(_sources.SpecFolder(arguments, host)).FirstOrDefault()
            ?? throw new ToolException($"{_updateBaseline.Name} needs {_baseline.Name} FILE, or a baseline in the .webspec folder.");

    private CheckRun WithPullRequest(CheckRun run, ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var (before, after) = _sources.PreviewFor(run, _preview, arguments, host, cancellation);
        host.Error.WriteLine("webspec: Only the findings that the pull request would bring are shown.");
        return PreviewCheck.NewIn(
            _sources.Recheck(run, after, arguments, host, cancellation), _sources.Recheck(run, before, arguments, host, cancellation));
    }

    private void RefuseContradictions(ParseResult arguments)
    {
        if (_preview.IsGiven(arguments)
            && Array.Find<Option>([_fix, _diff, _baseline, _updateBaseline], option => IsGiven(arguments, option)) is { } writing)
        {
            throw new ToolException($"A pull request has not landed yet, so --pr cannot go with {writing.Name}.");
        }

        if (_change.Given(arguments) is { } change
            && (_preview.IsGiven(arguments) ? "--pr" : Array.Find([_fix, _diff, _updateBaseline], arguments.GetValue)?.Name) is { } whole)
        {
            throw new ToolException($"{whole} works on whole files, so it cannot go with {change}.");
        }

        if (arguments.GetValue(_noBaseline) && (IsGiven(arguments, _baseline) || arguments.GetValue(_updateBaseline)))
        {
            throw new ToolException($"{_noBaseline.Name} cannot go with {_baseline.Name} or {_updateBaseline.Name}.");
        }

        if (Array.Find([_markTodo, _unsafe], arguments.GetValue) is { } ofFixing && !arguments.GetValue(_fix) && !arguments.GetValue(_diff))
        {
            throw new ToolException($"{ofFixing.Name} needs {_fix.Name} or {_diff.Name}.");
        }

        if (arguments.GetValue(_diff)
            && Array.Find<Option>([_format, _baseline, _updateBaseline], option => IsGiven(arguments, option)) is { } other)
        {
            throw new ToolException($"{_diff.Name} prints a patch instead of findings, so it cannot be used with {other.Name}.");
        }
    }

    /// <summary>Whoever names a rule means it whatever its severity, unless they name a severity too.</summary>
    private FixSelection SelectionOf(ParseResult arguments)
    {
        var rules = arguments.GetValue(_rules) ?? [];
        var least = rules.Length > 0 && !IsGiven(arguments, _severity) ? Severity.Hidden : arguments.GetValue(_severity);
        return new(least) { Rules = rules, MarksTodo = arguments.GetValue(_markTodo), AllowsUnsafe = arguments.GetValue(_unsafe) };
    }

    private static BaselineFile Record(BaselineFile old, CheckRun run, ToolHost host)
    {
        var baseline = old.Record(run);
        host.Error.WriteLine($"Recorded {Counts.Of(baseline.Count, "finding")} in {host.DisplayPath(baseline.FilePath)}.");
        return baseline;
    }

    private static void Write(OutputFormat format, List<ReportedFinding> findings, CheckRun run, FixBatch? fixes, ToolHost host)
    {
        switch (format)
        {
            case OutputFormat.Json:
                host.Out.WriteJson(json => JsonReport.Write(json, findings, run, fixes, host.DisplayPath));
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
