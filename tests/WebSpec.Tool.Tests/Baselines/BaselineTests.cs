using static WebSpec.Tool.Tests.KettleRepository;

namespace WebSpec.Tool.Tests.Baselines;

public sealed class BaselineTests : IDisposable
{
    private const string Name = "baseline.json";

    private readonly KettleRepository _repository = new();

    public BaselineTests() => _repository.Write("src/Kettle.cs", Drifted);

    private string Recorded => File.ReadAllText(_repository.Folder[Name]);

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void The_first_run_records_and_passes_and_later_ones_fail_only_on_new_findings()
    {
        var first = Check();
        var recorded = Recorded;
        _repository.Write("src/Kettle.cs", Drifted + "// https://kettle.example/#boyl");

        Assert.Equal((0, ""), (first.Status, first.Output));
        Assert.Equal(1, Check().Status);
        Assert.Equal(["src/Kettle.cs(14,4) warning SPEC001"], _repository.Findings("--baseline", Name, "--severity", "info"));
        Assert.Equal(recorded, Recorded);
    }

    [Fact]
    public void It_survives_moved_lines_rewrapping_a_renamed_file_a_newer_spec_and_another_current_directory()
    {
        Check();
        File.Delete(_repository.Folder["src/Kettle.cs"]);
        _repository.Write("src/Urn.cs", ("\n\n" + Drifted.Replace("null, then", "null,\n        //    then")).ReplaceLineEndings("\r\n"));
        _repository.Write(KettleSpec.Path, KettleSpec.Snapshot(date: "2031-05-06"));

        var result = new ToolRunner(_repository.Folder["src"]).Run("check", "--baseline", "../" + Name);

        Assert.Equal(
            new ToolResult(0, "", "Checked 1 file: nothing to report. The baseline lists 1 other finding.\n" + KettleRepository.Tally),
                result);
    }

    [Fact]
    public void A_copy_of_a_listed_finding_is_new()
    {
        Check();
        _repository.Write("src/Kettle.cs", Drifted + Drifted);
        _repository.Write("src/Copy.cs", Drifted);

        Assert.Equal(
            ["src/Copy.cs(8,12) warning SPEC003", "src/Kettle.cs(21,12) warning SPEC003"],
            _repository.Findings("--baseline", Name));
    }

    [Fact]
    public void Recording_anew_replaces_what_was_checked_and_keeps_the_rest()
    {
        _repository.Write("lib/Urn.cs", Drifted);
        Check();
        _repository.Write("src/Kettle.cs", "// https://kettle.example/#boyl");

        Assert.Equal(0, Check("src", "--update-baseline").Status);
        Assert.Equal(0, Check().Status);
        Assert.DoesNotContain("\"src/Kettle.cs\",\"rule\":\"SPEC003\"", Recorded);
    }

    [Fact]
    public void A_bad_setting_is_never_accepted()
    {
        _repository.Write(".editorconfig", "[*]\nwebspec_step_text = loud");

        Assert.Equal(["src/Kettle.cs(1,1) warning SPEC100"], _repository.Findings("--baseline", Name));
    }

    /// <summary>Teams have such files. Never change this text.</summary>
    [Fact]
    public void A_version_1_file_is_read()
    {
        _repository.Write(Name, "\uFEFF" + """
            {
              "webspecBaseline": 1,
              "findings": [
                {"path":"src/Kettle.cs","rule":"SPEC003","url":"https://kettle.example/#boil",
                 "text":"2. If water is not null, then throw a TypeError."}
              ]
            }
            """.ReplaceLineEndings("\r\n"));

        Assert.Equal(["src/Kettle.cs(3,8) info SPEC008"], _repository.Findings("--baseline", Name, "--severity", "info"));
    }

    [Theory]
    [InlineData("{\n<<<<<<< HEAD\n}", "baseline.json(2) cannot be used")]
    [InlineData("", "not valid JSON")]
    [InlineData("{\"name\": \"another tool's file\"}", "it needs \"webspecBaseline\"")]
    [InlineData("{\"webspecBaseline\": 1, \"findings\": [{\"path\": null}]}", "it needs")]
    [InlineData("{\"webspecBaseline\": 2}", "version 2")]
    public void A_file_that_is_no_baseline_is_refused_and_left_alone(string text, string cause)
    {
        _repository.Write(Name, text);

        var result = Check("--update-baseline");

        Assert.Equal((2, text), (result.Status, Recorded));
        Assert.Contains(cause, result.Error);
    }

    private ToolResult Check(params string[] args) => _repository.Tool.Run(["check", "--baseline", Name, .. args]);
}
