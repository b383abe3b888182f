using System.Text.Json;
using WebSpec.Tool.Glossaries;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Features;
using WebSpec.Tool.Lsp.Protocol;
using WebSpec.Tool.Lsp.Transport;
using WebSpec.Tool.Lsp.Vocabulary;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Lsp;

/// <summary>Says what the server can do, and leads each message to the feature that answers it.</summary>
internal sealed class LanguageServer
{
    private readonly Connection _connection;
    private readonly Workspace _workspace;
    private readonly DiagnosticsPublisher _publisher;
    private readonly FirstUse _firstUse;
    private readonly TeamWords _teamWords;
    private readonly SpecsInUse _specsInUse;
    private ClientAbilities _client = new(default);

    private LanguageServer(Connection connection, ToolHost host, CancellationToken cancellation)
    {
        (_connection, _workspace) = (connection, new(host.CurrentDirectory));
        _firstUse = new(host, message => _ = connection.NotifyAsync("window/logMessage", new LogMessageParams(message)));
        (_teamWords, _specsInUse) = (new(_workspace, new RemoteGlossaries(host)), new(_workspace, cancellation));
        _publisher = new(connection, _workspace, _teamWords) { SettingsChanged = AskForRefresh };
        var publishing = _publisher.RunAsync(cancellation);
        connection.OnRequest<InitializeParams>("initialize", (parameters, _) => Task.FromResult<object?>(Initialize(parameters)));
        connection.OnRequest<JsonElement>("shutdown", async (_, _) =>
        {
            _publisher.Finish();
            await publishing;
            return null;
        });
        FollowChanges();
        OfferFeatures();
    }

    /// <summary>As the protocol asks, the status is 1 where the client left without a shutdown.</summary>
    public static async Task<ExitStatus> RunAsync(ToolHost host, CancellationToken cancellation)
    {
        using var connection = new Connection(host.InputStream, host.OutputStream);
        var server = new LanguageServer(connection, host, cancellation);
        var wasShutDown = await connection.ListenAsync(cancellation);
        server._publisher.Finish();
        return wasShutDown ? ExitStatus.Success : ExitStatus.Negative;
    }

    private InitializeResult Initialize(InitializeParams parameters)
    {
        var root = parameters.RootUri ?? (Path.IsPathFullyQualified(parameters.RootPath ?? "") ? FileUri.Of(parameters.RootPath!) : "");
        _workspace.ChangeFolders(parameters.WorkspaceFolders is { Length: > 0 } folders ? folders : [new(root)], []);
        _client = new(parameters.Capabilities);
        _publisher.Options = _publisher.Options.With(parameters.InitializationOptions);
        return new(new(new(CodeActions.Kinds)), new("webspec", ToolVersion.Number));
    }

    private void FollowChanges()
    {
        On<DidOpenParams>("textDocument/didOpen", opened => _workspace.Open(opened.TextDocument));
        On<DidChangeParams>("textDocument/didChange", change => _workspace.Change(change));
        On<DocumentParams>("textDocument/didClose", closed => _workspace.Close(closed.TextDocument.Uri));
        On<DidChangeWorkspaceFoldersParams>(
            "workspace/didChangeWorkspaceFolders", change => _workspace.ChangeFolders(change.Event.Added, change.Event.Removed));
        On<DidChangeConfigurationParams>(
            "workspace/didChangeConfiguration", change => _publisher.Options = _publisher.Options.With(change.Settings));
        _connection.OnNotification<JsonElement>("textDocument/didSave", _ => DiskChanged());
        _connection.OnNotification<JsonElement>("workspace/didChangeWatchedFiles", _ => DiskChanged());

        void DiskChanged()
        {
            _specsInUse.MayHaveChanged();
            _publisher.Wake();
        }

        void On<T>(string method, Action<T> apply) => _connection.OnNotification<T>(method, parameters =>
        {
            apply(parameters);
            _publisher.Wake();
        });
    }

    private void OfferFeatures()
    {
        OfferUnchecked<PositionParams>("hover", (document, at, cancellation) => HoverAt(document, at.Position, cancellation));
        Offer<RangeParams>("inlayHint", (document, within, _) => InlayHints.In(document, within.Range));
        Offer<DocumentParams>("codeLens", (document, _, _) => AlgorithmOutline.Lenses(document));
        Offer<DocumentParams>("documentSymbol", (document, _, _) => AlgorithmOutline.Symbols(document, _client));
        Offer<DocumentParams>("documentLink", (document, _, cancellation) => Links.In(document, cancellation));
        Offer<PositionParams>("references", (document, at, cancellation) => References.To(document, at.Position, _workspace, cancellation));
        Offer<PositionParams>("definition", (document, at, cancellation) =>
            Definitions.At(document, at.Position, _workspace, cancellation));
        Offer<CodeActionParams>("codeAction", (document, asked, cancellation) =>
            new CodeActions(document, _client, _publisher.Options).For(asked.Range, asked.Context ?? new(), cancellation));

        // Every typed space asks for completions, so the text is only checked where there may be some.
        OfferUnchecked<CompletionParams>("completion", (document, at, cancellation) =>
            AnchorCompletion.At(document, at.Position, _workspace)
            ?? StepCompletion.At(document, at.Position, _workspace, cancellation)
            ?? NameCompletion.At(WordsFor(document, cancellation), at, _client));
    }

    /// <summary>A URL or a step comes before a word within it. In plain code the word comes first, because it needs no check.</summary>
    private Hover? HoverAt(OpenDocument document, Position position, CancellationToken cancellation)
    {
        return Hovers.LooksLikeCommentOrUrl(document.Text, position) ? OfSpec() ?? OfName() : OfName() ?? OfSpec();

        Hover? OfSpec() => Hovers.At(_workspace.Check(document, cancellation), position, _client, _firstUse, cancellation);

        Hover? OfName() => NameHover.At(WordsFor(document, cancellation), position, _client);
    }

    private DocumentWords WordsFor(OpenDocument document, CancellationToken cancellation) =>
        new(document, _workspace, _teamWords, _specsInUse, _publisher.Options, cancellation);

    private void Offer<T>(string feature, Func<CheckedDocument, T, CancellationToken, object?> answer)
        where T : DocumentParams =>
        OfferUnchecked<T>(feature, (open, asked, cancellation) => answer(_workspace.Check(open, cancellation), asked, cancellation));

    /// <summary>The buffer is taken in the order of the messages. The work is done aside, so that it holds up no edit.</summary>
    private void OfferUnchecked<T>(string feature, Func<OpenDocument, T, CancellationToken, object?> answer)
        where T : DocumentParams =>
        _connection.OnRequest<T>($"textDocument/{feature}", (asked, cancellation) => _workspace.Find(asked.TextDocument.Uri) is { } document
            ? Task.Run(() => answer(document, asked, cancellation), cancellation).WaitAsync(cancellation)
            : Task.FromResult<object?>(null));

    private void AskForRefresh()
    {
        if (_client.RefreshesInlayHints)
        {
            _connection.Ask("workspace/inlayHint/refresh");
        }

        if (_client.RefreshesCodeLenses)
        {
            _connection.Ask("workspace/codeLens/refresh");
        }
    }
}
