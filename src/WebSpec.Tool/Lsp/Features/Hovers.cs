using System.Runtime.CompilerServices;
using WebSpec.Core.Comments;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Lookup.Sections;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Protocol;
using WebSpec.Tool.Reviews;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Lsp.Features;

internal static class Hovers
{
    /// <summary>Editors cut a longer text off in the middle of a link, or take seconds to lay it out.</summary>
    private const int MostCharacters = 60_000;

    private static readonly ConditionalWeakTable<Anchor, Document> Sections = [];

    public static Hover? At(
        CheckedDocument document, Position position, ClientAbilities client, FirstUse firstUse, CancellationToken cancellation)
    {
        var offset = document.Text.OffsetOf(position);
        if (document.CitationAt(offset, cancellation) is { } citation)
        {
            var range = citation.SecondHalf is { } half && half.Touches(offset) ? half : citation.Range;
            var specs = firstUse.For(document.Setup.FullSpecs, citation.Url, cancellation);
            return new(Render(Of(citation, specs), client), document.Text.RangeOf(range));
        }

        return document.Analysis.Steps.FirstOrDefault(match => match.Subject is not null && match.Comment.Range.Touches(offset)) is { } step
            ? new(Render(StepHover.Of(step), client), document.Text.RangeOf(step.Comment.Range))
            : document.Analysis.Quotes.At(offset) is { } quote
                ? new(Render(QuoteHover.Of(quote), client), document.Text.RangeOf(quote.Range))
            : null;
    }

    /// <summary>A guess from the text alone, which errs towards yes.</summary>
    public static bool LooksLikeCommentOrUrl(DocumentText text, Position position)
    {
        var line = text.LineAt(text.OffsetOf(position));
        var above = text.Value.AsSpan(0, line.Start);
        var own = text.Value.AsSpan(line.Start, line.Length);
        return own.ContainsAny('#', '*') || own.Contains("//", StringComparison.Ordinal)
            || above.LastIndexOf("/*") > above.LastIndexOf("*/");
    }

    /// <summary>It is shared, so append it to another document and never add to it.</summary>
    public static Document Of(Spec spec, Anchor anchor) => Sections.GetValue(anchor, _ => Shown(Section.Of(spec, anchor)));

    private static Document Of(Citation citation, SpecLibrary specs)
    {
        return specs.Resolve(citation.Url) is { Spec: { } spec, Anchor: { } anchor }
            ? ChangesOf(new CitedSection(spec, anchor.Id, [], specs.Record?.Find(spec, anchor.Id)) { Specs = specs })
                .Append(SectionHistory.LastChange(specs, spec, anchor))
                .Append(Of(spec, anchor))
            : Section.Query(specs, citation.Url) switch
            {
                Section whole => Shown(whole),
                var miss => miss.ToDocument(),
            };
    }

    private static Document ChangesOf(CitedSection section) => section.State >= ReviewState.Unrecorded
        ? new Document()
        : new Document().Heading($"Since the review: {section.Status()}").Changes(section);

    /// <summary>A heading with no text of its own shows what is under it.</summary>
    private static Document Shown(Section section) =>
        section is { Prose: "", Idl: "", Algorithms: [] } ? section.ToDocument() : section.TextAlone();

    public static MarkupContent Render(Document document, ClientAbilities client)
    {
        if (client.ShowsMarkdown)
        {
            return new("markdown", Shortened(document.ToMarkdown()));
        }

        using var plain = new StringWriter { NewLine = "\n" };
        TextForm.WritePlain(document, plain);
        return new("plaintext", Shortened(plain.ToString()));
    }

    private static string Shortened(string text) => text.Length <= MostCharacters
        ? text
        : $"{text[..(text.LastIndexOf('\n', MostCharacters) + 1)]}\nThe section goes on. Follow the link for the rest.\n";
}
