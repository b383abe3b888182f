using WebSpec.Tool.Commands;

namespace WebSpec.Tool.Tests.Commands;

public sealed class EntryPointTests
{
    private readonly ToolRunner _tool = new(Path.GetTempPath());

    [Fact]
    public void Without_arguments_the_help_lists_every_command()
    {
        var result = _tool.Run();

        Assert.Equal(0, result.Status);
        Assert.All(CommandList.Create(), command => Assert.Contains($"  {command.Name}", result.Output));
    }

    [Fact]
    public void Every_command_has_help_with_an_example() => Assert.All(CommandList.Create(), command =>
    {
        var result = _tool.Run(command.Name, "--help");

        Assert.Equal((0, ""), (result.Status, result.Error));
        Assert.Matches($@"Examples?:\n.*webspec {command.Name}", result.Output);
    });

    [Fact]
    public void The_version_is_the_tools_own() =>
        Assert.Equal($"{typeof(CommandList).Assembly.GetName().Version!.ToString(3)}\n", _tool.Run("--version").Output);

    [Theory]
    [InlineData("chekc", "There is no command 'chekc'")]
    [InlineData("check --formt json", "check has no option '--formt'")]
    [InlineData("check --format xml", "--format cannot be 'xml'. Use one of: text, json, sarif, github.")]
    [InlineData("check --severity 3", "--severity cannot be '3'")]
    [InlineData("check --format", "--format")]
    [InlineData("check -- --no-such-file", "There is no file or folder")]
    [InlineData("check @no-such-file", "There is no file or folder")]
    public void A_wrong_command_line_is_status_2_with_the_cause_on_standard_error(string line, string cause)
    {
        var result = _tool.Run(line.Split(' '));

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(cause, result.Error);
    }

    [Fact]
    public void Cancellation_is_status_2()
    {
        var result = (_tool with { Cancellation = new CancellationToken(canceled: true) }).Run("check");

        Assert.Equal(new ToolResult(2, "", "webspec: interrupted.\n"), result);
    }
}
