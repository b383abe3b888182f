using System.Text.Json;
using WebSpec.Core.Findings;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reports;
using static WebSpec.Tool.Tests.KettleRepository;

namespace WebSpec.Tool.Tests.Reports;

public sealed class ReportTests : IDisposable
{
    private readonly KettleRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void Json_has_the_fields_of_the_contract()
    {
        _repository.Write("src/Kettle.cs", Drifted.Replace("not null", "null").Replace("// 3.", "// 4."));

        var finding = Assert.Single(_repository.Tool.Run("check", "--format", "json").Json.GetProperty("findings").EnumerateArray());

        Assert.Equal(
            ["SPEC004", "warning", "src/Kettle.cs", "10", "12", KettleSpec.Boil, "4", "3"],
            new[] { "rule", "severity", "path", "line", "column", "url", "step", "expectedStep" }
                .Select(name => $"{finding.GetProperty(name)}"));
        Assert.StartsWith("Set kettle", finding.GetProperty("expectedText").GetString());
    }

    [Fact]
    public void Sarif_names_the_rule_and_the_place()
    {
        _repository.Write("green tea/#1 é.cs", Drifted);

        var log = _repository.Tool.Run("check", "--format", "sarif").Json;

        var run = log.GetProperty("runs")[0];
        var result = Assert.Single(run.GetProperty("results").EnumerateArray());
        var rule = run.GetProperty("tool").GetProperty("driver").GetProperty("rules")[result.GetProperty("ruleIndex").GetInt32()];
        var place = result.GetProperty("locations")[0].GetProperty("physicalLocation");
        var artifact = place.GetProperty("artifactLocation");
        var root = run.GetProperty("originalUriBaseIds").GetProperty($"{artifact.GetProperty("uriBaseId")}").GetProperty("uri");
        Assert.Equal("2.1.0 SPEC003 warning", $"{log.GetProperty("version")} {rule.GetProperty("id")} {result.GetProperty("level")}");
        Assert.Equal("green%20tea/%231%20%C3%A9.cs", artifact.GetProperty("uri").GetString());
        Assert.Equal(_repository.Folder["green tea/#1 é.cs"], new Uri($"{root}{artifact.GetProperty("uri")}").LocalPath);
        var region = place.GetProperty("region");
        Assert.Equal("8,12", $"{region.GetProperty("startLine")},{region.GetProperty("startColumn")}");
    }

    [Fact]
    public void A_sarif_message_holds_no_placeholder_or_link()
    {
        var finding = new Finding(Rule.ChangedStep, default, "Pour {0} into [[Cup]](1).");
        using var output = new StringWriter();

        output.WriteJson(json => new SarifReport(json, _repository.Folder.Path)
            .Write([new ReportedFinding(_repository.Folder["A.cs"], finding, Severity.Info, default)], []));

        var result = JsonSerializer.Deserialize<JsonElement>(output.ToString()).GetProperty("runs")[0].GetProperty("results")[0];
        Assert.Equal("Pour {{0}} into [[Cup]] (1).", result.GetProperty("message").GetProperty("text").GetString());
        Assert.Equal("note", result.GetProperty("level").GetString());
    }

    [Fact]
    public void GitHub_annotations_are_escaped_and_relative_to_the_workspace()
    {
        _repository.Write("src/50%,hot.cs", Drifted);
        var tool = new ToolRunner(_repository.Folder["src"]) { Variables = { ["GITHUB_WORKSPACE"] = _repository.Folder.Path } };

        var lines = tool.Run("check", "--format", "github", "--severity", "info").Lines;

        Assert.Collection(
            lines,
            line => Assert.StartsWith("::notice file=src/50%25%2Chot.cs,line=3,", line),
            line => Assert.StartsWith("::warning file=src/50%25%2Chot.cs,line=8,endLine=8,col=12,endColumn=60,title=SPEC003%3A ", line));
    }
}
