using System.Text.Json;
using WebSpec.Analyzers;
using WebSpec.Core.Fixes;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Reports;

internal static class JsonReport
{
    public static void Write(
        Utf8JsonWriter json,
        IEnumerable<ReportedFinding> findings,
        CheckRun run,
        FixBatch? fixes,
        Func<string, string> displayPath)
    {
        json.WriteStartObject();
        json.WriteStartArray("findings");
        foreach (var finding in findings)
        {
            WriteFinding(json, finding, displayPath(finding.Path), fixes?.HazardOf(finding));
        }

        json.WriteEndArray();
        json.WriteStartArray("unreadable");
        foreach (var (path, cause) in run.Unreadable)
        {
            json.WriteStartObject();
            json.WriteString("path", displayPath(path));
            json.WriteString("cause", cause);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteTally(run.Tally);
        json.WriteEndObject();
    }

    private static void WriteFinding(Utf8JsonWriter json, ReportedFinding finding, string path, Hazard? held)
    {
        json.WriteStartObject();
        json.WriteString("rule", finding.Rule.Id);
        json.WriteString("severity", finding.Severity.Name());
        json.WriteString("path", path);
        json.WriteNumber("line", finding.Line);
        json.WriteNumber("column", finding.Column);
        json.WriteNumber("endLine", finding.EndLine);
        json.WriteNumber("endColumn", finding.EndColumn);
        json.WriteString("message", finding.Finding.Message);
        json.WriteStringIfAny("heldBack", held?.Name);
        foreach (var (key, value) in FindingDiagnostics.FieldsOf(finding.Finding))
        {
            json.WriteString(key, value);
        }

        if (finding.Finding.Commits.Count > 0)
        {
            json.WriteCommits(finding.Finding.Commits);
        }

        json.WriteEndObject();
    }
}
