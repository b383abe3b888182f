namespace WebSpec.Package.Tests;

/// <summary>The packed analyzer in hosts that load a project as an IDE does.</summary>
[Collection(nameof(PackedSolution))]
public sealed class EditorHostTests : IDisposable
{
    private const string Drifted = "2. If water is not null, then throw a TypeError.";

    private readonly UserProject _project;
    private readonly string _code;

    public EditorHostTests(PackedSolution packed)
    {
        _project = new(packed);
        _project.Root.Write(KettleSpec.Path, KettleSpec.Snapshot());
        _code = _project.WriteMethod(KettleSpec.Boil, "1. Let water be the result of filling kettle from the tap.", Drifted);
        _project.Dotnet("restore").Succeeded();
    }

    public void Dispose() => _project.Dispose();

    [ProgramFact("csharp-ls", "Run: dotnet tool install --global csharp-ls --version 0.28.0")]
    public void Csharp_ls_underlines_the_drifted_comment()
    {
        var (settings, text) = (new { analyzersEnabled = true }, File.ReadAllText(_code));
        using var client = new LspClient(Command.StartInfo(_project.Folder, "csharp-ls"))
        {
            Answer = request => (string?)request["method"] == "workspace/configuration" ? new[] { settings } : null,
        };
        var capabilities = new { workspace = new { configuration = true }, textDocument = new { diagnostic = new { } } };
        var uri = new Uri(_code).AbsoluteUri;

        client.Request("initialize", new { rootUri = new Uri(_project.Folder).AbsoluteUri, capabilities });
        client.Notify("initialized", new { });
        client.Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "csharp", version = 1, text } });
        var shown = client.Request("textDocument/diagnostic", new { textDocument = new { uri } })!["items"]!.AsArray();

        var warning = Assert.Single(shown, diagnostic => (string?)diagnostic!["code"] == "SPEC003")!;
        Assert.Equal(Drifted, LspEdits.TextAt(text, warning["range"]));
    }

    [Fact]
    public void MSBuildWorkspace_shows_the_warning_and_applies_the_packages_fix()
    {
        var before = File.ReadAllText(_code);
        var output = new DirectoryInfo(AppContext.BaseDirectory);
        var host = Path.Combine(output.Parent!.Parent!.FullName, "WebSpec.RoslynHost", output.Name, "WebSpec.RoslynHost.dll");

        var result = _project.Dotnet(host, "App.csproj", "WebSpec.Analyzers").Succeeded();

        Assert.Equal(["SPEC003:7"], result.Diagnostics);
        Assert.Contains("Warnings left: 0", result.Output);
        Assert.Equal(before.Replace("not null", "null"), File.ReadAllText(_code));
    }
}
