using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Lsp.Documents;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>Every safe fix in a buffer, as small edits of its present text, so that the caret and marks stay where they are.</summary>
internal static class FixAll
{
    private static readonly ConditionalWeakTable<CheckedDocument, List<TextEdit>> Known = [];

    public static List<TextEdit> Of(CheckedDocument document, CancellationToken cancellation) =>
        Known.GetValue(document, _ => Run(document, cancellation));

    private static List<TextEdit> Run(CheckedDocument document, CancellationToken cancellation)
    {
        var run = new FixRun(document.Text.Value, new FixSelection(Severity.Info));
        var file = document.File;
        while (file?.Analysis is { } analysis
            && run.Advance(document.FixesOf(analysis), file.Findings.Select(found => (found.Finding, found.Severity)), cancellation))
        {
            file = document.Setup.Checker.CheckText(document.Document.Path, run.Text, cancellation);
        }

        // Roslyn merges the changes between two texts, as long as those between them are alive.
        List<SourceText> rounds = [SourceText.From(document.Text.Value)];
        foreach (var round in run.Rounds)
        {
            rounds.Add(rounds[^1]
                .WithChanges(round.Edits.Select(edit => new TextChange(new(edit.Range.Start, edit.Range.Length), edit.NewText))));
        }

        var changes = rounds[^1].GetTextChanges(rounds[0]);
        GC.KeepAlive(rounds);
        return changes.Count == 0 || CodeOf(run.Text).SequenceEqual(CodeOf(document.Text.Value))
            ? [.. changes.Select(change => new TextEdit(new(change.Span.Start, change.Span.End), change.NewText ?? ""))]
            : throw new InvalidOperationException("A fix would change the file's code.");

        IEnumerable<string> CodeOf(string text) => CodeTokens.Of(text, document.Document.Language!, document.Setup.Checker, cancellation);
    }
}
