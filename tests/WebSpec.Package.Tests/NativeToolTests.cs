using System.Text.Json.Nodes;

namespace WebSpec.Package.Tests;

/// <summary>
/// Compiling ahead of time drops whatever only reflection reaches, so each command runs here, and must agree with the portable tool.
/// </summary>
[Collection(nameof(PackedSolution))]
public sealed class NativeToolTests : IDisposable
{
    private const string Variable = "WEBSPEC_PACKED";
    private const string Load = SampleSpec.Url + "#load";

    private static readonly string? Feed = Environment.GetEnvironmentVariable(Variable);

    private readonly TemporaryFolder _tools = new();
    private readonly PackedSolution _packed;

    public NativeToolTests(PackedSolution packed)
    {
        _packed = packed;
        Command.Run(_tools.Path, "dotnet", "tool", "install", "WebSpec.Tool", "--tool-path", ".", "--source", Feed!).Succeeded();
    }

    private string Tool => Directory.GetFiles(_tools.Path, "webspec*").Single();

    public void Dispose() => _tools.Dispose();

    [PackedFact]
    public void Every_command_of_the_native_tool_gives_what_the_portable_one_does()
    {
        using UserProject native = Project(), portable = Project();
        string[] commands =
        [
            "--help", "--version", "check --format sarif", "check --format json --severity info", "check --diff", $"query {Load}",
            $"exists {Load} --format json", "search basket --spec LAUNDRY", "anchors *load* --spec LAUNDRY", "list LAUNDRY", $"refs {Load}",
            $"graph {Load}", "idl Washer --spec LAUNDRY", "coverage --html page.html", $"map {Load} --wpt suite --test262 suite",
                "specs --known", "explain Other.py:3",
            "add spec.html --url https://wash.example/", "diff WASH --from spec.html", "update WASH --mirror .", "init",
            "review --html r.html", "update WASH --mirror . --history", "update WASH --mirror . --repository wash.git", "log WASH#load",
            "glossary init team.glossary.yml", "check --fix --no-baseline", "nonsense",
        ];

        Assert.Empty(Directory.GetFiles(
            _tools.Path, "webspec.dll", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 }));
        Assert.All(commands, command => Assert.Equal(Run(portable, _packed.Tool, command), Run(native, Tool, command)));

        static CommandResult Run(UserProject project, string tool, string command) =>
            Command.Run(project.Root.Path, tool, command.Split(' ')) is var result
                ? result with { Output = result.Output.Replace(Path.GetFileName(project.Root.Path), "") }
                : null;
    }

    [PackedFact]
    public void Its_language_server_answers_every_request()
    {
        using var project = Project();
        project.Root.Write(
            "team.glossary.yml", "contexts:\n  - terms:\n      - name: Rün\n        definition: One wash from start to end.\n");
        var code = Path.Combine(project.Folder, "Code.cs");
        var textDocument = new { uri = new Uri(code).AbsoluteUri, text = File.ReadAllText(code) };
        using var client = new LspClient(Command.StartInfo(project.Root.Path, Tool, "lsp"));
        var range = new { start = new { line = 0, character = 0 }, end = new { line = 8, character = 0 } };

        Assert.Contains(
            "hoverProvider", client.Request("initialize", new { rootUri = new Uri(project.Root.Path).AbsoluteUri })!.ToJsonString());
        client.Notify("textDocument/didOpen", new { textDocument });
        Assert.Contains("SPEC003", client.Await("textDocument/publishDiagnostics")!.ToJsonString());
        Assert.Contains("basket", Ask("hover", 2, 12));
        Assert.Contains("One wash", Ask("hover", 3, 24));
        Assert.Contains("load", Ask("completion", 2, 33));
        Assert.All(
            ["references", "codeAction", "inlayHint", "codeLens", "documentSymbol", "documentLink"],
            feature => Assert.StartsWith("[{", Ask(feature, 2, 12)));
        Assert.NotNull(client.ReplyTo(client.Begin("textDocument/hover", new { }))["error"]);
        Assert.NotNull(client.ReplyTo(client.Begin("no/such"))["error"]);
        client.Request("shutdown");
        client.Notify("exit");
        Assert.Equal(0, client.Ended().Status);

        string Ask(string feature, int line, int character) =>
            client.Request($"textDocument/{feature}", new { textDocument, range, position = new { line, character } })!.ToJsonString();
    }

    [PackedFact]
    public void Its_MCP_server_answers_every_tool()
    {
        using var project = Project();
        var start = Command.StartInfo(project.Root.Path, Tool, "mcp");
        start.RedirectStandardInput = true;
        using var server = System.Diagnostics.Process.Start(start)!;
        Ask("initialize", """{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"test","version":"1"}}""");
        var values = JsonNode.Parse(
            $$"""{"ref":"{{Load}}","from":"{{Load}}","text":"basket","path":"Other.py","line":3,"paths":["."],"page":1}""")!.AsObject();

        var tools = Ask("tools/list", "{}")["tools"]!.AsArray();

        Assert.NotEmpty(tools);
        Assert.All(tools, tool =>
        {
            var taken = values.Where(value => tool!["inputSchema"]!["properties"]![value.Key] is not null);
            var arguments = new JsonObject(taken.Select(value => KeyValuePair.Create(value.Key, value.Value?.DeepClone())));
            var result = Ask("tools/call", $$"""{"name":"{{tool!["name"]}}","arguments":{{arguments.ToJsonString()}}}""");
            Assert.True(result["isError"]?.GetValue<bool>() != true && result["content"]![0]!["text"]!.ToString().Length > 10,
                result.ToJsonString());
        });
        server.StandardInput.Close();

        JsonNode Ask(string method, string parameters)
        {
            server.StandardInput.WriteLine(
                $$"""{"jsonrpc":"2.0","id":"{{Guid.NewGuid()}}","method":"{{method}}","params":{{parameters}}}""");
            return JsonNode.Parse(server.StandardOutput.ReadLine() ?? server.StandardError.ReadToEnd())!["result"]!;
        }
    }

    private UserProject Project()
    {
        var project = new UserProject(_packed);
        project.WriteMethod(Load, "1. If basket is not empty, then return 0.", "2. Let weight be 0.");
        project.Root.Write("Other.py", $"# {Load}\ndef load():\n    # 3. Let weight be 0.\n    pass\n");
        project.Root.Write("suite/load.html", $"<link rel=help href={Load}><script src=/resources/testharness.js></script>");
        project.Root.Write("suite/test/load.js", "/*---\nesid: load\n---*/\n");
        project.Root.Write("spec.html", SampleSpec.Html);
        project.Root.Write("wash.example/index.html", SampleSpec.Html.Replace("is empty", "is full"));
        new MadeUpRepository(project.Root["wash.git"]).Commit("2025-01-01", "Publish", ("spec.html", SampleSpec.Html))
            .Commit("2025-02-01", "Weigh less", ("spec.html", SampleSpec.Html.Replace("is empty", "is full")));
        project.Root.Write(".editorconfig", "root = true\n[*.cs]\ndotnet_diagnostic.SPEC003.severity = error\n");
        return project;
    }

    private sealed class PackedFactAttribute : FactAttribute
    {
        public PackedFactAttribute() =>
            Skip = Directory.Exists(Feed) ? null : $"Run 'build/pack DIR', and set {Variable} to that folder's full path.";
    }
}
