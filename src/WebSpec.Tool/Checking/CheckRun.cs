using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Checking;

/// <summary>The result of checking many files.</summary>
/// <param name="Files">Those that could be read, in order.</param>
/// <param name="Findings">Theirs, and each problem of a setting or snapshot once, by path and position.</param>
/// <param name="Unreadable">The files and folders that were left out.</param>
internal sealed record CheckRun(
    IReadOnlyList<CheckedFile> Files,
    IReadOnlyList<ReportedFinding> Findings,
    IReadOnlyList<UnreadablePath> Unreadable)
{
    public CheckTally Tally => CheckTally.Sum([.. Files.Select(file => file.Tally)]);

    /// <summary>Checks the files on all cores.</summary>
    /// <param name="sources">What to check.</param>
    /// <param name="checker">How.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <param name="keepAnalyses">False saves the memory of each file's text and analysis, where only findings are wanted.</param>
    public static CheckRun Of(FoundSources sources, FileChecker checker, CancellationToken cancellation, bool keepAnalyses = true)
    {
        var files = new CheckedFile?[sources.Files.Count];
        var failures = new UnreadablePath?[files.Length];
        Cores.ForEach(files.Length, index =>
        {
            try
            {
                var file = checker.CheckFile(sources.Files[index], cancellation);
                files[index] = keepAnalyses ? file
                    : file with { Analysis = null, File = null, Findings = [.. file.Findings.Select(found => found.Detached())] };
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                failures[index] = UnreadablePath.Of(sources.Files[index], failure);
            }
        }, cancellation);

        var read = files.OfType<CheckedFile>().ToList();
        List<ReportedFinding> findings =
            [.. read.SelectMany(file => file.Findings), .. SettingProblems(read), .. SnapshotProblems(read, checker)];
        findings.RemoveAll(finding => finding.Severity == Severity.Off);
        findings.Sort(ReportedFinding.Compare);
        return new CheckRun(read, findings, [.. sources.Unreadable, .. failures.OfType<UnreadablePath>()]);
    }

    /// <summary>As in a build, each is reported on the first file that the setting governs.</summary>
    private static IEnumerable<ReportedFinding> SettingProblems(List<CheckedFile> files) => files
        .Where(file => !file.IsGenerated)
        .SelectMany(file => file.Configuration.Settings.Problems, (file, problem) => Problem(file.Path, 1, problem, file.Configuration))
        .DistinctBy(problem => problem.Finding.Message);

    private static IEnumerable<ReportedFinding> SnapshotProblems(List<CheckedFile> files, FileChecker checker) => files
        .DistinctBy(file => Path.GetDirectoryName(file.Path))
        .SelectMany(file => checker.LibraryFor(file.Path).Problems)
        .Distinct()
        .Select(problem => Problem(problem.Path, problem.Line, problem.Message, checker.Configs.For(problem.Path)));

    private static ReportedFinding Problem(string path, int line, string message, FileConfiguration configuration)
    {
        var start = new LinePosition(Math.Max(0, line - 1), 0);
        var finding = new Finding(Rule.UnusableInput, default, message);
        return new(path, finding, configuration.SeverityOf(finding.Rule), new(start, start));
    }
}
