using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Fixes;

namespace WebSpec.CodeFixes;

/// <summary>Turns the engine's fixes into entries of the light-bulb menu.</summary>
internal static class FixActions
{
    public const string SafeKey = "WebSpec.Safe";
    public const string MarkTodoKey = "WebSpec.SafeAndMarkTodo";

    public static CodeAction For(Fix fix, Document document)
    {
        // An IDE offers no Fix All beside an action that has no key.
        var key = !fix.IsSafe ? null : fix.Kind == FixKind.CorrectAndMarkTodo ? MarkTodoKey : SafeKey;
        return CodeAction.Create(fix.Title, cancellation => ApplyAsync(fix, document, cancellation), key);
    }

    private static async Task<Document> ApplyAsync(Fix fix, Document document, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var changes = fix.Edits.Select(edit => new TextChange(TextSpan.FromBounds(edit.Range.Start, edit.Range.End), edit.NewText));
        return document.WithText(text.WithChanges(changes));
    }
}
