namespace WebSpec.Tool.Tests.Sources;

public sealed class WorkTreeTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [ProgramFact("git", "apt-get install git")]
    public void A_linked_work_tree_has_its_repositorys_excludes()
    {
        _folder.Write("main/Kept.cs", "");
        var git = new GitRepository(_folder["main"]);
        git.Commit();
        git.Run("worktree", "add", "-q", "../linked");
        _folder.Write("main/.git/info/exclude", "/Mine.cs\n");
        _folder.Write("linked/Mine.cs", "");

        Assert.StartsWith("Checked 1 file:", new ToolRunner(_folder["linked"]).Run("check").Error);
    }

    [Theory]
    [InlineData("gitdir: ../modules/inner\n", 1)]
    [InlineData("\uFEFFgitdir: ../modules/inner\r\n", 1)]
    [InlineData("gitdir:", 2)]
    [InlineData("gitdir: \0", 2)]
    [InlineData("", 2)]
    public void A_submodule_has_its_own_and_a_damaged_pointer_gives_none(string gitFile, int files)
    {
        _folder.Write("modules/inner/info/exclude", "Mine.cs");
        _folder.Write("inner/.git", gitFile);
        _folder.Write("inner/Kept.cs", "");
        _folder.Write("inner/Mine.cs", "");

        Assert.StartsWith($"Checked {files} file", new ToolRunner(_folder["inner"]).Run("check").Error);
    }
}
