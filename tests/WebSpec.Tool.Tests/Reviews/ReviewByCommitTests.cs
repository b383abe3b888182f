using WebSpec.Tool.Tests.Mcp;
using static WebSpec.Tool.Tests.Reviews.TeaRepository;

namespace WebSpec.Tool.Tests.Reviews;

public sealed class ReviewByCommitTests : IDisposable
{
    private const string Git = "apt-get install git";

    private readonly TeaRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void A_commit_is_one_entry_with_its_removed_steps_deleted_algorithms_and_new_callees()
    {
        var result = _repository.Run("review", "--since", "2020-06-01");

        Assert.Equal(1, result.Status);
        Assert.Equal($$"""
            Spec changes under this code
              {{Milk}}  TEA, 2022-01-01, {{_repository.IdOf(Milk)[..7]}}
                commit https://tea.example/commit/{{_repository.IdOf(Milk)}}
                TEA#add-milk was deleted  at Milk.cs:2 Tea.Milk
                  removed  1  Tip the jug over water.  at Milk.cs:4
                TEA#brew  at Brew.cs:2 Tea.Brew
                  removed  3  Perform AddMilk(water) with care.  at Brew.cs:8

              {{Strain}}  TEA, 2023-01-01, {{_repository.IdOf(Strain)[..7]}}
                commit https://tea.example/commit/{{_repository.IdOf(Strain)}}
                TEA#pour  at Pour.cs:2 Tea.Pour
                  #pour, list 1
                    changed  1  Tilt pot over {+Strainer(+}cup{+)+}.
                To implement: TEA#strainer  Strainer, which TEA#pour calls

            Editorial changes and renames: 2 commits. --all shows them.

            To review: 2 commits. 'webspec review --accept --commit ID' ticks a commit off.

            """, result.Output);
    }

    [Fact]
    public void The_JSON_has_the_commits_beside_the_earlier_fields()
    {
        var json = _repository.Run("review", "--since", "2020-06-01", "--format", "json").Json;

        Assert.Equal([$"{_repository.IdOf(Milk)} 2022-01-01 normative"], json.Rows("commits", "id", "date", "kind").Take(1));
        Assert.Equal(
            [Url + "add-milk Milk.cs:2", Url + "brew Brew.cs:2"],
            json.GetProperty("commits")[0].GetProperty("sections").EnumerateArray()
                .Select(section => $"{section.GetProperty("url")} {section.GetProperty("citedAt")[0]}"));
        Assert.Equal(["changed", "sections", "unchanged", "unrecorded"],
            json.EnumerateObject().Select(field => field.Name).Intersect(["changed", "unchanged", "sections", "unrecorded"]).Order());
    }

    [Fact]
    public void A_date_takes_in_its_own_day_and_all_shows_the_quiet_commits_last()
    {
        Assert.Equal([Strain], _repository.Listed("--since", "2023-01-01"));
        Assert.Equal([Milk, Strain, Reword, Rename], _repository.Listed("--since", "2020-06-01", "--all"));
        Assert.Equal([Milk], _repository.Listed("--since", "2020-06-01", "--only", "TEA#add-milk"));
        Assert.Equal(0, _repository.Run("review", "--since", "2023-01-02").Status);
    }

    [ProgramFact("git", Git)]
    public void With_blame_a_member_is_as_old_as_its_quotes_or_else_as_its_URL()
    {
        File.Delete(_repository.Folder["Milk.cs"]);
        _repository.Git.Commit("2022-06-01");
        Assert.Equal([Strain, Milk], _repository.Listed("--since", "blame"));

        _repository.WriteMember("Pour", "pour");
        File.Move(_repository.Folder["Pour.cs"], _repository.Folder["Uncommitted.cs"]);
        Assert.Equal([Milk], _repository.Listed("--since", "blame"));
    }

