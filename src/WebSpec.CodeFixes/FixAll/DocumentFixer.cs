using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;

namespace WebSpec.CodeFixes.FixAll;

/// <summary>Makes every safe fix in one file.</summary>
internal static class DocumentFixer
{
    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzer =
        ImmutableArray.Create<DiagnosticAnalyzer>(new SpecCommentAnalyzer());

    /// <summary>Gives the new text, or null if the file is to stay as it is.</summary>
    /// <param name="views">The file as each of its projects sees it. They may differ in <c>#if</c> symbols.</param>
    /// <param name="selection">What to fix.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static async Task<SourceText?> FixAsync(IReadOnlyList<Document> views, FixSelection selection, CancellationToken cancellation)
    {
        var original = await views[0].GetTextAsync(cancellation).ConfigureAwait(false);
        if (WasDecodedWithLoss(original))
        {
            return null;
        }

        var text = original;
        foreach (var view in views)
        {
            text = await FixAsync(view, text, selection, cancellation).ConfigureAwait(false);
        }

        return text.ContentEquals(original) ? null : text;
    }

    private static async Task<SourceText> FixAsync(
        Document document, SourceText text, FixSelection selection, CancellationToken cancellation)
    {
        var compilation = (await document.Project.GetCompilationAsync(cancellation).ConfigureAwait(false))!;
        var original = (await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false))!;
        var (options, run) = (document.Project.AnalyzerOptions, new FixRun(text.ToString(), selection));
        while (true)
        {
            var tree = original.WithChangedText(SourceText.From(run.Text, text.Encoding, text.ChecksumAlgorithm));
            var analyzed = AnalyzedDocument.Of(tree, options, cancellation);

            // Only the compiler knows every way to set a severity and to suppress, and a fix can expose findings that it has not yet seen.
            var diagnostics = await compilation.ReplaceSyntaxTree(original, tree).WithAnalyzers(Analyzer, options)
                .GetAnalyzerSyntaxDiagnosticsAsync(tree, cancellation).ConfigureAwait(false);
            var reported = diagnostics.Where(diagnostic => !diagnostic.IsSuppressed)
                .SelectMany(analyzed.FindingsOf, (diagnostic, finding) => (finding, SeverityOf(diagnostic)));
            if (!run.Advance(analyzed.Fixes, reported, cancellation))
            {
                return HasSameCode(original, tree, cancellation) ? await tree.GetTextAsync(cancellation).ConfigureAwait(false) : text;
            }
        }
    }

    private static Severity SeverityOf(Diagnostic diagnostic) => diagnostic.Severity switch
    {
        DiagnosticSeverity.Error => Severity.Error,
        DiagnosticSeverity.Warning => Severity.Warning,
        DiagnosticSeverity.Info => Severity.Info,
        _ => Severity.Hidden,
    };

    /// <summary>The checksum is that of the bytes on disk, which saving the replacement characters would overwrite.</summary>
    private static bool WasDecodedWithLoss(SourceText text) =>
        text.ToString() is var content && content.IndexOf('\uFFFD') >= 0
        && !text.GetChecksum().SequenceEqual(SourceText.From(content, text.Encoding, text.ChecksumAlgorithm).GetChecksum());

    private static bool HasSameCode(SyntaxTree before, SyntaxTree after, CancellationToken cancellation) =>
        before.GetRoot(cancellation).DescendantTokens().Select(token => token.Text)
            .SequenceEqual(after.GetRoot(cancellation).DescendantTokens().Select(token => token.Text));
}
