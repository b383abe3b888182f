using System.Diagnostics;
using System.Text.Json.Nodes;

namespace WebSpec.Tool.Tests.Lsp;

/// <summary>A running <c>webspec lsp</c>, with a <see cref="KettleRepository"/> as its workspace.</summary>
internal sealed class Editor : IDisposable
{
    public const string FullCapabilities = """
        {
          "textDocument": {
            "hover": { "contentFormat": ["markdown", "plaintext"] },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true }
          },
          "workspace": {
            "workspaceEdit": { "documentChanges": true },
            "inlayHint": { "refreshSupport": true },
            "codeLens": { "refreshSupport": true }
          }
        }
        """;

    public Editor(object? options = null, string capabilities = FullCapabilities)
    {
        Capabilities = Client.Request("initialize", new
        {
            capabilities = JsonNode.Parse(capabilities),
            initializationOptions = options,
            workspaceFolders = new[] { new { uri = UriOf(Repository.Folder.Path), name = "kettle" } },
        })!["capabilities"]!;
        Client.Notify("initialized", new { });
    }

    public KettleRepository Repository { get; } = new();

    public LspClient Client { get; } = Start();

    public JsonNode Capabilities { get; }

    /// <summary>In a folder that has nothing to do with the workspace, as some editors do.</summary>
    public static LspClient Start() =>
        new(new ProcessStartInfo("dotnet", [ToolProcess.Assembly, "lsp", "--stdio"]) { WorkingDirectory = AppContext.BaseDirectory });

    public static string UriOf(string fullPath) => new Uri(fullPath).AbsoluteUri;

    /// <summary>Opens a text under a name in the workspace. Nothing is written to disk.</summary>
    public Buffer Open(string text, string name = "Kettle.cs") => new(Client, UriOf(Repository.Folder[name]), text);

    public void Dispose()
    {
        Client.Dispose();
        Repository.Dispose();
    }
}
