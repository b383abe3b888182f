using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeRefactorings;
using WebSpec.Analyzers.Comments;
using WebSpec.Core.Sources;

namespace WebSpec.CodeFixes;

/// <summary>Offers to cite a member, to write out its algorithm, and to fill in its number-only comments.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(SpecCommentRefactorer))]
[Shared]
public sealed class SpecCommentRefactorer : CodeRefactoringProvider
{
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var (document, caret, cancellation) = (context.Document, context.Span.Start, context.CancellationToken);
        if (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false) is not { } root)
        {
            return;
        }

        var analyzed = AnalyzedDocument.Of(root.SyntaxTree, document.Project.AnalyzerOptions, cancellation);
        var scope = new CSharpScopes(root, analyzed.Analysis.Source.Text).Around(root.FindToken(caret), caret);
        foreach (var fix in analyzed.Fixes.RefactoringsAt(caret, DeclarationAround(scope)))
        {
            context.RegisterRefactoring(FixActions.For(fix, document));
        }
    }

    private static Scope? DeclarationAround(Scope? scope)
    {
        while (scope is { Kind: not (ScopeKind.Member or ScopeKind.Function) })
        {
            scope = scope.Parent;
        }

        return scope;
    }
}
