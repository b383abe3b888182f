namespace WebSpec.Tool.Tests.Reports;

/// <summary>Every summary says how much was checked, and why the rest was not.</summary>
public sealed class TallyTests : IDisposable
{
    private const string Citations = "Citations: 1 checked, 1 unchecked (1 of a spec that is not in the snapshot).";
    private const string Steps = "Step comments: 3 checked, 3 unchecked (2 with no URL, 1 of a spec that is not in the snapshot).";

    private readonly KettleRepository _repository = new();

    public TallyTests()
    {
        _repository.Write("Kettle.cs", KettleRepository.Drifted);
        _repository.Write("Jam.cs", """
            class Jam
            {
                // https://w3c.github.io/made-up-jam/#stir
                void Stir() { /* 1. Let spoon be a new wooden spoon. */ }

                void Crush()
                {
                    // 1. Let berry be ? Pick(bush.[[Fruit]]).
                    // 2. Let pulp be ? Crush(berry).
                }

                void Own() { /* 1. Open the file */ }
            }
            """);
    }

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void Comments_of_a_later_text_count_as_ahead_of_the_snapshot()
    {
        _repository.Write("Rinse.cs", $"// {SampleSpec.Url}#rinse\n// 2.1. Fill machine with lukewarm water, and drain it.\n");

        var steps = _repository.Tool.Run("check", "Rinse.cs", "--format", "json").Json.GetProperty("stepComments");

        Assert.Equal("1", steps.GetProperty("uncheckedByCause").Row("snapshot-behind"));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("coverage")]
    [InlineData("coverage", "--format", "markdown")]
    public void In_words(params string[] command)
    {
        var result = _repository.Tool.Run(command);

        Assert.All([Citations, Steps], sentence => Assert.Contains(sentence, (result.Output + result.Error).Replace("\\", "")));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("coverage")]
    public void In_json(string command)
    {
        var steps = _repository.Tool.Run(command, "--format", "json").Json.GetProperty("stepComments");

        Assert.Equal("3 3", steps.Row("checked", "unchecked"));
        Assert.Equal("2 1", steps.GetProperty("uncheckedByCause").Row("no-url", "not-in-snapshot"));
    }

    [Fact]
    public void On_the_page()
    {
        _repository.Tool.Run("coverage", "--html", "page.html");

        Assert.Contains(Steps, File.ReadAllText(_repository.Folder["page.html"]));
    }
}
