using WebSpec.Core.Findings;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;

namespace WebSpec.Tool.Reports;

/// <summary>The line that ends a check.</summary>
internal static class Summary
{
    public static string Of(CheckRun run, IReadOnlyList<ReportedFinding> shown, int inBaseline, int inherited = 0)
    {
        var counts = new[] { Severity.Error, Severity.Warning, Severity.Info, Severity.Hidden }
            .Where(severity => shown.Any(finding => finding.Severity == severity))
            .Select(severity => Counts.Of(shown.Count(finding => finding.Severity == severity), NounFor(severity)));
        var files = Counts.Of(run.Files.Count(file => !file.IsGenerated), "file");
        var summary = $"Checked {files}: {(shown.Count == 0 ? "nothing to report" : string.Join(", ", counts))}.";
        summary += inherited == 0 ? ""
            : $" {Counts.Of(inherited, "finding")} from before the change {(inherited == 1 ? "is" : "are")} not shown.";
        return inBaseline == 0 ? summary : $"{summary} The baseline lists {Counts.Of(inBaseline, "other finding")}.";
    }

    public static string Name(this Severity severity) => severity switch
    {
        Severity.Error => "error",
        Severity.Warning => "warning",
        Severity.Info => "info",
        _ => "hidden",
    };

    private static string NounFor(Severity severity) => severity >= Severity.Warning ? severity.Name() : $"{severity.Name()} finding";
}
