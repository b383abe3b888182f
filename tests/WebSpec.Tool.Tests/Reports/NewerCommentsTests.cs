using WebSpec.Core.References;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Reports;
using static WebSpec.Tool.Tests.KettleRepository;

namespace WebSpec.Tool.Tests.Reports;

/// <summary>The spec is of 2030-01-02.</summary>
public sealed class NewerCommentsTests : IDisposable
{
    private readonly KettleRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [ProgramFact("git", "apt-get install git")]
    public void The_summary_counts_the_reported_comments_that_are_newer_than_the_spec()
    {
        Commit("2029-01-01", "First.cs", "");
        Commit("2030-01-02", "Older.cs", Drifted);
        Assert.DoesNotContain("git blame", _repository.Tool.Run("check").Error);

        Commit("2030-06-01", "Newer.cs", Drifted.Replace("class Kettle", "class Urn"));
        var result = new RealTool(_repository.Folder.Path).Run("check", "Newer.cs");

        Assert.Equal(1, result.Status);
        Assert.EndsWith(
            "The snapshot of KETTLE (2030-01-02) may be behind the code: git blame shows 1 reported comment to be newer, as at Newer.cs:8. "
            + "Run 'webspec update KETTLE'.\n",
            result.Error);
    }

    [ProgramFact("git", "apt-get install git")]
    public void Nothing_is_said_of_an_algorithm_that_has_a_history()
    {
        var history = new MadeUpHistory("KETTLE", "https://kettle.example/").Commit("2030-01-02", "Add boil", """
            #boil
            1. Let water be the result of filling kettle from the tap.
            2. If water is null, then throw a TypeError.
            3. Set kettle’s lid state to “closed”.
            """);
        Commit("2029-01-01", "First.cs", "");
        Commit("2030-06-01", "Newer.cs", Drifted);

        Assert.Single(Sentences(SpecLibrary.Of(history.SpecAt(0))));
        Assert.Empty(Sentences(history.ToLibrary()));

        List<string> Sentences(SpecLibrary library) => NewerComments.Sentences(
            new FileChecker(_ => library).CheckFile(_repository.Folder["Newer.cs"], default).Findings, _ => library, path => path, default);
    }

    private void Commit(string date, string path, string text)
    {
        _repository.Write(path, text);
        new GitRepository(_repository.Folder.Path).Commit(date);
    }
}
