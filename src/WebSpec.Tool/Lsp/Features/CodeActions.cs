using WebSpec.Core.Fixes;
using WebSpec.Core.Sources;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>Offers the engine's fixes and refactorings.</summary>
internal sealed class CodeActions(CheckedDocument document, ClientAbilities client, ClientOptions options)
{
    private const string QuickFix = "quickfix";
    private const string Refactoring = "refactor.rewrite";
    private const string FixAllKind = "source.fixAll.webspec";

    public static string[] Kinds { get; } = [QuickFix, Refactoring, FixAllKind];

    public List<CodeAction> For(LineRange range, CodeActionContext context, CancellationToken cancellation)
    {
        var (text, asked) = (document.Text, document.Text.OffsetsOf(range));
        if (document.File?.Analysis is null)
        {
            return [];
        }

        // Where the analyzer shows the findings it offers their fixes too, so then only what is asked for by kind is given.
        var isOn = options.ShowsDiagnosticsIn(document.Document.Language);
        var fixes = document.FixesOf(document.Analysis);
        List<CodeAction> actions = [];
        if (isOn && context.Wants(QuickFix))
        {
            var lines = new TextRange(text.LineAt(asked.Start).Start, text.LineAt(asked.End).End);
            var findings = document.Findings.Where(found => lines.Touches(found.Finding.Match?.Comment.Range ?? found.Finding.Range));
            actions.AddRange(findings.OrderByDescending(reported => reported.Severity).SelectMany(reported => QuickFixes(reported, fixes)));
        }

        if (isOn && context.Wants(Refactoring))
        {
            actions.AddRange(fixes.RefactoringsAt(asked.Start).Select(fix => new CodeAction(fix.Title, Refactoring, EditOf(fix.Edits))));
        }

        // Fixing all takes several checks of the file: too much for each move of the caret.
        var isAskedFor = context.Only is { Length: > 0 } || (isOn && !context.IsAutomatic);
        if (isAskedFor && context.Wants(FixAllKind) && FixAll.Of(document, cancellation) is { Count: > 0 } edits)
        {
            actions.Add(new("Fix all spec comments in this file", FixAllKind, EditOf(edits)));
        }

        return actions;
    }

    private IEnumerable<CodeAction> QuickFixes(ReportedFinding reported, FileFixes fixes) =>
        fixes.For(reported.Finding).Select((fix, rank) => new CodeAction(fix.Title, QuickFix, EditOf(fix.Edits))
        {
            Diagnostics = [Diagnostics.Of(reported.Finding, reported.Severity, document.Text)],
            IsPreferred = rank == 0 && fix.IsSafe,
        });

    private WorkspaceEdit EditOf(IEnumerable<TextEdit> edits)
    {
        List<LineEdit> changes = [.. edits.Select(edit => new LineEdit(document.Text.RangeOf(edit.Range), edit.NewText))];
        var (uri, version) = (document.Document.Uri, document.Document.Version);
        return client.ChecksEditVersions && version is not null
            ? new(DocumentChanges: [new(new(uri, version), changes)])
            : new(Changes: new() { [uri] = changes });
    }
}
