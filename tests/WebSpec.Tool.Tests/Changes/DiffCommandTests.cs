namespace WebSpec.Tool.Tests.Changes;

public sealed class DiffCommandTests : IDisposable
{
    private const string Load = SampleSpec.Url + "#load";
    private const string Page = "mirror/laundry.example/index.html";

    private static readonly string[] Report =
    [
        "LAUNDRY: 2026-01-15 → 2026-03-01",
        "LAUNDRY#load: changed",
        "  added    2  Open the door.",
        "  moved    2–3 → 3–4",
        "  reworded 3.1 → 4.1  If weight plus garment’s weight is greater than [-7000-]{+8000+}, then break.",
        "  moved    3.2–4 → 4.2–5",
        "LAUNDRY#rinse: changed",
        "  removed  2.1  Fill machine with cold water, and drain it.",
        "  moved    2.2 → 2.1",
        "Algorithms: 2 changed. Steps in those that stay: 1 added, 1 removed, 6 moved, 1 reworded.",
    ];

    private readonly LaundryRepository _repository = new();

    public DiffCommandTests() => _repository.Folder.Write(Page, SampleSpec.Html
        .Replace("2026-01-15", "2026-03-01")
        .Replace("15 January", "1 March")
        .Replace("7000", "8000")
        .Replace("<li data-md><p>Let <var>weight</var> be 0.", "<li><p>Open the door.<li><p>Let <var>weight</var> be 0.")
        .Replace("<li data-md><p>Fill <var>machine</var> with cold water, and drain it.</p>", "")
        .Replace("id=\"garment\"", "id=\"clothing\""));

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("mirror")]
    [InlineData(Page)]
    public void The_bundled_spec_is_held_against_rendered_pages(string to)
    {
        var result = _repository.Run("diff", "laundry", "--from", "bundled", "--to", to);

        Assert.Equal((0, ""), (result.Status, result.Error));
        Assert.Equal(Report, result.Lines);
    }

    [Fact]
    public void Update_ends_with_the_same_report_which_diff_gives_again()
    {
        Assert.Equal(Report, _repository.Run("update", "LAUNDRY", "--mirror", "mirror").Lines[1..]);

        Assert.Equal(Report, _repository.Run("diff", "LAUNDRY").Lines);
        Assert.Equal(Report, _repository.Run("diff", "LAUNDRY", "--to", ".webspec").Lines);
        Assert.Equal(Report, _repository.Run("diff", SampleSpec.Url, "--to", ".webspec/LAUNDRY.webspec").Lines);
        Assert.Single(_repository.Run("update", "LAUNDRY", "--mirror", "mirror").Lines);
    }

    [Fact]
    public void Json_and_Markdown_have_both_texts()
    {
        var json = _repository.Json("diff", "LAUNDRY", "--to", "mirror");

        Assert.Equal(["load changed", "rinse changed"], json.Rows("algorithms", "anchor", "change"));
        Assert.Equal(
            ["added - 2 - Open the door.", "moved 2 3 Let weight be 0. Let weight be 0."],
            json.First("algorithms").Rows("steps", "change", "oldNumber", "number", "oldText", "text")[..2]);
        Assert.Contains(
            "<del>7000</del><ins>8000</ins>",
            _repository.Run("diff", "LAUNDRY", "--to", "mirror", "--format", "markdown").Output);
    }

    [Theory]
    [InlineData("3.1. If weight plus garment's weight is greater than 7000, then break.")]
    [InlineData("4.1. If weight plus garment's weight is greater than 8000, then break.")]
    public void A_path_keeps_what_the_code_cites_whichever_version_it_follows(string comment)
    {
        _repository.WriteMember("src/Tub.cs", "Load", Load, "1. If basket is empty, then return 0.", comment);
        _repository.WriteMember("src/Sock.cs", "Weigh", SampleSpec.Url + "#garment");

        var lines = _repository.Run("diff", "LAUNDRY", "--to", "mirror", "src").Lines;

        Assert.Equal(["LAUNDRY#load: changed", "  cited at src/Tub.cs:3  Tub.Load"], lines[1..3]);
        Assert.Contains($"{Report[4]}  at src/Tub.cs:8", lines);
        Assert.DoesNotContain("LAUNDRY#rinse: changed", lines);
        Assert.Equal(["Anchors that are gone", $"  {SampleSpec.Url}#garment  at src/Sock.cs:3"], lines[^3..^1]);
        Assert.EndsWith("Changed and not cited: 1 algorithm.", lines[^1]);
        Assert.Equal(lines, _repository.Run("update", "LAUNDRY", "--mirror", "mirror", "--cited-in", "src").Lines[1..]);
    }

    [Fact]
    public void The_exit_code_tells_whether_anything_is_listed()
    {
        _repository.WritePress();

        Assert.Equal(1, _repository.Run("diff", "LAUNDRY", "--to", "mirror", "--exit-code").Status);
        Assert.Equal(0, _repository.Run("diff", "LAUNDRY", "--to", "mirror", "--exit-code", "src").Status);
        Assert.Equal("No algorithm changed.", _repository.Run("diff", "LAUNDRY", "--to", "bundled").Lines[^1]);
    }

    [Fact]
    public void Two_files_of_a_spec_that_is_not_in_effect_are_compared()
    {
        _repository.Folder.Write("old.webspec", KettleSpec.Snapshot());
        _repository.Folder.Write("new.txt", KettleSpec.Snapshot(lastStep: "Return the kettle's handle."));

        Assert.Contains(
            "  reworded 4  Return the kettle's [-whistle-]{+handle+}.",
            _repository.Run("diff", "KETTLE", "--from", "old.webspec", "--to", "new.txt").Lines);
    }

    [Theory]
    [InlineData("LANDRY --to mirror", "Did you mean LAUNDRY?")]
    [InlineData("IRONING", "IRONING is not bundled.")]
    [InlineData("LAUNDRY --to nowhere", "'nowhere' is neither 'bundled', a snapshot file nor a mirror folder.")]
    [InlineData("LAUNDRY --to .webspec/IRONING.webspec", "holds IRONING, not LAUNDRY.")]
    [InlineData("LAUNDRY --to notes.txt", "notes.txt(1): ")]
    [InlineData("LAUNDRY --to notes.html", "LAUNDRY cannot be read from 'notes.html'.")]
    [InlineData("IRONING --from mirror", "has no ironing.example")]
    [InlineData("LAUNDRY --to mirror nowhere", "There is no file or folder")]
    public void Bad_input_is_status_2(string line, string cause)
    {
        _repository.Folder.Write("notes.txt", "Buy soap.");
        _repository.Folder.Write("notes.html", "Buy soap.");

        var result = _repository.Run(["diff", .. line.Split(' ')]);

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(cause, result.Error);
    }

    [RealSpecsTheory("spec-history")]
    [InlineData("URL", "ends-in-a-number-checker added", "concept-host-parser changed")]
    [InlineData("DOM", "convert-nodes-into-a-node moved", "abortsignal-follow removed")]
    public void Real_history_has_its_known_changes_and_the_mirror_none(string spec, params string[] expected)
    {
        var older = Path.Combine(Checkout.Shared, "spec-history", "older");

        var changes = _repository.Json("diff", spec, "--from", older, "--to", Checkout.Mirror!).Rows("algorithms", "anchor", "change");

        Assert.All(expected, change => Assert.Contains(change, changes));
        Assert.Equal("False", _repository.Json("diff", spec, "--to", Checkout.Mirror!).Row("changed"));
    }
}
