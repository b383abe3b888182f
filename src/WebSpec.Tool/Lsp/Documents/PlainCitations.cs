using WebSpec.Core.Comments;
using WebSpec.Core.References;
using WebSpec.Core.Sources;

namespace WebSpec.Tool.Lsp.Documents;

/// <summary>Finds the spec URLs in any text, as if all of it were comment.</summary>
internal static class PlainCitations
{
    public static List<Citation> In(string text, TextRange range, SpecLibrary library, CancellationToken cancellation)
    {
        var scope = new Scope(ScopeKind.File, range, range.Start, "", null);
        var line = new CommentLine(new Comment(range, scope), range, range.Start, Continues: false, IsDoc: false);
        return new CitationScanner(text, library).Scan([line], cancellation).FindAll(IsOfSpec);
    }

    public static bool IsOfSpec(Citation citation) => citation.Reference.Status != ReferenceStatus.Foreign;
}
