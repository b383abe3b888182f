using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Coverage;

/// <summary>Hands the result of a check to the commands that count and list, rather than report findings.</summary>
internal static class CheckedCode
{
    /// <summary>The run must have kept its analyses.</summary>
    public static IEnumerable<AnalyzedFile> Analyzed(this IEnumerable<CheckedFile> files, Func<string, string> displayPath)
    {
        foreach (var file in files)
        {
            if (file.Analysis is { } analysis)
            {
                var lines = new Lazy<TextLineCollection>(() => SourceText.From(analysis.Source.Text).Lines);
                yield return new AnalyzedFile(displayPath(file.Path), analysis, offset => lines.Value.IndexOf(offset) + 1);
            }
        }
    }

    /// <summary>Says what could not be checked, which would otherwise pass for code that is not there.</summary>
    public static void ShowProblems(this CheckRun run, ToolHost host)
    {
        foreach (var problem in run.Findings.Where(finding => finding.Rule == Rule.UnusableInput))
        {
            host.Error.WriteLine($"{host.DisplayPath(problem.Path)}({problem.Line}): warning {problem.Rule.Id}: {problem.Finding.Message}");
        }
    }

    /// <summary>An answer that lacks some files is no answer.</summary>
    public static ExitStatus UnlessIncomplete(this ExitStatus status, CheckRun run) =>
        run.Unreadable.Count > 0 ? ExitStatus.CouldNotRun : status;
}
