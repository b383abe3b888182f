namespace WebSpec.Tool.Lsp.Protocol;

// What the server says of itself. The names and numbers are the Language Server Protocol's.

internal sealed record InitializeResult(ServerCapabilities Capabilities, ServerInfo ServerInfo);

internal sealed record ServerInfo(string Name, string Version);

internal sealed record ServerCapabilities(CodeActionOptions CodeActionProvider)
{
    public string PositionEncoding { get; } = "utf-16";

    public SyncOptions TextDocumentSync { get; } = new(OpenClose: true, Change: 2, Save: true);

    public bool HoverProvider { get; } = true;

    public bool InlayHintProvider { get; } = true;

    public ResolveOptions CodeLensProvider { get; } = new(ResolveProvider: false);

    public CompletionOptions CompletionProvider { get; } = new(["#", " "]);

    public bool DocumentSymbolProvider { get; } = true;

    public ResolveOptions DocumentLinkProvider { get; } = new(ResolveProvider: false);

    public bool DefinitionProvider { get; } = true;

    public bool ReferencesProvider { get; } = true;

    public WorkspaceOptions Workspace { get; } = new(new(Supported: true, ChangeNotifications: true));
}

internal sealed record SyncOptions(bool OpenClose, int Change, bool Save);

internal sealed record CodeActionOptions(IReadOnlyList<string> CodeActionKinds);

internal sealed record ResolveOptions(bool ResolveProvider);

internal sealed record CompletionOptions(IReadOnlyList<string> TriggerCharacters);

internal sealed record WorkspaceOptions(WorkspaceFoldersOptions WorkspaceFolders);

internal sealed record WorkspaceFoldersOptions(bool Supported, bool ChangeNotifications);