    [ProgramFact("git", Git)]
    public void Quotes_of_todays_text_outweigh_an_old_URL_and_code_that_was_touched_since_ranks_last()
    {
        _repository.Git.Commit("2020-06-01");
        Assert.Equal([Milk, Strain], _repository.Listed("--since", "blame"));

        _repository.WriteMember("Brew", "brew", OldSteps[0], "3. Return water.");
        _repository.WriteMember("Milk", "add-milk", "Nothing to do.");
        _repository.Git.Commit("2025-01-01");

        var output = _repository.Run("review", "--since", "blame").Output;
        Assert.Matches("(?s)Strain before.*has not been touched since.*Stop adding milk.*has been edited since", output);
        Assert.DoesNotContain("Brew.cs", output);
    }

    [ProgramFact("git", Git)]
    public void Code_of_unknown_age_is_named_and_the_answer_counts_as_incomplete()
    {
        var result = _repository.Run("review", "--since", "blame");

        Assert.Equal(2, result.Status);
        Assert.Matches("(?s)Stop adding milk.*Of unknown age, so not reviewed: .*Pour.cs:2. The cause: it is in no Git", result.Output);
        Assert.Equal(2, _repository.Run("init", "--since", "blame").Status);

        _repository.Git.Commit("2020-06-01");
        _repository.Git.Commit("2025-01-01");
        using var clone = new TemporaryFolder();
        _repository.Git.Run("clone", "-q", "--depth=1", new Uri(_repository.Folder.Path).AbsoluteUri, clone.Path);
        Assert.Contains("git fetch --unshallow", new ToolRunner(clone.Path).Run("review", "--since", "blame").Output);
    }

    [Fact]
    public void A_spec_with_no_history_is_named()
    {
        File.Delete(_repository.Folder[".webspec/TEA.history"]);

        Assert.Contains("No history, so not listed by commit: TEA.", _repository.Run("review", "--since", "2020-01-01").Output);
        Assert.Contains("No history, so recorded as of today: TEA.", _repository.Run("init", "--since", "2020-01-01").Output);
    }

