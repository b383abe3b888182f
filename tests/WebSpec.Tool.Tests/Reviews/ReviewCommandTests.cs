using WebSpec.Core.Records;
using WebSpec.Tool.Tests.Lsp;
using WebSpec.Tool.Tests.Mcp;
using static WebSpec.Tool.Tests.Reviews.BrewRepository;

namespace WebSpec.Tool.Tests.Reviews;

public sealed class ReviewCommandTests : IDisposable
{
    private const string Later = "2031-02-03";

    /// <summary>Released records must stay readable, and new ones must not differ for no reason.</summary>
    private const string Version1 = """
        webspec-review 1
        member Kettle.Boil
          1 is 1 at 8d57e66a
          4 is 4 at 8d57e66a
        spec BREW
          date 2030-01-01
        definition boil
          steps
            - Let |water| be the result of filling |kettle| from the tap.
            - If |water| is null, then throw a `TypeError`.
            - Set |kettle|'s lid state to closed.
            - Return the whistle of |kettle|.
          webidl undefined boil();
          > Boiling makes water safe.
        end

        """;

    private readonly BrewRepository _repository = new();

    private string[] Recorded => [.. Directory.GetFiles(_repository.Folder[RecordPath]).Select(path => Path.GetFileName(path)).Order()];

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void The_record_has_only_what_is_cited_and_a_later_date_alone_leaves_it()
    {
        _repository.WriteCode("Step 1.", "Step 4.");
        _repository.Accept();
        _repository.Publish(Later, Fill, Check, Close, Return);
        _repository.Accept();

        Assert.Equal(["boil.review"], Recorded);
        Assert.Equal(Version1, File.ReadAllText(_repository.Folder[RecordPath + "boil.review"]));
    }

    [Fact]
    public void It_lists_meaning_first_then_prose_and_WebIDL_then_what_is_not_recorded()
    {
        _repository.WritePour();
        _repository.Accept();
        (_repository.Prose, _repository.Idl, _repository.PourStep) =
            ("Boiling makes water hot.", "boolean boil();", "Tilt |pot| over |mug| and |cup|.");
        _repository.Publish(Later, Fill, Check, Close, Return);
        _repository.Folder.Write("src/Load.cs", $"// {SampleSpec.Url}#load");

        var result = _repository.Run("review");

        Assert.Equal(1, result.Status);
        Assert.Matches(
            @"(?s)BREW#pour: changed in meaning.*src/Pot.cs:2 Pot.Pour.*\{\+ ?mug and\+\}.*BREW#boil: prose or WebIDL changed"
            + @".*\[-safe-\]\{\+hot\+\}.*\[-undefined-\]\{\+boolean\+\}.*Not yet recorded.*LAUNDRY#load", result.Output);
        Assert.Equal(["changed pour", "prose boil"],
            _repository.Run("review", "--format", "json").Json.Rows("sections", "state", "anchor"));
        Assert.Contains("## BREW#pour", _repository.Run("review", "--format", "markdown").Output.Replace("\\", ""));
    }

    [Fact]
    public void Diff_has_prose_and_WebIDL_too()
    {
        File.Copy(_repository.Folder[".webspec/BREW.webspec"], _repository.Folder["old.webspec"]);
        (_repository.Prose, _repository.Idl) = ("Boiling makes water hot.", "boolean boil();");
        _repository.Publish(Later, Fill, Check, Close, Return);

        var result = _repository.Run("diff", "BREW", "src", "--from", "old.webspec", "--exit-code");

        Assert.Equal(1, result.Status);
        Assert.Matches(@"(?s)BREW#boil.*src/Kettle.cs:2.*\[-safe-\]\{\+hot\+\}.*\[-undefined-\]\{\+boolean\+\}", result.Output);
    }

    [Fact]
    public void A_citation_that_is_not_recorded_is_listed_and_is_nothing_to_review()
    {
        var result = _repository.Run("review", "--format", "json");

        Assert.Equal(0, result.Status);
        Assert.Equal(["boil"], result.Json.Rows("unrecorded", "anchor"));
    }

    [Fact]
    public void Only_accepts_one()
    {
        _repository.WritePour();
        _repository.Accept("--only", "BREW#pour");

        Assert.Equal(["pour.review"], Recorded);
    }

    [Fact]
    public void From_starts_at_an_older_text()
    {
        _repository.Folder.Write("old.webspec", Snapshot("2023-01-01", $"#boil\n1 {Fill}\n2 {Check}\n3 {Return}"));
        _repository.WriteCode("Step 3.");
        _repository.Accept();

        _repository.Accept("--from", "old.webspec");

        Assert.Equal("SPEC013, SPEC004 3>4", _repository.Warnings());
    }

