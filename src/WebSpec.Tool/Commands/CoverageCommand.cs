using System.CommandLine;
using System.Globalization;
using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Coverage.Page;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class CoverageCommand : AnswerCommand
{
    private readonly SourceArguments _sources = new();
    private readonly SpecOption _spec = new() { Description = "Count this spec only." };
    private readonly Option<bool> _includeTests = new("--include-tests") { Description = "Count the step comments in tests too." };
    private readonly PageOption _html = new();
    private readonly PercentOption _failUnder = new("--fail-under", "Exit with 1 if a smaller share of the steps or requirements is done.");

    private readonly Option<bool> _requirements = new("--requirements")
    {
        Description = "List each MUST, SHOULD and MAY of the cited specs, in place of steps.",
    };

    private readonly ChoiceOption<CoverageScope> _scope = new(
        "--algorithms",
        "Which to count: those with a step comment, those that a URL cites, or all in the specs that are cited.",
        CoverageScope.Commented,
        Enum.GetValues<CoverageScope>());

    private readonly ChoiceOption<CoverageUnit> _unit = new(
        "--by",
        "What to list: algorithms, or the widely available features of the cited specs, those with the least code first.",
        CoverageUnit.Algorithm,
        Enum.GetValues<CoverageUnit>());

    public CoverageCommand()
        : base(
            "coverage",
            "Count the steps that are done, marked TODO, drifted and missing.",
            "webspec coverage src --html coverage.html",
            "webspec coverage src --by feature",
            "webspec coverage src tests --requirements --spec RFC9113 --html requirements.html",
            "webspec coverage src --spec URL --algorithms all --fail-under 80")
    {
        _sources.AddTo(this);
        Array.ForEach<Option>([_spec, _requirements, _scope, _unit, _includeTests, _failUnder, _html, Format], Add);
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var page = _html.PathIn(arguments, host);
        var library = ToolSpecs.ForChecking(_sources.SpecFolder(arguments, host));
        var spec = arguments.GetValue(_spec) is { } typed ? NameOf(typed, library) : null;
        if (arguments.GetValue(_requirements)
            && Array.Find<Option>([_scope, _unit, _includeTests], option => arguments.GetResult(option) is { Implicit: false })
                is { } ofSteps)
        {
            throw new ToolException($"{ofSteps.Name} is for steps, and cannot be used with --requirements.");
        }

        var run = _sources.Check(arguments, host, cancellation);
        run.ShowProblems(host);
        var (root, scope) = (_sources.ProjectFolder(arguments, host), arguments.GetValue(_scope));
        var (includeTests, unit) = (arguments.GetValue(_includeTests), arguments.GetValue(_unit));
        var failUnder = arguments.GetValue(_failUnder);
        if (arguments.GetValue(_requirements))
        {
            var traced = RequirementReport.Of(run, library, root, host.DisplayPath, spec) with { FailUnder = failUnder };
            return Finish(traced, traced.Total.AsSteps, "requirements", () => RequirementPage.Of(traced));
        }

        var report = CoverageReport.Of(run, root, host.DisplayPath, scope, spec, includeTests, unit, cancellation) with
        {
            FailUnder = failUnder,
        };
        return Finish(report, report.Total, "steps", () => CoveragePage.Of(report));

        ExitStatus Finish(IAnswer answer, StepCounts total, string counted, Func<string> html)
        {
            var status = Show(answer, arguments, host);
            host.Out.Flush();
            PageOption.Write(page, html, host);
            if (!answer.IsPositive)
            {
                var found = total.Total == 0 ? $"There are no {counted} to count" : $"Coverage is {total.PercentText()}";
                host.Error.WriteLine(string.Create(CultureInfo.InvariantCulture, $"webspec: {found}, and {failUnder}% is required."));
            }

            return status.UnlessIncomplete(run);
        }
    }

    private static string NameOf(string typed, SpecLibrary library) =>
        library.FindKnown(typed)?.Entry?.Info.Name ?? throw new ToolException(Misses.OfSpec(library, typed).Message);
}
