using System.ComponentModel;
using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Explaining;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Calls;
using WebSpec.Tool.Lookup.Links;
using WebSpec.Tool.Lookup.Search;
using WebSpec.Tool.Lookup.Sections;
using WebSpec.Tool.Mapping;
using WebSpec.Tool.Mapping.Test262;
using WebSpec.Tool.Mapping.Traces;
using WebSpec.Tool.Reports;
using WebSpec.Tool.Reviews;
using WebSpec.Tool.Reviews.Commits;

namespace WebSpec.Tool.Mcp;

/// <summary>Each method is a tool, and gives the answer of the command of that name. The SDK makes its schema from the signature.</summary>
internal sealed class AgentTools(ProjectFolder project)
{
    private const int MostResults = 100;
    private const string RefHelp = "A spec URL with a fragment, or SPEC#anchor such as HTML#navigate.";
    private const string PathsHelp = "Files and folders, relative to the project's folder. Default: all of it.";
    private const string SpecHelp = "Only this spec, by its short name such as DOM or ECMA-262.";
    private const string PageHelp = "Which page of a long answer to give.";

    [Description("Gives a spec section's prose and numbered steps, with its parent and children. A spec's name alone gives its chapters.")]
    public string Query(
        [Description(RefHelp)] string @ref,
        [Description("Give the steps as they stood on this day, such as 2025-02-26.")] string? at = null,
        [Description(PageHelp)] int page = 1) =>
        LookUp(specs => at is null ? Section.Query(specs, @ref.Trim()) : Section.QueryAt(specs, @ref.Trim(), Day.Checked(at)), page);

    [Description("Lists the spec's commits that changed an algorithm, newest first, with their kinds and the words that changed.")]
    public string Log(
        [Description(RefHelp)] string @ref,
        [Description("Only the commits from this day on, such as 2025-02-26.")] string? since = null,
        [Description("List the commits that are marked editorial too.")] bool editorial = true,
        [Description(PageHelp)] int page = 1) =>
        LookUp(specs => AlgorithmLog.Of(specs, @ref.Trim(), since, editorial), page);

    [Description("Searches the specs' text. Definitions of the words come first.")]
    public string Search(
        [Description("The words to find.")] string text,
        [Description(SpecHelp)] string? spec = null,
        [Description("The most results, up to 100.")] int limit = SpecSearch.DefaultLimit,
        [Description(PageHelp)] int page = 1) => limit is >= 1 and <= MostResults
        ? LookUp(specs => SpecSearch.Find(specs, text, spec, limit), page)
        : throw new ToolException($"limit must be from 1 to {MostResults}.");

    [Description("Tells whether a spec has an anchor, and suggests near ones if not. Use it before you write a spec URL.")]
    public string Exists([Description(RefHelp)] string @ref, [Description(PageHelp)] int page = 1) =>
        LookUp(specs => Existence.Of(specs, @ref.Trim()), page);

    [Description("Lists what a spec section links to, and what links to it, across specs, with the steps that call, set or mention it.")]
    public string Refs(
        [Description(RefHelp)] string @ref,
        [Description("incoming, outgoing or both.")] string direction = "both",
        [Description("call or write, to list only the steps that call it or set it. "
            + "Then ref may also be a field such as [[PromiseState]].")]
        string? use = null,
        [Description(PageHelp)] int page = 1) => LookUp(
        specs => use is null
            ? CrossReferences.Of(specs, @ref.Trim(), Choose(direction, Enum.GetValues<LinkDirection>()), int.MaxValue)
            : StepUses.Of(specs, @ref.Trim(), Choose(use, [LinkUse.Call, LinkUse.Write]), int.MaxValue),
        page);

