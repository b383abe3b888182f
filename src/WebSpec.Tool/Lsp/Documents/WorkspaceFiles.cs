using WebSpec.Core.Comments;
using WebSpec.Core.Findings;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Lsp.Documents;

/// <summary>A buffer, or a file that is not open.</summary>
/// <param name="Uri">As the editor knows it.</param>
/// <param name="Path">In full.</param>
/// <param name="Text">What it holds now.</param>
/// <param name="Citations">Its spec URLs.</param>
/// <param name="Analysis">Null for prose.</param>
internal sealed record WorkspaceFile(string Uri, string Path, DocumentText Text, IEnumerable<Citation> Citations, FileAnalysis? Analysis);

/// <summary>The open buffers, and the source and prose on disk, for one search.</summary>
internal sealed class WorkspaceFiles(Workspace workspace, CancellationToken cancellation)
{
    private static readonly string[] ProseExtensions = [".md", ".markdown", ".mdx", ".txt", ".rst", ".adoc"];

    private readonly ICollection<OpenDocument> _open = workspace.Documents;

    public FileChecker Checker { get; } = new(ToolSpecs.ForChecking);

    public List<string> OnDisk => field ??=
    [
        .. workspace.Folders.Where(Directory.Exists)
            .SelectMany(folder => SourceSearch.Find([folder], folder, cancellation, isWanted: MayCite).Files).Distinct(),
    ];

    /// <summary>Every buffer, and those of the other files that are worth a parse.</summary>
    /// <param name="isWorthParsing">Is given a file's text and the spec URLs anywhere in it. Any thread may call it.</param>
    public IEnumerable<WorkspaceFile> Where(Func<string, List<Citation>, bool> isWorthParsing)
    {
        var openFiles = _open.Select(document => FileUri.ToPath(document.Uri)).OfType<string>().Select(RealPath.Of).ToHashSet();
        var read = new WorkspaceFile?[OnDisk.Count];
        Cores.ForEach(read.Length, index => read[index] = Read(OnDisk[index], isWorthParsing, openFiles), cancellation);
        return _open.Select(document => workspace.Check(document, cancellation))
            .Select(one => new WorkspaceFile(one.Document.Uri, one.Document.Path, one.Text, one.Citations(cancellation), one.Analysis))
            .Concat(read.OfType<WorkspaceFile>());
    }

    private static bool MayCite(string path) =>
        Language.Of(path) is not null || ProseExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private WorkspaceFile? Read(string path, Func<string, List<Citation>, bool> isWorthParsing, HashSet<string> openFiles)
    {
        try
        {
            if (SourceFile.Read(path) is not { IsBinary: false, Text: var text })
            {
                return null;
            }

            var urls = PlainCitations.In(text, new(0, text.Length), Checker.LibraryFor(path), cancellation);
            if (!isWorthParsing(text, urls) || openFiles.Contains(RealPath.Of(path)))
            {
                return null;
            }

            var analysis = Language.Of(path) is null ? null : Checker.CheckText(path, text, cancellation).Analysis;
            return new(FileUri.Of(path), path, new(text), Language.Of(path) is null ? urls : analysis?.Citations ?? [], analysis);
        }
        catch (Exception failure) when (failure is ToolException or IOException or UnauthorizedAccessException)
        {
            // One file that cannot be read must not hide the others.
            return null;
        }
    }
}
