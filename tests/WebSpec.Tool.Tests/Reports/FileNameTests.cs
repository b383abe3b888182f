namespace WebSpec.Tool.Tests.Reports;

/// <summary>Windows allows none of these names.</summary>
public sealed class FileNameTests : IDisposable
{
    private static readonly string[] Names =
        ["::error::a", " ::error::b", "\n::error::c", "d\n  ::error::", "\e[2Je\u009B2J", "##[error]f"];

    private readonly KettleRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [UnixFact]
    public void No_name_steers_the_terminal_or_gives_a_command_in_any_output()
    {
        string[][] commands =
        [
            ["check"], ["check", "--format", "github"], ["check", "--diff"], ["check", "--", .. Names.Select(name => name + ".txt"), "."],
            ["check", "--", "d\n::error::.cs\e"], ["coverage"], ["coverage", "--format", "markdown"], ["map", "KETTLE#boil"],
            ["explain", Names[2] + ".cs:8"], ["coverage", "--html", Names[3] + "\e.html"], ["check", "--baseline", Names[3] + "\e.json"],
            ["review"], ["review", "--accept"], ["check", "--fix", "--mark-todo"], ["specs"], ["query", "KETTLE#boil"],
        ];
        foreach (var name in Names)
        {
            _repository.Write(name + ".cs", KettleRepository.Drifted);
            _repository.Write(name + ".txt", "");
            _repository.Write($".webspec/{name}.webspec", "damaged");
        }

        foreach (var command in commands)
        {
            var result = _repository.Tool.Run(command);
            var lines = (result.Output + result.Error).Split('\n')
                .Where(line => !line.StartsWith("::warning file=", StringComparison.Ordinal));

            Assert.DoesNotMatch(@"[\p{Cc}-[\n\t]]", result.Output + result.Error);
            Assert.DoesNotContain(lines, line => line.TrimStart().StartsWith("::", StringComparison.Ordinal));
            Assert.DoesNotContain(
                lines, line => command is not [_, "--diff" or "--format", ..] && line.Contains("##[", StringComparison.Ordinal));
        }
    }

    [UnixFact]
    public void The_name_that_is_shown_still_leads_to_the_file()
    {
        _repository.Write("::a.cs", KettleRepository.Drifted);
        _repository.Write("b\n.cs", KettleRepository.Drifted);

        Assert.StartsWith("./::a.cs(8,12): warning SPEC003", _repository.Tool.Run("check").Output);
        Assert.Equal(["./::a.cs", "b\n.cs"], _repository.Tool.Run("check", "--format", "json").Json.Rows("findings", "path"));
        Assert.StartsWith("--- a/::a.cs\n", _repository.Tool.Run("check", "--diff").Output);
    }
}
