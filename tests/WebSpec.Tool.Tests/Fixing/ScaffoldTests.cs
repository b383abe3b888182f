using WebSpec.Tool.Tests.Mcp;

namespace WebSpec.Tool.Tests.Fixing;

public sealed class ScaffoldTests : IDisposable
{
    private readonly KettleRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void What_is_printed_passes_the_check_as_steps_still_to_do()
    {
        var comments = new RealTool(_repository.Folder.Path).Run("scaffold", "KETTLE#boil").Output;
        _repository.Write("Kettle.cs", $"class Kettle\n{{\nvoid Boil()\n{{\n{comments}}}\n}}\n");

        Assert.StartsWith($"// {KettleSpec.Boil}\n// TODO: Step 1. Let water be the result of filling kettle from the tap.\n", comments);
        Assert.Empty(_repository.Findings());
        Assert.Equal("4 4", _repository.Tool.Run("coverage", "--format", "json").Json.Row("total", "todo"));
    }

    [Fact]
    public async Task A_files_own_style_is_followed_also_for_an_agent()
    {
        var code = KettleRepository.Drifted.Replace($"// {KettleSpec.Boil}", $"/// <remarks>{KettleSpec.Boil}</remarks>");
        _repository.Write("src/Kettle.cs", code);
        await using var agent = await Agent.StartAsync(_repository.Folder.Path);

        var comments = _repository.Tool.Run("scaffold", "KETTLE#boil", "src/Kettle.cs").Output;

        Assert.StartsWith($"/// <remarks>{KettleSpec.Boil}</remarks>\n// TODO: 1. Let water be", comments);
        Assert.Equal(comments, await agent.AskAsync("scaffold", ("ref", "KETTLE#boil"), ("path", "src/Kettle.cs")));
        Assert.Contains("is outside", await agent.FailAsync("scaffold", ("ref", "KETTLE#boil"), ("path", "../Other.cs")));
        Assert.Equal(code, File.ReadAllText(_repository.Folder["src/Kettle.cs"]));
    }

    [Fact]
    public void A_file_that_is_not_there_yet_gives_its_language_and_settings()
    {
        _repository.Write(".editorconfig", "[*.py]\nmax_line_length = 50\n");

        var answer = _repository.Tool.Run("scaffold", "KETTLE#boil", "new/kettle.py", "--format", "json").Json;

        Assert.Equal("Python", answer.Row("language"));
        Assert.All(answer.Row("comments").TrimEnd().Split('\n'), line => Assert.Matches("^# .{1,48}$", line));
    }

    [Theory]
    [InlineData(1, "Did you mean KETTLE#boil", "KETTLE#boyl")]
    [InlineData(1, "LAUNDRY#garment has no steps", "LAUNDRY#garment")]
    [InlineData(2, "is no source file", "KETTLE#boil", "notes.txt")]
    public void What_cannot_be_written_says_why(int status, string cause, params string[] args)
    {
        var result = _repository.Tool.Run(["scaffold", .. args]);

        Assert.Equal((status, ""), (result.Status, result.Output));
        Assert.Contains(cause, result.Error);
    }
}