    [Fact]
    public void A_commit_is_ticked_off_with_no_record_and_only_for_the_named_code()
    {
        Assert.Equal(0, _repository.Run("review", "Brew.cs", "--accept", "--commit", _repository.IdOf(Milk)[..7]).Status);
        Assert.DoesNotContain("Brew.cs", _repository.Run("review", "--since", "2020-06-01").Output);
        Assert.Equal([Milk, Strain], _repository.Listed("--since", "2020-06-01"));

        _repository.Run("review", "--accept", "--commit", _repository.IdOf(Milk));

        Assert.Equal([Strain], _repository.Listed("--since", "2020-06-01"));
        Assert.Empty(Directory.GetFiles(_repository.Folder[".webspec"], "*.review", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_damaged_tick_is_an_error_and_is_not_overwritten()
    {
        var path = _repository.Folder.Write(
            $".webspec/review/TEA/{_repository.IdOf(Milk)}.commit", "webspec-commit 1\n<<<<<<< HEAD\nend\n");

        Assert.Contains(".commit(2): The file is damaged", _repository.Run("review", "--since", "2020-06-01").Error);
        Assert.Equal(2, _repository.Run("review", "--accept", "--commit", _repository.IdOf(Milk)).Status);
        Assert.Contains("<<<<<<<", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("init --since 2020-06-01")]
    [InlineData("review --accept --from 2020-06-01")]
    public void A_record_of_an_earlier_day_is_reviewed_by_commit_until_each_is_ticked_off(string command)
    {
        File.Delete(_repository.Folder["Milk.cs"]);
        _repository.WriteMember("Brew", "brew", "Step 4.");
        Assert.Equal(0, _repository.Run(command.Split(' ')).Status);
        Assert.Equal([Milk, Strain], _repository.Listed());
        Assert.Equal(["SPEC013 Brew.cs", "SPEC004 Brew.cs", "SPEC013 Pour.cs"], Warnings());

        _repository.Run("review", "--accept", "--commit", _repository.IdOf(Strain));
        Assert.Equal([Milk], _repository.Listed());
        Assert.Equal(["SPEC013 Brew.cs", "SPEC004 Brew.cs"], Warnings());

        _repository.Run("review", "--accept", "--commit", _repository.IdOf(Milk));
        Assert.Equal(0, _repository.Run("review").Status);
        Assert.Equal(["SPEC004 Brew.cs"], Warnings());
    }

    [ProgramFact("git", Git)]
    public void Init_since_reads_no_number_as_older_than_its_line()
    {
        _repository.WriteMember("Brew", "brew", "Step 4.");
        _repository.Git.Commit("2020-06-01");
        _repository.WriteMember("Rebrew", "brew", "Step 3.");
        _repository.Git.Commit("2025-01-01");

        _repository.Run("init", "--since", "blame");
        _repository.Run("review", "--accept");

        Assert.Equal(["SPEC004 Brew.cs"], Warnings().Where(warning => warning.StartsWith("SPEC004", StringComparison.Ordinal)));
    }

    [Fact]
    public void Only_editorial_commits_since_the_review_are_SPEC007_and_one_line()
    {
        File.Delete(_repository.Folder["Milk.cs"]);
        _repository.WriteMember("Brew", "brew");
        _repository.Run("review", "--accept");
        _repository.History.Commit(
            "2025-01-01", "Editorial: Shorten", "#brew\n1 Let |water| be the result of boiling |kettle|.\n2 Infuse.");
        _repository.Publish();

        var (check, review) = (_repository.Run("check", "--severity", "info", "--fix"), _repository.Run("review"));

        Assert.Matches("info SPEC007: TEA#brew was only reworded .*'Editorial: Shorten'", Assert.Single(check.Lines));
        Assert.Equal(1, review.Status);
        Assert.Contains("Editorial changes and renames: 1 commit.", review.Output);
        Assert.DoesNotContain("TEA#brew", review.Output);
        Assert.Contains("Infuse", _repository.Run("review", "--all").Output);

        File.Delete(_repository.Folder[".webspec/TEA.history"]);
        Assert.Equal(["SPEC013 Brew.cs"], Warnings());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(150)]
    public void Markdown_is_a_task_list_in_which_each_commit_keeps_its_task_however_long_the_diffs_and_places_are(int morePlaces)
    {
        Enumerable.Range(0, morePlaces).ToList().ForEach(number => _repository.WriteMember($"BrewAgain{number}", "brew"));
        foreach (var year in Enumerable.Range(2030, 30))
        {
            var steps = Enumerable.Range(1, 20).Select(step => $"{step} Count to {step} while the kettle of {year} whistles on the stove.");
            _repository.History.Commit($"{year}-01-01", $"Normative: Ask @barista (#{year})", $"#brew\n{string.Join('\n', steps)}");
        }

        _repository.Publish();

        var markdown = _repository.Run("review", "--since", "2030-01-01", "--format", "markdown");

        Assert.InRange(markdown.Output.Length, 50_000, 65_536);
        Assert.Equal(
            30, markdown.Lines.Count(line => line.StartsWith("- [ ] **Normative: Ask @<!-- -->barista", StringComparison.Ordinal)));
        Assert.Contains("commits' steps do not fit here", markdown.Output);
    }

    [Fact]
    public async Task An_agent_can_give_since_and_only()
    {
        await using var agent = await Agent.StartAsync(_repository.Folder.Path);

        var answer = await agent.AskAsync("review", ("since", "2020-06-01"), ("only", (string[])["TEA#pour"]));

        Assert.Contains("Strain before pouring", answer);
        Assert.DoesNotContain("milk", answer);
    }

    [Theory]
    [InlineData("--since yesterday", "takes a date")]
    [InlineData("--since 2025-02-30", "takes a date")]
    [InlineData("--since blame --accept", "init --since")]
    [InlineData("--commit abcdef0", "--commit needs --accept")]
    [InlineData("--accept --commit abc", "first 4 digits")]
    [InlineData("--accept --commit 0000000", "No commit 0000000")]
    public void A_wrong_command_line_says_why_and_writes_nothing(string options, string cause)
    {
        var result = _repository.Run(["review", .. options.Split(' ')]);

        Assert.Equal((2, false), (result.Status, Directory.Exists(_repository.Folder[".webspec/review"])));
        Assert.Contains(cause, result.Error);
    }

    private string[] Warnings() => [.. _repository.Run("check", "--no-baseline", "--format", "json").Json.Rows("findings", "rule", "path")];
}
