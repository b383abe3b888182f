using static WebSpec.Tool.Tests.KettleRepository;

namespace WebSpec.Tool.Tests.Checking;

/// <summary><c>check --since</c> and <c>--staged</c>. The first commit has <c>Old.cs</c>, with one warning.</summary>
public sealed class ChangeCheckTests : IDisposable
{
    private const string HowToInstall = "apt-get install git";

    private static readonly string Right = Drifted.Replace("not null", "null");
    private static readonly string Other = Drifted.Replace("is not null", "is not empty");

    private readonly KettleRepository _repository = new();

    public ChangeCheckTests() => _repository.Write("Old.cs", Drifted);

    private GitRepository Git => new(_repository.Folder.Path);

    public void Dispose() => _repository.Dispose();

    [ProgramFact("git", HowToInstall)]
    public void Since_reports_committed_changed_and_untracked_code_but_not_what_only_moved()
    {
        Git.Commit();
        _repository.Write("src/Committed é.cs", Other);
        Git.Commit();
        _repository.Write("Old.cs", "// Two\n// lines.\n" + Drifted.Replace("    ", "\t"));
        _repository.Write("Untracked.cs", Drifted);

        var result = new RealTool(_repository.Folder.Path).Run("check", "--since", "HEAD~1", "--format", "json");

        Assert.Equal(1, result.Status);
        Assert.Equal(["Untracked.cs", "src/Committed é.cs"], result.Json.Rows("findings", "path"));
        Assert.Contains("Checked 3 files: 2 warnings. 1 finding from before the change is not shown.", result.Error);
        Assert.Equal(["src/Committed é.cs(8,12) warning SPEC003"], _repository.Findings("src", "--since", "HEAD~1"));
        Assert.Equal(1, new ToolRunner(_repository.Folder["src"]).Run("check", "--since", "HEAD~1").Status);
    }

    [ProgramFact("git", HowToInstall)]
    public void A_renamed_file_brings_nothing_and_a_copied_member_is_reported_at_the_copy()
    {
        Git.Commit();
        Git.Run("mv", "Old.cs", "New.cs");
        Assert.Empty(_repository.Findings("--staged"));
        Assert.Empty(_repository.Findings("--since", "HEAD"));

        Git.Commit();
        Assert.Equal(0, _repository.Tool.Run("check", "--baseline", ".webspec/baseline.json").Status);
        _repository.Write("New.cs", Drifted.Replace("Boil()", "Copy()") + Drifted);
        Assert.Equal(["New.cs(8,12) warning SPEC003"], _repository.Findings("--since", "HEAD"));
    }

    [ProgramFact("git", HowToInstall)]
    public void A_changed_line_brings_a_finding_on_an_unchanged_one()
    {
        _repository.Write("Old.cs", Drifted.Replace(KettleSpec.Boil, "https://www.w3.org/TR/no-such-spec/#boil"));
        Git.Commit();
        _repository.Write("Old.cs", Drifted);

        Assert.Equal(["Old.cs(8,12) warning SPEC003"], _repository.Findings("--since", "HEAD"));
    }

    [ProgramFact("git", HowToInstall)]
    public void What_the_other_branch_has_mended_since_is_not_this_ones_fault_nor_what_a_merge_brings()
    {
        Git.Commit();
        Git.Run("branch", "topic");
        _repository.Write("Old.cs", Right);
        _repository.Write("Theirs.cs", Other);
        Git.Commit();
        Git.Run("checkout", "-q", "topic");
        Assert.Empty(_repository.Findings("--since", "main"));

        Git.Run("merge", "-q", "--no-ff", "--no-commit", "main");
        Assert.Empty(_repository.Findings("--staged"));
    }

    [ProgramFact("git", HowToInstall)]
    public void Staged_reads_the_index_and_not_the_disk_even_before_the_first_commit()
    {
        Git.Run("init", "-q");
        _repository.Write("Gone.cs", Other);
        _repository.Write("Unstaged.cs", Right);
        _repository.Write("node_modules/Skipped.cs", Drifted);
        Git.Run("add", "-A");
        File.Delete(_repository.Folder["Gone.cs"]);
        _repository.Write("Old.cs", Right);
        _repository.Write("Unstaged.cs", Drifted);

        Assert.Equal(["Gone.cs(8,12) warning SPEC003", "Old.cs(8,12) warning SPEC003"], _repository.Findings("--staged"));
        Assert.Contains($"{KettleSpec.Path} changed too", _repository.Tool.Run("check", "--staged").Error);
    }

    [ProgramFact("git", HowToInstall)]
    public void What_cannot_be_done_is_refused_with_its_cause()
    {
        AssertRefused("needs a Git repository", "--staged");
        Git.Commit();
        AssertRefused("Git knows no commit 'nowhere'", "--since", "nowhere");
        AssertRefused("Git knows no commit '--all'", "--since=--all");
        AssertRefused("cannot go with --staged", "--since", "HEAD", "--staged");
        AssertRefused("--fix works on whole files", "--staged", "--fix");
        AssertRefused("Record it without --since", "--since", "HEAD", "--baseline", "new.json");

        void AssertRefused(string cause, params string[] options)
        {
            var result = _repository.Tool.Run(["check", .. options]);
            Assert.Equal(2, result.Status);
            Assert.Contains(cause, result.Error);
        }
    }
}
