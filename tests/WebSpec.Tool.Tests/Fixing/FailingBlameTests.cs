using static WebSpec.Tool.Tests.KettleRepository;

namespace WebSpec.Tool.Tests.Fixing;

public sealed class FailingBlameTests : IDisposable
{
    private readonly KettleRepository _repository = new();

    public FailingBlameTests() => _repository.Write("Kettle.cs", Drifted);

    private string Text => File.ReadAllText(_repository.Folder["Kettle.cs"]);

    public void Dispose() => _repository.Dispose();

    [ProgramFact("git", "apt-get install git")]
    public void A_repository_of_dubious_ownership_holds_the_fix_and_says_why()
    {
        new GitRepository(_repository.Folder.Path).Commit();
        var tool = new RealTool(_repository.Folder.Path) { Variables = { ["GIT_TEST_ASSUME_DIFFERENT_OWNER"] = "1" } };

        var result = tool.Run("check", "--fix", "--format", "json");

        Assert.Equal((1, Drifted), (result.Status, Text));
        Assert.Matches("git blame failed on Kettle.cs: .*dubious ownership.*safe.directory", result.Error);
        Assert.Equal(["unknown-age"], result.Json.Rows("findings", "heldBack"));
    }

    [ProgramFact("git", "apt-get install git")]
    public void A_work_tree_without_its_repository_holds_the_fix_until_it_is_asked_for()
    {
        _repository.Write(".git", "gitdir: ../no-such-repository/.git/worktrees/one\n");

        Assert.Contains("1 because git blame failed", _repository.Tool.Run("check", "--fix").Error);
        Assert.Equal(Drifted, Text);
        Assert.Equal(0, _repository.Tool.Run("check", "--fix", "--unsafe-fixes").Status);
    }

    [ProgramFact("git", "apt-get install git")]
    public void A_file_that_no_commit_has_is_no_failure()
    {
        var git = new GitRepository(_repository.Folder.Path);
        git.Run("init", "-q");
        Assert.Equal(0, _repository.Tool.Run("check", "--fix").Status);

        git.Commit();
        _repository.Write("Untracked.cs", Drifted);
        _repository.Write("Added.cs", Drifted);
        git.Run("add", "Added.cs");
        Assert.Equal(0, _repository.Tool.Run("check", "--fix").Status);
    }
}
