using YamlDotNet.RepresentationModel;
using static WebSpec.Tool.Tests.KettleRepository;

namespace WebSpec.Tool.Tests.Checking;

public sealed class HookTests : IDisposable
{
    private readonly KettleRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [ProgramFact("git", "apt-get install git")]
    public void A_real_hook_stops_a_commit_that_brings_a_warning_also_in_a_linked_work_tree()
    {
        var git = new GitRepository(_repository.Folder.Path);
        _repository.Write("src/Old.cs", Drifted);
        git.Commit();
        git.Run("worktree", "add", "-q", "linked");
        var hook = _repository.Write(
            ".git/hooks/pre-commit", $"#!/bin/sh\ncd src && exec dotnet '{ToolProcess.Assembly.Replace('\\', '/')}' check --staged\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(hook, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        foreach (var tree in new[] { ".", "linked" })
        {
            _repository.Write($"{tree}/src/Old.cs", Drifted.Replace("not null", "not empty"));
            var refused = Commit(tree, "--all");
            _repository.Write($"{tree}/src/Old.cs", "// Only this line is new.\n" + Drifted);

            Assert.Equal((1, 0), (refused.Status, Commit(tree, "src/Old.cs").Status));
            Assert.Contains("Old.cs(8,12): warning SPEC003", refused.Error);
        }
    }

    [Fact]
    public void A_hook_may_pass_files_in_no_known_language()
    {
        _repository.Write("notes.txt", "");
        _repository.Write("Kettle.cs", Drifted);

        var alone = new RealTool(_repository.Folder.Path).Run("check", "--skip-unknown", "notes.txt");
        var mixed = _repository.Tool.Run("check", "--skip-unknown", "notes.txt", "Kettle.cs");

        Assert.Equal((0, "Checked 0 files: nothing to report.\n"), (alone.Status, alone.Error));
        Assert.Equal((1, "Checked 1 file: 1 warning.\n" + Tally), (mixed.Status, mixed.Error));
        Assert.Equal(2, _repository.Tool.Run("check", "notes.txt").Status);
    }

    [ProgramFact("git", "apt-get install git")]
    public void Each_hook_that_is_shipped_for_pre_commit_runs_as_it_is_written()
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(Path.Combine(Checkout.Root, ".pre-commit-hooks.yaml"))));
        var git = new GitRepository(_repository.Folder.Path);
        _repository.Write("notes.txt", "");
        git.Commit();
        _repository.Write("Kettle.cs", Drifted);
        git.Run("add", "-A");

        var statuses = ((YamlSequenceNode)yaml.Documents[0].RootNode).Cast<YamlMappingNode>().Select(hook =>
        {
            string[] files = hook.Children.ContainsKey("pass_filenames") ? [] : ["notes.txt", "Kettle.cs"];
            return $"{hook["id"]} {_repository.Tool.Run([.. hook["entry"].ToString().Split(' ')[1..], .. files]).Status}";
        });

        Assert.Equal(["webspec 1", "webspec-staged 1", "webspec-fix 0"], statuses);
    }

    private ToolResult Commit(string tree, string what) => new RealTool(_repository.Folder[tree])
        .Start("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-q", "-m", "Change", what);
}
