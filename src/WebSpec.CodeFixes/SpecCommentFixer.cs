using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using WebSpec.CodeFixes.FixAll;
using WebSpec.Core.Fixes;

namespace WebSpec.CodeFixes;

/// <summary>Offers the fixes for the analyzer's diagnostics.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SpecCommentFixer))]
[Shared]
public sealed class SpecCommentFixer : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        FileFixes.FixableRules.Select(rule => rule.Id).ToImmutableArray();

    public override FixAllProvider GetFixAllProvider() => SafeFixAllProvider.Instance;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var (document, cancellation) = (context.Document, context.CancellationToken);
        if (await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false) is not { } tree)
        {
            return;
        }

        var analyzed = AnalyzedDocument.Of(tree, document.Project.AnalyzerOptions, cancellation);
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var fix in analyzed.FindingsOf(diagnostic).SelectMany(analyzed.Fixes.For))
            {
                context.RegisterCodeFix(FixActions.For(fix, document), diagnostic);
            }
        }
    }
}
