namespace WebSpec.Tool.Tests.Changes;

/// <summary><c>log</c>, and dates as versions, on a team's spec with a history.</summary>
public sealed class HistoryCommandTests : IDisposable
{
    private static readonly MadeUpHistory Tea = new MadeUpHistory("TEA", "https://tea.example/")
        .Commit("2025-01-01", "Publish", "#brew Brew\n1. @boil Boil the water.\n2. Sing.\n3. Pour.\n#stew\n1. Stew it.\n#pot")
        .Commit("2025-02-01", "Editorial: reword", "#brew Brew\n1. @boil Boil some water.\n2. Sing.\n3. Pour.")
        .Commit("2025-03-01", "Normative: Hush", "#brew Brew\n1. @boil Boil some water.\n2. Pour.\n#serve\n1. Smile.", "stew")
        .Snapshot()
        .Commit("2025-04-01", "Normative: Pour first", "#brew Brew\n1. Pour.\n2. @boil Boil some water.");

    private readonly TemporaryFolder _folder = new();
    private readonly ToolRunner _tool;

    public HistoryCommandTests()
    {
        _folder.Write(".webspec/TEA.webspec", Tea.ToFiles().Snapshot);
        _folder.Write(".webspec/TEA.history", Tea.ToFiles().History);
        _tool = new(_folder.Path);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Log_lists_the_commits_newest_first_with_word_diffs()
    {
        var result = _tool.Run("log", "TEA#brew", "--since", "2025-02-01");

        Assert.Equal(0, result.Status);
        Assert.Matches(
            @"(?s)3 commits: 2 normative, 1 editorial\. Not shown: 1\..*2025-04-01 \w{7} Normative: Pour first.*newer than the snapshot"
            + @".*Normative: Hush.*removed +2 +Sing\..*moved +3 → 2.*Editorial: reword.*reworded 1  Boil \[-the-\]\{\+some\+\} water\.",
            result.Output);
    }

    [Fact]
    public void Log_in_json_has_each_commit_whole()
    {
        var commits = _tool.Run("log", "https://tea.example/#brew", "--no-editorial", "--format", "json").Json.GetProperty("commits");

        Assert.Equal(
            Tea.Commits.Reverse().Where(commit => commit.Order != 1)
                .Select(one => $"{one.Id} {one.Date} {one.Subject} {one.KindName} {one.Url}"),
            commits.EnumerateArray().Select(commit => string.Join(' ', commit.EnumerateObject().Take(5).Select(field => field.Value))));
        Assert.Equal("Sing.", commits[1].GetProperty("algorithms")[0].GetProperty("steps")[0].GetProperty("oldText").GetString());
    }

    [Fact]
    public void Log_takes_a_removed_id() => Assert.Matches(@"(?s)Normative: Hush.*deleted.*Stew it\.", _tool.Run("log", "TEA#stew").Output);

    [Theory]
    [InlineData("TEA#brew", "2025-01-31", "Boil the water.|Sing.|Pour.")]
    [InlineData("TEA#brew", "2025-02-01", "Boil some water.|Sing.|Pour.")]
    [InlineData("TEA#brew", "2030-01-01", "Pour.|Boil some water.")]
    [InlineData("TEA#stew", "2025-02-28", "Stew it.")]
    public void Query_at_a_date_gives_the_steps_of_that_day(string reference, string day, string steps) => Assert.Equal(
        steps.Split('|'),
        _tool.Run("query", reference, "--at", day, "--format", "json").Json.GetProperty("steps").EnumerateArray()
            .Select(step => step.GetProperty("text").GetString()));

    [Theory]
    [InlineData("log TEA#pot", 1, "TEA#pot has no steps")]
    [InlineData("log TEA#brow", 1, "has no anchor 'brow'")]
    [InlineData("query TEA#stew", 1, "has no anchor 'stew'. It was removed on 2025-03-01 by ")]
    [InlineData("log TEA#brew --since yesterday", 2, "'yesterday' is not a date")]
    [InlineData("query TEA#serve --at 2025-02-01", 1, "got its steps on 2025-03-01")]
    [InlineData("query TEA#brew --at 2024-01-01", 1, "begins on 2025-01-01")]
    [InlineData("query TEA#stew --at 2025-03-01", 1, "removed it on 2025-03-01")]
    [InlineData("query TEA#brew --at 2025-02-30", 2, "'2025-02-30' is not a date")]
    [InlineData("diff TEA --from 2025-2-1", 2, "'2025-2-1' is not a date")]
    [InlineData("diff TEA --from 2024-01-01", 2, "begins on 2025-01-01")]
    public void What_the_history_cannot_answer_is_said(string command, int status, string message)
    {
        var result = _tool.Run(command.Split(' '));

        Assert.Equal((status, ""), (result.Status, result.Output));
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public async Task An_agent_gets_the_log_and_the_steps_of_a_day()
    {
        await using var agent = await Mcp.Agent.StartAsync(_folder.Path);

        var log = await agent.AskAsync("log", ("ref", "TEA#brew"), ("since", "2025-02-01"), ("editorial", false));

        Assert.Equal(_tool.Run("log", "TEA#brew", "--since", "2025-02-01", "--no-editorial").Output.Trim(), log.Trim());
        Assert.Contains("Normative: Hush", log);
        Assert.Contains("Boil the water.", await agent.AskAsync("query", ("ref", "TEA#brew"), ("at", "2025-01-31")));
        Assert.Contains("is not a date", await agent.FailAsync("query", ("ref", "TEA#brew"), ("at", "then")));
    }

    [Fact]
    public void The_hover_gives_the_last_normative_change_that_the_snapshot_has()
    {
        using var editor = new Lsp.Editor();
        var buffer = editor.Open($"// {SampleSpec.Url}#wash\n// {SampleSpec.Url}#rinse\nclass Washer;\n");

        Assert.Matches(@"Last normative change: 2025-09-02 \[`\w{7}`\]\(https://\S+\) Normative: Remove soaking", buffer.Hover("#wash"));
        Assert.DoesNotContain("normative", buffer.Hover("#rinse"));
    }

    [Fact]
    public void Diff_takes_a_date_for_either_version()
    {
        var changes = _tool.Run("diff", "TEA", "--from", "2025-02-01", "--format", "json").Json.GetProperty("algorithms");

        Assert.Equal(
            ["brew changed", "serve added", "stew removed"],
            changes.EnumerateArray().Select(change => $"{change.GetProperty("anchor")} {change.GetProperty("change")}"));
        Assert.Contains("No algorithm changed.", _tool.Run("diff", "TEA", "--from", "2025-01-01", "--to", "2025-01-31").Output);
    }

    [Fact]
    public void A_review_is_accepted_from_a_date()
    {
        _folder.Write("Tea.cs", "class Tea\n{\n    // https://tea.example/#brew\n    void Brew()\n    {\n        // Step 3.\n    }\n}\n");

        Assert.Equal(0, _tool.Run("review", "--accept", "--from", "2025-02-01").Status);

        Assert.Contains("Sing.", File.ReadAllText(_folder[".webspec/review/TEA/brew.review"]));
    }

    [Fact]
    public void Specs_says_which_have_a_history_and_why_one_is_not_used()
    {
        Assert.True(HasHistory(_tool.Run("specs", "--format", "json")));
        _folder.Write(".webspec/TEA.webspec", Tea.ToFiles().Snapshot.Replace("Smile.", "Smile widely."));

        var result = _tool.Run("specs", "--format", "json");

        Assert.False(HasHistory(result));
        Assert.Contains("TEA.history(1): warning SPEC100: The history was made for another version of the snapshot.", result.Error);
        Assert.Contains("TEA.history(1): The history was made for another version", _tool.Run("log", "TEA#brew").Error);
        File.Delete(_folder[".webspec/TEA.history"]);
        Assert.Contains("TEA has no history here", _tool.Run("log", "TEA#brew").Error);

        static bool HasHistory(ToolResult specs) => specs.Json.GetProperty("specs").EnumerateArray()
            .Single(spec => spec.GetProperty("name").GetString() == "TEA").GetProperty("history").GetBoolean();
    }

    [Fact]
    public void A_name_that_exactly_one_anchor_has_is_a_reference()
    {
        var outline = "##a Infuse ( pot )\n1. Wait.\n#b Decant\n1. Tip.\n#c Decant\n1. Pour.";
        var jug = MadeUpSpec.Parse("JUG", "https://jug.example/", outline);
        _folder.Write(".webspec/JUG.webspec", Core.Snapshots.Format.SnapshotWriter.Write(jug));

        Assert.Equal("a", _tool.Run("query", "Infuse", "--format", "json").Json.GetProperty("anchor").GetString());
        Assert.Contains("Did you mean JUG#b or JUG#c?", _tool.Run("query", "Decant").Error);
        Assert.Contains("Did you mean JUG#a?", _tool.Run("query", "infuse").Error);
    }
}