    [Description("Gives the shortest chains of calls from one algorithm to another, each hop with its step and conditions. "
        + "Without 'to', lists what the algorithm may throw, fire, queue or run as script.")]
    public string Trace(
        [Description(RefHelp)] string from,
        [Description(RefHelp)] string? to = null,
        [Description("Files and folders, relative to the project's folder, to show the code of each hop. Default: none.")]
        string[]? paths = null,
        [Description("The most chains, or effects of each kind, up to 100. 0 gives the usual number.")] int limit = 0,
        [Description(PageHelp)] int page = 1,
        CancellationToken cancellation = default)
    {
        var (run, remarks) = paths is null or [] ? (null, []) : project.Check(paths, keepAnalyses: true, cancellation);
        var question = new TraceQuestion(from.Trim(), to?.Trim())
        {
            Limit = limit == 0 ? null
                : limit is > 0 and <= MostResults ? limit
                : throw new ToolException($"limit must be from 0 to {MostResults}."),
            FindCode = run is null ? null : steps => new(run, steps, project.Root, project.DisplayPath, cancellation),
        };
        return run is null
            ? LookUp(specs => question.Answer(specs, cancellation), page)
            : Remarks([.. remarks, .. ProblemsOf(run)]).Append(DocumentOf(question.Answer(project.Specs(paths), cancellation))).Page(page);
    }

    [Description("Gives an algorithm's URL and steps as comments, to write its code under. "
        + "Take the TODO off each step that you implement.")]
    public string Scaffold(
        [Description(RefHelp)] string @ref,
        [Description("The source file whose language and comment style to follow, relative to the project's folder. It need not exist.")]
        string path = ScaffoldAnswer.DefaultFile,
        [Description(PageHelp)] int page = 1,
        CancellationToken cancellation = default) =>
        LookUp(specs => ScaffoldAnswer.Of(specs, @ref.Trim(), project.Within(path), project.NewChecker(), cancellation), page, [path]);

    [Description("Checks the spec URLs and numbered step comments in source files, and gives each finding with the spec's present text.")]
    public string Check(
        [Description(PathsHelp)] string[]? paths = null,
        [Description("The least severity to report: error, warning or info.")] string severity = "warning",
        [Description(PageHelp)] int page = 1,
        CancellationToken cancellation = default)
    {
        var least = Choose(severity, [Severity.Error, Severity.Warning, Severity.Info]);
        var (run, remarks) = project.Check(paths, keepAnalyses: false, cancellation);
        var shown = project.Unlisted(run).FindAll(finding => finding.Severity >= least);
        var listed = run.Findings.Count(finding => finding.Severity >= least) - shown.Count;
        var document = Remarks([.. remarks, Summary.Of(run, shown, listed), .. run.Tally.Sentences()]);
        foreach (var reported in shown)
        {
            document.Item(0, LineOf(reported));
            if (reported.Finding is { ExpectedStep: { } step, ExpectedText: { } text })
            {
                document.Item(1, $"{reported.Finding.Url} step {step}: {text}");
            }
        }

        return document.Page(page);
    }

    [Description("Lists the changes to the cited specs that the code may have missed, by commit where a spec has a history, "
        + "each with the places in the code that it concerns.")]
    public string Review(
        [Description(PathsHelp)] string[]? paths = null,
        [Description("A day such as 2025-02-26, or blame for the age of each member. Default: the text that the team has reviewed.")]
        string? since = null,
        [Description("Only these cited sections, each a spec URL with a fragment or SPEC#anchor.")] string[]? only = null,
        [Description("List editorial changes and renames too.")] bool all = false,
        [Description(PageHelp)] int page = 1,
        CancellationToken cancellation = default)
    {
        var start = ReviewStart.Parse(since?.Trim());
        var (run, remarks) = project.Check(paths, keepAnalyses: true, cancellation);
        var code = new ReviewedCode(
            run, project.Specs(paths), [.. (only ?? []).Select(one => one.Trim())], project.DisplayPath, (_, _) => { }, cancellation);
        return Remarks([.. remarks, .. ProblemsOf(run)]).Append(code.Review(start, all).ToDocument()).Page(page);
    }

    [Description("Says how a line of source was read, which step it was taken for and why, and whether its fix is safe.")]
    public string Explain(
        [Description("A source file, relative to the project's folder.")] string path,
        [Description("The line, counted from 1.")] int line,
        [Description(PageHelp)] int page = 1,
        CancellationToken cancellation = default) =>
        new SourceLine(path, line).Explain(project.Within(path), project.NewChecker(), project.DisplayPath, cancellation)
            .ToDocument().Page(page);

