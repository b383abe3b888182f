using WebSpec.Core.Snapshots.Format;
using static WebSpec.Tool.Tests.LaundryRepository;

namespace WebSpec.Tool.Tests.Coverage;

public sealed class CoverageCommandTests : IDisposable
{
    private static readonly string[] Figures = ["total", "done", "todo", "drifted", "missing", "percent"];

    private readonly LaundryRepository _repository = new();

    public CoverageCommandTests() => _repository.WritePress();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void Each_step_has_a_state_and_the_places_of_its_comments()
    {
        var json = _repository.Json("coverage", "src");
        var algorithm = json.First("specs").First("algorithms");

        Assert.All([json, json.First("specs"), algorithm], level => Assert.Equal("4 1 1 1 1 25", level.Row(Figures)));
        Assert.Equal(
            ["1 done [src/Press.cs:6]", "2 todo [src/Press.cs:8]", "3 missing []", "4 drifted [src/Press.cs:10]"],
            algorithm.Rows("steps", "number", "state", "at"));
        Assert.Equal(["src/Press.cs 3 Press.Iron"], algorithm.Rows("members", "path", "line", "member"));
    }

    [Fact]
    public void Text_and_Markdown_have_a_row_for_each_algorithm()
    {
        Assert.Equal(
            [
                "IRONING (2026-02-01)",
                "ALGORITHM     STEPS  DONE  TODO  DRIFTED  MISSING  COVERAGE  CODE",
                "IRONING#iron  4      1     1     1        1        25%       src/Press.cs:3",
                "What was checked",
                "  Citations: 1 checked.",
                "  Step comments: 3 checked.",
                "1 of 4 steps done (25%), 1 TODO, 1 drifted, 1 missing, in 1 algorithm.",
            ],
            _repository.Run("coverage").Lines);
        Assert.Contains(
            $"| [`IRONING#iron`]({Iron}) | 4 | 1 | 1 | 1 | 1 | 25% | src/Press.cs:3 |",
            _repository.Run("coverage", "--format", "markdown").Lines);
    }

    [Fact]
    public void Files_in_any_language_share_an_algorithm_and_no_step_counts_twice()
    {
        _repository.Folder.Write(
            "src/press.py", $"# {Iron}\ndef iron():\n    # 1. Rinse shirt once.\n    a()\n    # 2. Wash shirt.\n    b()\n");

        Assert.Equal("4 2 0 1 1 50", _repository.Json("coverage").Row(Figures));
    }

    [Theory]
    [InlineData("commented", "IRONING 4,LAUNDRY 0")]
    [InlineData("cited", "IRONING 4,LAUNDRY 5")]
    [InlineData("all", "IRONING 7,LAUNDRY 26")]
    public void The_choice_of_algorithms_sets_the_total(string choice, string totals)
    {
        _repository.WriteMember("src/Tub.cs", "Rinse", Rinse);

        Assert.Equal(totals.Split(','), _repository.Json("coverage", "--algorithms", choice).Rows("specs", "spec", "total"));
    }

    [Fact]
    public void Each_list_of_an_anchor_has_its_own_code()
    {
        const string Dial = "https://dial.example/#dial";
        var spec = MadeUpSpec.Parse("DIAL", "https://dial.example/", "#dial\n1 Read the needle's angle.\n---\n1 Turn the knob to value.");
        _repository.Folder.Write(".webspec/DIAL.webspec", SnapshotWriter.Write(spec));
        _repository.WriteMember("dial/Getter.cs", "Get", Dial, "1. Read the needle's angle.");
        _repository.WriteMember("dial/Setter.cs", "Set", Dial, "1. Turn the knob to value.");

        var lists = _repository.Json("coverage", "dial").First("specs").GetProperty("algorithms").EnumerateArray();

        Assert.Equal(
            ["list 1 Getter.Get", "list 2 Setter.Set"],
            lists.Select(list => $"{list.Row("label")} {Assert.Single(list.Rows("members", "member"))}"));
    }

    [Fact]
    public void What_is_not_counted_is_said()
    {
        _repository.WriteMember("src/Tub.cs", "Rinse", Rinse);
        _repository.WriteMember("src/Lost.cs", "Dry", SampleSpec.Url + "#tumble-dry");
        _repository.WriteMember("tests/Shirts.cs", "Washes", Iron, "2. Wash shirt.");

        var output = _repository.Run("coverage").Output;

        Assert.Contains("1 cited algorithm with no step comment", output);
        Assert.Contains("1 step comment in tests", output);
        Assert.Contains("1 URL that the snapshot lacks", output);
        Assert.Contains("1 of 4 steps done", output);
        Assert.Equal("2", _repository.Json("coverage", "--include-tests").Row("done"));
        Assert.Equal("1", _repository.Json("coverage", "tests").Row("done"));
    }

    [Fact]
    public void A_spec_can_be_chosen_or_ignored()
    {
        _repository.WriteMember("src/Tub.cs", "Rinse", Rinse, "1. Drain the soapy water from machine.");
        Assert.Equal(["LAUNDRY"], _repository.Json("coverage", "--spec", "laundry").Rows("specs", "spec"));

        _repository.Folder.Write(".editorconfig", "root = true\n[*]\nwebspec_ignored_specs = LAUNDRY\n");
        Assert.Equal(["IRONING"], _repository.Json("coverage", "--algorithms", "all").Rows("specs", "spec"));
    }

    [Theory]
    [InlineData("25", 0, "")]
    [InlineData("24,5%", 0, "")]
    [InlineData("25.01", 1, "webspec: Coverage is 25%, and 25.01% is required.\n")]
    public void Fail_under_holds_the_exact_share_against_a_threshold(string threshold, int status, string error)
    {
        var result = _repository.Run("coverage", "--fail-under", threshold, "--format", "json");

        Assert.Equal((status, error, $"{status == 0}"), (result.Status, result.Error, result.Json.Row("passed")));
    }

    [Fact]
    public void Code_with_no_steps_passes_no_threshold()
    {
        _repository.Folder.Write("other/Empty.cs", "class Empty;");

        Assert.Equal(0, _repository.Run("coverage", "other").Status);
        Assert.Equal(1, _repository.Run("coverage", "other", "--fail-under", "1").Status);
    }

    [Fact]
    public void A_damaged_snapshot_is_named()
    {
        _repository.Folder.Write(".webspec/IRONING.webspec", "<<<<<<< ours\n");

        Assert.Contains(".webspec/IRONING.webspec(1): warning SPEC100", _repository.Run("coverage").Error);
    }

    [Theory]
    [InlineData("nowhere", "There is no file or folder")]
    [InlineData("--fail-under 101", "Use a number from 0 to 100.")]
    [InlineData("--fail-under NaN", "Use a number from 0 to 100.")]
    [InlineData("--spec IRONNG", "Did you mean IRONING?")]
    [InlineData("--html src", "is a folder or a source file")]
    [InlineData("--html src/Press.cs", "is a folder or a source file")]
    [InlineData("--html src/Press.cs/page.html", "src/Press.cs/page.html cannot be written")]
    public void Bad_input_is_status_2_and_harms_nothing(string line, string cause)
    {
        var result = _repository.Run(["coverage", .. line.Split(' ')]);

        Assert.Equal(2, result.Status);
        Assert.Contains(cause, result.Error);
        Assert.StartsWith("class Press", File.ReadAllText(_repository.Folder["src/Press.cs"]));
    }
}
