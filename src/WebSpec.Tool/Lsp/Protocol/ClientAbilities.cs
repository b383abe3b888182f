using System.Text.Json;

namespace WebSpec.Tool.Lsp.Protocol;

/// <summary>Those of a client's capabilities that change an answer.</summary>
internal sealed class ClientAbilities(JsonElement capabilities)
{
    /// <summary>Assumed unless the client lists only other formats.</summary>
    public bool ShowsMarkdown { get; } =
        capabilities.At("textDocument.hover.contentFormat") is not { ValueKind: JsonValueKind.Array } formats
        || formats.EnumerateArray().Any(format => format.ToString() == "markdown");

    public bool NestsSymbols { get; } = Has(capabilities, "textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");

    public bool ChecksEditVersions { get; } = Has(capabilities, "workspace.workspaceEdit.documentChanges");

    public bool RefreshesInlayHints { get; } = Has(capabilities, "workspace.inlayHint.refreshSupport");

    public bool RefreshesCodeLenses { get; } = Has(capabilities, "workspace.codeLens.refreshSupport");

    private static bool Has(JsonElement capabilities, string path) => capabilities.At(path).ValueKind == JsonValueKind.True;
}
