using System.Globalization;
using WebSpec.Core.Findings;
using WebSpec.Tool.Checking;

namespace WebSpec.Tool.Check.Reports;

/// <summary>The line that ends a check.</summary>
internal static class Summary
{
    public static string Of(CheckRun run, IReadOnlyList<ReportedFinding> shown, int inBaseline)
    {
        var counts = new[] { Severity.Error, Severity.Warning, Severity.Info, Severity.Hidden }
            .Where(severity => shown.Any(finding => finding.Severity == severity))
            .Select(severity => Count(shown.Count(finding => finding.Severity == severity), NounFor(severity)));
        var files = Count(run.Files.Count(file => !file.IsGenerated), "file");
        var summary = $"Checked {files}: {(shown.Count == 0 ? "nothing to report" : string.Join(", ", counts))}.";
        return inBaseline == 0 ? summary : $"{summary} The baseline lists {Count(inBaseline, "other finding")}.";
    }

    public static string Count(int number, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{number:N0} {noun}{(number == 1 ? "" : "s")}");

    public static string Name(this Severity severity) => severity switch
    {
        Severity.Error => "error",
        Severity.Warning => "warning",
        Severity.Info => "info",
        _ => "hidden",
    };

    private static string NounFor(Severity severity) => severity >= Severity.Warning ? severity.Name() : $"{severity.Name()} finding";
}
