using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.References;
using WebSpec.Core.Sources;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Lsp.Documents;

/// <summary>A buffer, and what the engine makes of it. Every feature answers from this.</summary>
internal sealed class CheckedDocument
{
    public CheckedDocument(OpenDocument document, FolderSetup setup, CancellationToken cancellation)
    {
        (Document, Setup) = (document, setup);
        try
        {
            Specs = setup.Checker.LibraryFor(document.Path);
            if (document.Language is not null && Text.Value.Length > SourceFile.MaxMegabytes << 20)
            {
                Refusal = $"It is larger than {SourceFile.MaxMegabytes} MB.";
            }
            else if (document.Language is not null)
            {
                File = setup.Checker.CheckText(document.Path, Text.Value, cancellation, document.Parser);
            }
        }
        catch (Exception failure) when (failure is ToolException or IOException or UnauthorizedAccessException)
        {
            Specs ??= ToolSpecs.Bundled;
            Refusal = failure.Message;
        }

        Analysis = File?.Analysis ?? new FileAnalysis(new CommentedSource(Text.Value, []), Settings.Default);
    }

    public OpenDocument Document { get; }

    public FolderSetup Setup { get; }

    public DocumentText Text => Document.Text;

    /// <summary>The same specs as a build's, without prose.</summary>
    public SpecLibrary Specs { get; }

    /// <summary>Null for plain text, and where there is a <see cref="Refusal"/>.</summary>
    public CheckedFile? File { get; }

    /// <summary>Why the text could not be checked.</summary>
    public string? Refusal { get; }

    /// <summary>Empty where there was nothing to check.</summary>
    public FileAnalysis Analysis { get; }

    public IReadOnlyList<ReportedFinding> Findings => File?.Findings ?? [];

    /// <summary>For one thread, and for an analysis of this buffer's text or of one made from it.</summary>
    public FileFixes FixesOf(FileAnalysis analysis) => new(analysis, Specs, Dialects.Of(Document.Language!));

    /// <summary>The spec URLs: in source those of the comments, and in plain text all.</summary>
    public IEnumerable<Citation> Citations(CancellationToken cancellation) => Document.Language is null
        ? PlainCitations.In(Text.Value, new(0, Text.Value.Length), Specs, cancellation)
        : Analysis.Citations.Where(PlainCitations.IsOfSpec);

    /// <summary>The spec URL at the caret, wherever it stands: in a string or a generated file too.</summary>
    public Citation? CitationAt(int offset, CancellationToken cancellation)
    {
        return Analysis.Citations.Where(PlainCitations.IsOfSpec).FirstOrDefault(IsThere)
            ?? PlainCitations.In(Text.Value, Text.LineAt(offset), Specs, cancellation).Find(IsThere);

        bool IsThere(Citation citation) => citation.Range.Touches(offset) || citation.SecondHalf?.Touches(offset) == true;
    }
}
