using WebSpec.Tool.Checking;
using WebSpec.Tool.Languages;

namespace WebSpec.Tool.Lsp.Documents;

/// <summary>One version of an editor's buffer.</summary>
/// <param name="uri">As the client spells it.</param>
/// <param name="path">The file that it is checked as, which need not exist.</param>
/// <param name="version">The client's number for this text.</param>
/// <param name="text">The buffer, saved or not.</param>
internal sealed class OpenDocument(string uri, string path, int? version, DocumentText text)
{
    private readonly Lock _checking = new();
    private CheckedDocument? _checked;

    public string Uri { get; } = uri;

    public string Path { get; } = path;

    public int? Version { get; } = version;

    public DocumentText Text { get; } = text;

    public string Folder { get; } = System.IO.Path.GetDirectoryName(path)!;

    /// <summary>Null for plain text.</summary>
    public Language? Language { get; } = Language.Of(path);

    /// <summary>Handed on from version to version.</summary>
    public IncrementalParser Parser { get; init; } = new();

    /// <summary>The diagnostics and all requests share one check of a version, until the settings change.</summary>
    public CheckedDocument CheckedWith(FolderSetup setup, CancellationToken cancellation)
    {
        lock (_checking)
        {
            return _checked?.Setup == setup ? _checked : _checked = new CheckedDocument(this, setup, cancellation);
        }
    }
}
