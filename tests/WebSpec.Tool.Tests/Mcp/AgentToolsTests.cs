using System.Diagnostics;
using System.Text.RegularExpressions;

namespace WebSpec.Tool.Tests.Mcp;

public sealed class AgentToolsTests : IDisposable
{
    private readonly KettleRepository _repository = new();

    public AgentToolsTests() => _repository.Write("src/Kettle.cs", KettleRepository.Drifted);

    public void Dispose() => _repository.Dispose();

    [Fact]
    public async Task The_tools_are_offered_as_read_only()
    {
        await using var agent = await Agent.StartAsync(_repository.Folder.Path);

        var tools = await agent.Client.ListToolsAsync();

        Assert.Equal(
            ["check", "coverage", "exists", "explain", "log", "map", "query", "refs", "review", "scaffold", "search", "trace"],
                tools.Select(tool => tool.Name).Order());
        Assert.All(tools, tool => Assert.True(tool.ProtocolTool.Annotations is { ReadOnlyHint: true, OpenWorldHint: false }));
        Assert.All(tools, tool => Assert.NotEmpty(tool.Description));
    }

    [Fact]
    public async Task Each_tool_answers_as_its_command_does()
    {
        await using var agent = await Agent.StartAsync(_repository.Folder.Path);

        Same("2. If water is null", await agent.AskAsync("query", ("ref", KettleSpec.Boil)), "query", KettleSpec.Boil);
        Same("found: KETTLE#boil", await agent.AskAsync("exists", ("ref", "KETTLE#boil")), "exists", "KETTLE#boil");
        var found = await agent.AskAsync("search", ("text", "drum"), ("spec", "LAUNDRY"), ("limit", 2));
        Same("LAUNDRY#", found, "search", "drum", "--spec", "LAUNDRY", "--limit", "2");
        var incoming = await agent.AskAsync("refs", ("ref", "LAUNDRY#load"), ("direction", "incoming"));
        Same("LAUNDRY#dom-washer-start", incoming, "refs", "LAUNDRY#load", "--direction", "incoming");
        Same("2 of 4 steps done", await agent.AskAsync("coverage", ("spec", "kettle")), "coverage", "--spec", "kettle");
        Same("src/Kettle.cs:3", await agent.AskAsync("map", ("ref", "KETTLE#boil"), ("paths", new[] { "src" })), "map", "KETTLE#boil");
        Same("No web feature", await agent.AskAsync("coverage", ("by", "feature")), "coverage", "--by", "feature");
        Same("test262 has no", await agent.AskAsync("map", ("ref", "KETTLE#boil"), ("test262", ".")), "map", "KETTLE#boil", "--test262=.");
        var explained = await agent.AskAsync("explain", ("path", "src/Kettle.cs"), ("line", 3));
        Same("because it is a URL", explained, "explain", "src/Kettle.cs:3");
        Assert.Matches("^not found: .* Did you mean KETTLE#boil", await agent.AskAsync("exists", ("ref", "KETTLE#boyl")));

        void Same(string part, string answer, params string[] command)
        {
            Assert.Contains(part, answer);
            Assert.Equal(_repository.Tool.Run(command).Output, answer);
        }
    }

    [Fact]
    public async Task Check_gives_findings_with_the_specs_text_and_sees_each_change_on_disk()
    {
        await using var agent = await Agent.StartAsync(_repository.Folder.Path);

        var answer = await agent.AskAsync("check");

        Assert.Contains(Assert.Single(_repository.Tool.Run("check").Lines), answer);
        Assert.Contains($"{KettleSpec.Boil} step 2: If water is null, then throw a TypeError.", answer);
        Assert.DoesNotContain("SPEC008", answer);
        Assert.Contains("SPEC008", await agent.AskAsync("check", ("severity", "info")));
        _repository.Tool.Run("check", "--baseline", ".webspec/baseline.json");
        Assert.StartsWith("Checked 1 file: nothing to report. The baseline lists 1 other finding.", await agent.AskAsync("check"));
        _repository.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.SPEC003.severity = none\n");
        Assert.StartsWith("Checked 1 file: nothing to report.\n\nCitations: 1 checked.",
            await agent.AskAsync("check", ("paths", new[] { "src/Kettle.cs" })));
        _repository.Write(KettleSpec.Path, "damaged");
        Assert.Contains(".webspec/KETTLE.webspec(1)", await agent.AskAsync("query", ("ref", "KETTLE#boil")));
    }

