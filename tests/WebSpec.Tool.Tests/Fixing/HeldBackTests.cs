using static WebSpec.Tool.Tests.KettleRepository;

namespace WebSpec.Tool.Tests.Fixing;

/// <summary>What <c>check --fix</c> leaves to a person, and what it says of that. The spec is of 2030-01-02.</summary>
public sealed class HeldBackTests : IDisposable
{
    private const string Earlier = "2029-06-01";
    private const string Later = "2030-06-01";

    private static readonly string Right = Drifted.Replace("not null", "null");

    private readonly KettleRepository _repository = new();

    private GitRepository Git => new(_repository.Folder.Path);

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void An_unsafe_fix_is_counted_with_its_reason_and_made_when_asked_for()
    {
        var code = Right.Replace("then throw", "then empty kettle and throw");
        _repository.Write("Kettle.cs", code);

        var held = _repository.Tool.Run("check", "--fix", "--format", "json");

        Assert.Equal((1, code), (held.Status, Text()));
        Assert.Contains("1 because the comment would lose an action or a condition", held.Error);
        Assert.Equal(["loses-clause"], held.Json.Rows("findings", "heldBack"));
        Assert.Equal((0, Right), (_repository.Tool.Run("check", "--fix", "--unsafe-fixes").Status, Text()));
    }

    [ProgramFact("git", "apt-get install git")]
    public void A_line_committed_after_the_specs_date_is_held_back()
    {
        Commit(Right, Earlier);
        Commit(Drifted, Later);

        var result = _repository.Tool.Run("check", "--fix");

        Assert.Equal((1, Drifted), (result.Status, Text()));
        Assert.Contains("run 'webspec update KETTLE'", result.Error);
        Assert.Equal(Right, Fix("--unsafe-fixes"));
    }

    [ProgramFact("git", "apt-get install git")]
    public void An_older_line_is_fixed_although_it_was_since_indented_and_its_file_renamed()
    {
        Git.Commit();
        _repository.Write("Old.cs", Drifted.Replace("    ", "\t"));
        Git.Commit(Earlier);
        File.Delete(_repository.Folder["Old.cs"]);
        Commit(Drifted, Later);

        Assert.Equal(Right, Fix());
    }

    [ProgramFact("git", "apt-get install git")]
    public void A_root_commit_and_an_uncommitted_line_are_no_evidence()
    {
        Commit(Drifted, Later);
        Assert.Equal(Right, Fix());

        Commit(Right, Later);
        _repository.Write("Kettle.cs", Drifted);
        Assert.Equal(Right, Fix());
    }

    [ProgramFact("git", "apt-get install git")]
    public void A_shallow_commit_is_no_evidence()
    {
        Commit(Right, Earlier);
        Commit(Drifted, Later);
        Git.Run("clone", "-q", "--depth", "1", new Uri(_repository.Folder.Path).AbsoluteUri, "shallow");

        new ToolRunner(_repository.Folder["shallow"]).Run("check", "--fix");

        Assert.Equal(Right, File.ReadAllText(_repository.Folder["shallow/Kettle.cs"]));
    }

    private void Commit(string code, string date)
    {
        _repository.Write("Kettle.cs", code);
        Git.Commit(date);
    }

    private string Fix(params string[] options)
    {
        _repository.Tool.Run(["check", "--fix", .. options]);
        return Text();
    }

    private string Text() => File.ReadAllText(_repository.Folder["Kettle.cs"]);
}
