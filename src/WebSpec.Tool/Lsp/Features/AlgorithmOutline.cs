using WebSpec.Core.Comments;
using WebSpec.Core.Findings;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>A file's cited algorithms, as code lenses and as symbols.</summary>
internal static class AlgorithmOutline
{
    public static List<CodeLens> Lenses(CheckedDocument document) => Cited(document.Analysis)
        .ConvertAll(cited => new CodeLens(document.Text.RangeOf(cited.Subject.Citation!.Range), new(cited.Summary)));

    public static object Symbols(CheckedDocument document, ClientAbilities client)
    {
        var symbols = Cited(document.Analysis).ConvertAll(cited => SymbolOf(cited, document.Text));
        return client.NestsSymbols
            ? symbols
            : symbols.ConvertAll(symbol => new SymbolInformation(symbol.Name, symbol.Kind, new(document.Document.Uri, symbol.Range)));
    }

    /// <summary>The lists of steps that a URL gives its code to implement: none for a passing mention.</summary>
    public static IEnumerable<Subject> SubjectsOf(Citation citation, FileAnalysis analysis) =>
        citation is { IsPassing: false, Reference: { Spec: { } spec, Anchor: { } anchor } } && !analysis.Settings.Ignores(spec.Info.Name)
            ? spec.AlgorithmsOf(anchor).Where(list => list is { IsSentence: false, Steps.Count: > 0 })
                .Select(list => new Subject(spec, list, citation))
            : [];

    /// <summary>Those with step comments, and those cited on a declaration that has none yet.</summary>
    private static List<Implementation> Cited(FileAnalysis analysis)
    {
        var begun = analysis.Implementations.Where(implementation => implementation.Subject.Citation is not null).ToList();
        var taken = begun.Select(implementation => implementation.Subject.Citation).ToHashSet();
        var bare = analysis.Citations.Where(citation => citation.Line.IsHeader && !taken.Contains(citation))
            .SelectMany(citation => SubjectsOf(citation, analysis).Take(1), (_, subject) => new Implementation(subject, []));
        return [.. begun.Concat(bare).OrderBy(implementation => implementation.Subject.Citation!.Range.Start)];
    }

    private static DocumentSymbol SymbolOf(Implementation cited, DocumentText text)
    {
        var citation = cited.Subject.Citation!;
        var declared = citation.Line.IsHeader ? citation.Scope.Range : citation.Range;
        TextRange[] parts = [citation.Range, declared, .. cited.Matches.Select(match => match.Comment.Range)];
        var extent = new TextRange(parts.Min(part => part.Start), parts.Max(part => part.End));
        var detail = cited.Summary[(cited.Subject.Anchor.Id.Length + 1)..].TrimStart();
        return new(Wording.NameOf(cited.Subject), detail, SymbolKind.Function, text.RangeOf(extent), text.RangeOf(citation.Range))
        {
            Children = [.. cited.Matches.Select(match => new DocumentSymbol(
                $"Step {match.Step?.Number ?? match.WrittenNumber}",
                match.Step?.Lead,
                SymbolKind.Number,
                text.RangeOf(match.Comment.Range),
                text.RangeOf(match.Comment.Marker.Range)))],
        };
    }
}