    [Fact]
    public async Task A_long_answer_comes_whole_in_bounded_pages()
    {
        _repository.Write("src/Kettle.cs", string.Concat(Enumerable.Repeat(KettleRepository.Drifted, 200)));
        _repository.Write(KettleSpec.Path, KettleSpec.Snapshot(lastStep: string.Concat(Enumerable.Repeat("😀", 15_000))));
        await using var agent = await Agent.StartAsync(_repository.Folder.Path);

        Assert.Equal(200, Regex.Count(await AllPagesAsync("check"), @"Kettle\.cs\(\d+,12\): warning SPEC003"));
        Assert.Equal(15_000, Regex.Count(await AllPagesAsync("query", ("ref", "KETTLE#boil")), "😀"));

        async Task<string> AllPagesAsync(string tool, params (string, object?)[] arguments)
        {
            List<string> pages = [await agent.AskAsync(tool, arguments)];
            while (pages[^1].Contains($"Call again with page={pages.Count + 1} "))
            {
                pages.Add(await agent.AskAsync(tool, [.. arguments, ("page", pages.Count + 1)]));
            }

            Assert.Contains("There is no page", await agent.FailAsync(tool, [.. arguments, ("page", pages.Count + 1)]));
            return string.Concat(pages);
        }
    }

    [Fact]
    public async Task The_server_goes_on_after_a_bad_line_and_ends_cleanly_with_its_input()
    {
        using var server = Process.Start(new ProcessStartInfo("dotnet", [ToolProcess.Assembly, "mcp"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

        await server.StandardInput.WriteLineAsync("nonsense\n" + """{"jsonrpc":"2.0","id":7,"method":"ping"}""");
        Assert.Contains("\"id\":7", await server.StandardOutput.ReadLineAsync());
        server.StandardInput.Close();

        Assert.Equal("", await server.StandardError.ReadToEndAsync());
        await server.WaitForExitAsync();
        Assert.Equal(0, server.ExitCode);
    }

    [Fact]
    public async Task A_bad_call_is_told_why()
    {
        await using var agent = await Agent.StartAsync(_repository.Folder.Path);

        Assert.Contains("needs the argument 'ref'", await agent.FailAsync("query"));
        Assert.Contains("needs the argument 'ref'", await agent.FailAsync("query", ("ref", null)));
        Assert.Contains("no argument 'path'. It takes: paths", await agent.FailAsync("check", ("path", "src")));
        Assert.Contains("wrong type", await agent.FailAsync("check", ("paths", 7)));
        Assert.Contains("longer than", await agent.FailAsync("search", ("text", new string('x', 100_000))));
        Assert.Contains("from 1 to 100", await agent.FailAsync("search", ("text", "drum"), ("limit", 0)));
        Assert.Contains("error, warning, info", await agent.FailAsync("check", ("severity", "loud")));
        Assert.Contains("There is no file or folder", await agent.FailAsync("check", ("paths", new[] { "nowhere" })));
        Assert.Contains("is not a path", await agent.FailAsync("check", ("paths", new string?[] { null })));
        Assert.Contains("no source file", await agent.FailAsync("check", ("paths", new[] { KettleSpec.Path })));
        Assert.Contains("Did you mean KETTLE", await agent.FailAsync("coverage", ("spec", "KETLE")));
    }
}
