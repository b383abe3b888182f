using System.Collections.Concurrent;
using System.Collections.Immutable;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp.Documents;

/// <summary>The editor's folders and buffers. One thread at a time changes them, and any may read them.</summary>
internal sealed class Workspace(string currentDirectory)
{
    private readonly ConcurrentDictionary<string, OpenDocument> _documents = new();
    private readonly ConcurrentDictionary<string, FolderSetup> _setups = new();

    public ImmutableList<string> Folders { get; private set; } = [];

    public ICollection<OpenDocument> Documents => _documents.Values;

    public void ChangeFolders(IEnumerable<WorkspaceFolder> added, IEnumerable<WorkspaceFolder> removed) =>
        Folders = [.. Folders.Except(PathsOf(removed)).Union(PathsOf(added))];

    public OpenDocument? Find(string uri) => _documents.GetValueOrDefault(KeyOf(uri));

    public OpenDocument Open(TextDocumentItem item)
    {
        // A buffer that is no file is checked as if it lay in the first folder.
        var path = FileUri.ToPath(item.Uri) is { } file && file != Path.GetPathRoot(file)
            ? file
            : Path.Combine(Folders.FirstOrDefault(currentDirectory), "untitled");
        path += Language.Of(path) is null ? LanguageIds.ExtensionOf(item.LanguageId) : "";
        return _documents[KeyOf(item.Uri)] = new(item.Uri, path, item.Version, new(item.Text));
    }

    public OpenDocument Change(DidChangeParams change)
    {
        var (uri, version) = change.TextDocument;
        var old = Find(uri) ?? throw new BadParameters($"{uri} is not open.");
        var text = change.ContentChanges.Aggregate(
            old.Text, (text, edit) => text.With(edit ?? throw new BadParameters("A change is null.")));
        return _documents[KeyOf(uri)] = new(old.Uri, old.Path, version, text) { Parser = old.Parser };
    }

    public void Close(string uri) => _documents.TryRemove(KeyOf(uri), out _);

    /// <summary>Apart from <see cref="Close"/>, or a reader that still holds the buffer would take a new setup for a change.</summary>
    public void ForgetUnusedSetups()
    {
        foreach (var folder in _setups.Keys.ToList().Except(Documents.Select(document => document.Folder)))
        {
            _setups.TryRemove(folder, out _);
        }
    }

    /// <summary>What is on disk now. It stays the same instance until a file of settings or specs changes.</summary>
    public FolderSetup SetupOf(string folder) =>
        _setups.AddOrUpdate(folder, _ => new(folder), (_, known) => known.IsCurrent ? known : new(folder));

    public CheckedDocument Check(OpenDocument document, CancellationToken cancellation) =>
        document.CheckedWith(SetupOf(document.Folder), cancellation);

    /// <summary>Clients do not always escape one file's URI in the same way.</summary>
    private static string KeyOf(string uri) => FileUri.ToPath(uri) ?? uri;

    private static IEnumerable<string> PathsOf(IEnumerable<WorkspaceFolder> folders) =>
        folders.Select(folder => FileUri.ToPath(folder?.Uri ?? "")).OfType<string>();
}
