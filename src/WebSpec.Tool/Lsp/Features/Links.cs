using WebSpec.Core.Comments;
using WebSpec.Core.Sources;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>Makes spec URLs clickable as the engine reads them: without trailing punctuation, and whole where they are wrapped.</summary>
internal static class Links
{
    public static List<DocumentLink> In(CheckedDocument document, CancellationToken cancellation) =>
    [
        .. from citation in document.Citations(cancellation)
           from part in PartsOf(citation)
           select new DocumentLink(document.Text.RangeOf(part), citation.Reference.CurrentUrl ?? citation.Url, TitleOf(citation)),
    ];

    private static TextRange[] PartsOf(Citation citation) => citation.SecondHalf is { } half ? [citation.Range, half] : [citation.Range];

    private static string? TitleOf(Citation citation) =>
        citation.Reference is { Spec: { } spec, Anchor: { } anchor } ? $"{spec.Info.Name}: {Target.Of(spec, anchor).Heading}" : null;
}
