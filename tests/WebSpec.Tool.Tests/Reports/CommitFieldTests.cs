using System.Text.Json;
using WebSpec.Core.Findings;
using WebSpec.Core.History;
using WebSpec.Core.Results;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reports;

namespace WebSpec.Tool.Tests.Reports;

public class CommitFieldTests
{
    private static readonly string Root = Path.GetTempPath();

    private static readonly Finding Plain = new(Rule.ChangedStep, default, "It differs.");

    private static readonly ReportedFinding[] Findings = Array.ConvertAll(
        [
            Plain with
            {
                Confidence = Confidence.Proven,
                Commits =
                    [new SpecCommit(0, "abc123", "2025-02-26", "Normative: Steep longer", CommitKind.Normative, "https://tea.example/c")],
            },
            Plain,
        ],
        finding => new ReportedFinding(Path.Combine(Root, "Tea.cs"), finding, Severity.Warning, default));

    [Fact]
    public void Json_gives_commits_and_confidence_where_a_finding_has_them() => AssertFields(
        [.. Written(json => JsonReport.Write(json, Findings, new([], Findings, []), null, path => path))
            .GetProperty("findings").EnumerateArray()]);

    [Fact]
    public void Sarif_gives_them_as_properties() => AssertFields(
    [
        .. Written(json => new SarifReport(json, Root).Write(Findings, [])).GetProperty("runs")[0].GetProperty("results").EnumerateArray()
            .Select(result => result.GetProperty("properties")),
    ]);

    private static void AssertFields(JsonElement[] findings)
    {
        Assert.Equal("proven", findings[0].GetProperty("confidence").GetString());
        Assert.Equal(
            ["abc123 2025-02-26 Normative: Steep longer normative https://tea.example/c"],
            findings[0].Rows("commits", "id", "date", "subject", "kind", "url"));
        Assert.False(findings[1].TryGetProperty("commits", out _));
    }

    private static JsonElement Written(Action<Utf8JsonWriter> write)
    {
        using var text = new StringWriter();
        text.WriteJson(write);
        return JsonSerializer.Deserialize<JsonElement>(text.ToString());
    }
}
