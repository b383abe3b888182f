using WebSpec.Core.Snapshots;
using static WebSpec.Tool.Tests.Reviews.BrewRepository;

namespace WebSpec.Tool.Tests.Reviews;

/// <summary>What <c>init</c> and <c>review --accept</c> write, and what they leave.</summary>
public sealed class RecordingTests : IDisposable
{
    private const string Later = "2031-02-03";
    private const string Boil = RecordPath + "boil.review";
    private const string Shifted = "Step 2. | Step 3: bail out when dry | Step 4. | Step 5.";

    private readonly BrewRepository _repository = new();

    private string Record => File.ReadAllText(_repository.Folder[Boil]);

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void An_id_that_stands_for_another_anchors_steps_has_a_file_of_its_own()
    {
        _repository.Folder.Write(".webspec/BREW.webspec", Snapshot(Later, $"#boil\n1 {Fill}\n#pour", anchor => anchor.Id == "pour"
            ? new Anchor("pour", AnchorKind.Plain) { StepsFrom = ["boil"] }
            : anchor with { Prose = "Boiling makes water safe." }));
        _repository.WritePour();
        _repository.Accept();

        Assert.StartsWith("Recorded 0 sections.", _repository.Run("review", "--accept").Error);
        Assert.Equal(0, _repository.Run("review").Status);
    }

    [Theory]
    [InlineData("Step 1: Let water be the result of filling kettle | Step 2: If water is null, then throw a TypeError | Step 3: cool")]
    [InlineData("Step 9. Return the whistle.")]
    [InlineData("Step 7. Set kettle's lid state to closed. | Step 8.")]
    public void Accepting_adds_no_warning_and_makes_no_fix_safe(string comments)
    {
        _repository.Publish(Later, "1 Wait.", "2 If |kettle| is empty:", $"2.1 {Fill}", $"2.2 {Check}", $"3 {Close}", $"4 {Return}");
        _repository.WriteCode(comments.Split(" | "));
        var before = Checked();

        _repository.Accept();

        Assert.Equal(before, Checked());

        (string, string) Checked() =>
            (_repository.Run("check", "--severity", "info", "--format", "json").Output, _repository.Run("check", "--diff").Output);
    }

    [ProgramFact("git", "apt-get install git")]
    public void Accepting_does_not_release_a_line_that_is_newer_than_the_spec()
    {
        var git = new GitRepository(_repository.Folder.Path);
        git.Commit();
        _repository.WriteCode("Step 2. Set kettle's lid state to closed.");
        git.Commit("2035-01-01");

        _repository.Accept();

        Assert.Equal("", _repository.Run("check", "--diff").Output);
        Assert.Contains("Step 3.", _repository.Run("check", "--diff", "--unsafe-fixes").Output);
    }

    [Fact]
    public void A_comment_that_is_renumbered_after_it_was_accepted_follows_the_next_change()
    {
        _repository.Accept();
        _repository.Publish(Later, Rinse, Fill, Check, Close, Return);
        _repository.Accept();
        _repository.Run("check", "--fix");
        _repository.Publish("2032-01-01", Rinse, Fill, Check, Close, "Wait for the bubbles.", Return);

        _repository.Run("check", "--fix");

        Assert.Equal(Shifted.Replace("5", "6"), _repository.Comments);
    }

    [Theory]
    [InlineData("init")]
    [InlineData("review --accept")]
    public void A_record_without_numbers_gets_those_of_its_own_text(string command)
    {
        AcceptWithoutNumbers();
        _repository.Publish(Later, Rinse, Fill, Check, Close, Return);

        _repository.Run(command.Split(' '));
        _repository.Run("check", "--fix");

        Assert.Equal((Shifted, command == "init" ? "SPEC013" : ""), (_repository.Comments, _repository.Warnings()));
    }

    [ProgramFact("git", "apt-get install git")]
    public void Git_tells_which_comments_were_renumbered_since_a_record_without_numbers()
    {
        var git = new GitRepository(_repository.Folder.Path);
        AcceptWithoutNumbers();
        git.Commit();
        _repository.Publish(Later, Rinse, Fill, Check, Close, Return);
        _repository.WriteCode("Step 1.", "Step 2: bail out when dry", "Step 4.", "Step 5.");
        git.Commit("2031-03-01");

        _repository.Accept();
        _repository.Run("check", "--fix");

        Assert.Equal(Shifted, _repository.Comments);
    }