    [Description("Counts the steps of each algorithm that the code has done, marked TODO, let drift or left out.")]
    public string Coverage(
        [Description(PathsHelp)] string[]? paths = null,
        [Description(SpecHelp)] string? spec = null,
        [Description("Which to count: commented, cited, or all in the specs that are cited.")] string algorithms = "commented",
        [Description("Count the step comments in tests too.")] bool includeTests = false,
        [Description("What to list: algorithm, or feature for the widely available features with the least code.")] string by = "algorithm",
        [Description(PageHelp)] int page = 1,
        CancellationToken cancellation = default)
    {
        var (specs, scope) = (project.Specs(paths), Choose(algorithms, Enum.GetValues<CoverageScope>()));
        var unit = Choose(by, Enum.GetValues<CoverageUnit>());
        var name = spec is null ? null
            : specs.FindKnown(spec)?.Entry?.Info.Name ?? throw new ToolException(Misses.OfSpec(specs, spec).Message);
        var (run, remarks) = project.Check(paths, keepAnalyses: true, cancellation);
        var report = CoverageReport.Of(run, project.Root, project.DisplayPath, scope, name, includeTests, unit, cancellation);
        return Remarks([.. remarks, .. ProblemsOf(run)]).Append(report.ToDocument()).Page(page);
    }

    [Description("Shows the code and tests that cite a spec section, its steps with no code, and which algorithms it calls.")]
    public string Map(
        [Description(RefHelp)] string @ref,
        [Description(PathsHelp)] string[]? paths = null,
        [Description("A test262 folder within the project's, to list its tests too.")] string? test262 = null,
        [Description(PageHelp)] int page = 1,
        CancellationToken cancellation = default)
    {
        List<string> said = [];
        var suite = test262 is null ? null
            : Directory.Exists(project.Within(test262)) ? new Test262Folder(project.Within(test262), project.Root)
            : throw new ToolException($"'{test262}' is not a folder.");
        var map = SectionMap.Of(project.Specs(paths), @ref.Trim(), CheckCode, project.Root, project.DisplayPath, null, suite, cancellation);
        said.AddRange((map as SectionMap)?.Test262?.Problems.Select(problem => problem.Describe(project.DisplayPath)) ?? []);
        return Remarks(said).Append(DocumentOf(map)).Page(page);

        CheckRun CheckCode()
        {
            var (run, remarks) = project.Check(paths, keepAnalyses: true, cancellation);
            said = [.. remarks, .. ProblemsOf(run)];
            return run;
        }
    }

    private static T Choose<T>(string? given, T[] choices)
        where T : struct, Enum
    {
        var names = Array.ConvertAll(choices, choice => choice.ToString().ToLowerInvariant());
        return Array.IndexOf(names, given?.ToLowerInvariant()) is >= 0 and var index
            ? choices[index]
            : throw new ToolException($"'{given}' is not one of: {string.Join(", ", names)}.");
    }

    private static Document Remarks(IEnumerable<string> remarks) => remarks.Aggregate(new Document(), (all, one) => all.Paragraph(one));

    private static Document DocumentOf(IAnswer answer) =>
        answer is Miss miss ? new Document().Paragraph($"not found: {miss.Message}") : answer.ToDocument();

    /// <summary>A damaged snapshot would otherwise pass for a spec that has nothing.</summary>
    private string LookUp(Func<SpecLibrary, IAnswer> ask, int page, string[]? paths = null)
    {
        var specs = project.Specs(paths);
        var problems = specs.Problems.Select(problem => $"{project.DisplayPath(problem.Path)}({problem.Line}): {problem.Message}");
        return Remarks(problems).Append(DocumentOf(ask(specs))).Page(page);
    }

    private IEnumerable<string> ProblemsOf(CheckRun run) => run.Findings.Where(found => found.Rule == Rule.UnusableInput).Select(LineOf);

    private string LineOf(ReportedFinding found) =>
        $"{project.DisplayPath(found.Path)}({found.Line},{found.Column}): {found.Severity.Name()} {found.Rule.Id}: {found.Finding.Message}";
}