    [Fact]
    public void Accepting_a_part_keeps_the_rest_and_drops_only_what_nothing_cites()
    {
        _repository.WritePour("lib/Pot.cs");
        _repository.Accept();

        _repository.Accept("src");
        Assert.Equal(["boil.review", "pour.review"], Recorded);

        File.Delete(_repository.Folder["lib/Pot.cs"]);
        _repository.Accept("src");
        Assert.Equal(["boil.review"], Recorded);
    }

    [Fact]
    public void A_damaged_snapshot_costs_no_record()
    {
        _repository.Accept();
        _repository.Folder.Write(".webspec/BREW.webspec", "damaged");

        _repository.Run("review", "--accept");

        Assert.Equal(["boil.review"], Recorded);
    }

    [Theory]
    [InlineData("--from bundled", "--from needs --accept")]
    [InlineData("--accept --html page.html", "cannot go with --accept")]
    [InlineData("--accept --only BREW#pour", "does not cite BREW#pour")]
    [InlineData("--accept --from nowhere", "is neither")]
    public void A_wrong_command_line_says_why_and_writes_nothing(string options, string cause)
    {
        var result = _repository.Run(["review", .. options.Split(' ')]);

        Assert.Equal((2, false), (result.Status, Directory.Exists(_repository.Folder[RecordPath])));
        Assert.Contains(cause, result.Error);
    }

    [ProgramFact("git", "apt-get install git")]
    public void Branches_that_accept_different_algorithms_merge()
    {
        var git = new GitRepository(_repository.Folder.Path);
        _repository.WritePour();
        git.Commit();
        git.Run("switch", "-q", "-c", "other");
        _repository.Accept("--only", "BREW#pour");
        git.Commit();
        git.Run("switch", "-q", "main");
        _repository.Accept("--only", "BREW#boil");
        git.Commit();

        git.Run("merge", "-q", "--no-edit", "other");

        Assert.Contains("Nothing to review. Unchanged: 2.", _repository.Run("review").Output);
    }

    [Fact]
    public async Task An_agent_and_a_hover_show_the_change()
    {
        _repository.Accept();
        _repository.Publish(Later, Fill, Check, Close, Return, Rinse);
        await using var agent = await Agent.StartAsync(_repository.Folder.Path);
        using var editor = new Editor();

        var buffer = editor.Open(_repository.Code, _repository.Folder["src/Kettle.cs"]);

        Assert.Matches("(?s)changed in meaning.*added.*limescale", await agent.AskAsync("review"));
        Assert.Matches("(?s)Since the review: changed in meaning.*added.*limescale.*Boiling makes", buffer.Hover(Url));
        Assert.Equal(["SPEC013"], buffer.Warnings());
    }

    [Theory]
    [InlineData("sec-Tea.prototype-%symbol.pour%", "sec-_tea.prototype-~25symbol.pour~25.review")]
    [InlineData("nul", "~6eul.review")]
    [InlineData("../pot_①", "~2e.~2fpot~5f~u2460.review")]
    public void A_files_name_suits_any_file_system_and_gives_its_anchor_back(string id, string name) =>
        Assert.Equal((name, id), (RecordNames.OfAnchor(id), RecordNames.AnchorIn(name)));

    [RealSpecsFact("cases")]
    public void The_labelled_numbers_all_move_and_no_other()
    {
        var cases = Path.Combine(Checkout.Shared, "cases", "numbers");
        using var copy = new TemporaryFolder();
        Array.ForEach(Directory.GetFiles(cases, "*.cs"), path => copy.Write(Path.GetFileName(path), File.ReadAllText(path)));
        var tool = new ToolRunner(copy.Path);
        tool.Run("review", "--accept", "--from", Path.Combine(Checkout.Shared, "spec-history", "older"));

        var found = tool.Run("check", "--format", "json", "--rule", "SPEC002,SPEC003,SPEC004,SPEC007,SPEC013,SPEC018").Json
            .GetProperty("findings").EnumerateArray().ToLookup(
                one => one.Row("path", "line"),
                one => one.TryGetProperty("expectedStep", out _) ? one.Row("rule", "expectedStep") : one.Row("rule"));
        var left = tool.Run("check", "--fix", "--rule", "SPEC004", "--format", "json").Json.Rows("findings", "heldBack");

        Assert.All(File.ReadLines(Path.Combine(cases, "labels.tsv")).Skip(1).Select(line => line.Split('\t')), row => Assert.Contains(
            string.Join(", ", found[$"{row[0]} {row[1]}"]),
            row[2] switch { "moved" => [$"SPEC004 {row[3]}"], "url-changed" => ["SPEC013", "SPEC007"], _ => (string[])[""] }));
        Assert.All(left, hazard => Assert.Equal("number-in-use", hazard));
        Assert.Equal("", tool.Run("check", "--diff").Output);
    }
}