    [Fact]
    public void Where_nothing_tells_what_the_numbers_mean_the_user_is_asked()
    {
        _repository.WriteCode("Step 2.");
        AcceptWithoutNumbers();
        _repository.Publish(Later, Rinse, Fill, Check, Close, Return);
        File.SetLastWriteTimeUtc(_repository.Folder["src/Kettle.cs"], DateTime.UtcNow.AddHours(1));
        var before = Record;

        var refused = _repository.Run("review", "--accept");

        Assert.Equal((1, before), (refused.Status, Record));
        Assert.Contains("'webspec review --accept --from recorded --only BREW#boil'", refused.Error);
        _repository.Accept("--from", "recorded", "--only", "BREW#boil");
        Assert.Equal("SPEC013, SPEC004 2>3", _repository.Warnings());
    }

    [ProgramFact("git", "apt-get install git")]
    public void A_sparse_checkout_keeps_the_record_of_what_it_lacks()
    {
        var git = new GitRepository(_repository.Folder.Path);
        _repository.WritePour("lib/Pot.cs");
        _repository.Folder.Write("lib/Urn.cs", $"class Urn {{\n// {Url}boil\nvoid Heat() {{\n// Step 3.\nShut();\n}} }}\n");
        _repository.Accept();
        git.Commit();
        git.Run("sparse-checkout", "set", "src", ".webspec");
        _repository.Publish(Later, Rinse, Fill, Check, Close, Return);

        Assert.Contains("because lib/Pot.cs is not checked out: 1.", _repository.Run("review", "--accept").Error);
        git.Commit();
        git.Run("sparse-checkout", "set", "src");
        Assert.Contains("'git sparse-checkout add .webspec'", _repository.Run("review", "--accept").Error);
        git.Run("sparse-checkout", "disable");

        Assert.Contains("Nothing to review. Unchanged: 2.\n", _repository.Run("review").Output);
        Assert.Contains("Step 3 of BREW#boil is step 4", _repository.Run("check", "lib").Output);
    }

    [Theory]
    [InlineData(".webspec/review")]
    [InlineData(".webspec/review/BREW")]
    public void A_record_that_cannot_be_listed_is_not_taken_for_an_empty_one(string path)
    {
        _repository.Folder.Write(path, "no folder");

        Assert.Contains("SPEC100", _repository.Warnings());
        Assert.All(["review", "review --accept", "init"], command =>
        {
            var result = _repository.Run(command.Split(' '));
            Assert.Equal((2, ""), (result.Status, result.Output));
            Assert.Contains("The review record cannot be read", result.Error);
        });
    }

    [Fact]
    public void From_the_right_file_corrects_a_wrong_date()
    {
        var outline = $"#boil\n1 {Fill}\n2 {Return}";
        _repository.Folder.Write("wrong.webspec", Snapshot("2099-01-01", outline));
        _repository.Folder.Write("right.webspec", Snapshot("2023-01-01", outline));
        _repository.Accept("--from", "wrong.webspec");

        _repository.Accept("--from", "right.webspec");

        Assert.Equal(["changed 2023-01-01"], _repository.Run("review", "--format", "json").Json.Rows("sections", "state", "from"));
    }

    [Fact]
    public void Init_records_one_folder_of_a_repository_and_later_the_next()
    {
        _repository.Folder.Write("src/Old.cs", $"// {Url}boyl\n");
        _repository.Folder.Write("lib/Old.cs", $"// {Url}puor\n");
        _repository.Folder.Write("lib/Urn.cs", _repository.Code.Replace("Kettle", "Urn"));
        _repository.WritePour("lib/Pot.cs");

        Assert.Equal(0, new RealTool(_repository.Folder.Path).Run("init", "src").Status);
        Assert.Equal([_repository.Folder[Boil]], Directory.GetFiles(_repository.Folder[RecordPath]));
        Assert.DoesNotContain("Urn", Record);
        Assert.StartsWith("lib/Old.cs", Assert.Single(_repository.Run("check").Lines));

        Assert.Equal(0, _repository.Run("init", "lib").Status);
        Assert.Matches("(?s)member Kettle.Boil.*member Urn.Boil", Record);
        Assert.Equal("", _repository.Warnings());
    }

    [Fact]
    public void The_Markdown_report_mentions_no_person_and_no_issue()
    {
        _repository.Accept();
        _repository.Publish(Later, Fill, Check, Close, Return, "Ask @barista about order #123, or write to tea@example.com.");

        Assert.Contains(
            "Ask @<!-- -->barista about order #<!-- -->123, or write to tea@example.com.",
            _repository.Run("review", "--format", "markdown").Output);
    }

    /// <summary>As <c>init</c> of version 0.2 recorded a bundled spec.</summary>
    private void AcceptWithoutNumbers()
    {
        _repository.Accept();
        _repository.Folder.Write(Boil, "webspec-review 1\n" + Record[Record.IndexOf("spec BREW", StringComparison.Ordinal)..]);
    }
}
