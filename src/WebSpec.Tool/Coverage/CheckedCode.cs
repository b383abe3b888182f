using System.CommandLine;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;
using WebSpec.Tool.Checking;
using WebSpec.Tool.CommandLine;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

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

    /// <summary>The folder whose specs are in effect for the first path, which may have a <c>.webspec</c> folder of its own.</summary>
    public static string SpecFolder(this SourceArguments sources, ParseResult arguments, ToolHost host) =>
        arguments.GetValue(sources.Paths) is [var first, ..] && TeamFolder.Find(host.FullPath(first)) is not null
            ? host.FullPath(first)
            : host.CurrentDirectory;

    /// <summary>The current folder, or the one above the first path if that lies elsewhere.</summary>
    public static string ProjectFolder(this SourceArguments sources, ParseResult arguments, ToolHost host) =>
        arguments.GetValue(sources.Paths) is [var first, ..] && !RealPath.IsWithin(host.FullPath(first), host.CurrentDirectory)
            ? host.FullPath(Path.Combine(first, ".."))
            : host.CurrentDirectory;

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
