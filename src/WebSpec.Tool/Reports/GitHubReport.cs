using WebSpec.Core.Findings;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Reports;

/// <summary>The workflow commands by which GitHub Actions annotates a pull request.</summary>
internal static class GitHubReport
{
    public static void Write(IEnumerable<ReportedFinding> findings, ToolHost host)
    {
        foreach (var finding in findings)
        {
            var command = finding.Severity >= Severity.Warning ? finding.Severity.Name() : "notice";
            var file = EscapeProperty(PathInRepository(finding.Path, host));

            // Columns are allowed only within one line.
            var columns = finding.Line == finding.EndLine ? $",col={finding.Column},endColumn={finding.EndColumn}" : "";
            var title = EscapeProperty($"{finding.Rule.Id}: {finding.Rule.Title}");
            host.Out.WriteLine(
                $"::{command} file={file},line={finding.Line},endLine={finding.EndLine}{columns},"
                + $"title={title}::{Escape(finding.Finding.Message)}");
        }
    }

    /// <summary>GitHub takes a path from the repository's root, wherever the step runs.</summary>
    private static string PathInRepository(string path, ToolHost host) =>
        host.Variable("GITHUB_WORKSPACE") is { Length: > 0 } workspace && RealPath.IsWithin(path, workspace)
            ? Path.GetRelativePath(workspace, path).Replace(Path.DirectorySeparatorChar, '/')
            : host.DisplayPath(path);

    private static string Escape(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string EscapeProperty(string text) => Escape(text).Replace(":", "%3A").Replace(",", "%2C");
}
