using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;

namespace WebSpec.CodeFixes.FixAll;

/// <summary>
/// Fix All for a document, project or solution. Roslyn's batch fixer would drop fixes that touch the same comment, and would repeat
/// a choice that a person made for one comment, so this runs the engine's own loop of safe fixes.
/// </summary>
internal sealed class SafeFixAllProvider : FixAllProvider
{
    public static SafeFixAllProvider Instance { get; } = new();

    public override IEnumerable<FixAllScope> GetSupportedFixAllScopes() =>
        [FixAllScope.Document, FixAllScope.Project, FixAllScope.Solution];

    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        var selection = DotnetFormat.Selection ?? new FixSelection(Severity.Hidden)
        {
            Rules = fixAllContext.DiagnosticIds,
            MarksTodo = fixAllContext.CodeActionEquivalenceKey == FixActions.MarkTodoKey,
        };
        var title = $"Make the safe fixes for {string.Join(", ", fixAllContext.DiagnosticIds.OrderBy(id => id, StringComparer.Ordinal))}";
        return Task.FromResult<CodeAction?>(
            CodeAction.Create(title, cancellation => FixAsync(fixAllContext.WithCancellationToken(cancellation), selection), title));
    }

    private static async Task<Solution> FixAsync(FixAllContext context, FixSelection selection)
    {
        var (solution, cancellation) = (context.Solution, context.CancellationToken);

        // A file that several projects or target frameworks share gets one text in all: the host would merge others with conflict marks.
        var files = (await DocumentsToFixAsync(context).ConfigureAwait(false))
            .GroupBy(document => (object?)document.FilePath ?? document.Id).Select(shared => shared.ToList()).ToList();
        var work = files.Select(file => Task.Run(() => DocumentFixer.FixAsync(file, selection, cancellation), cancellation));
        var texts = await Task.WhenAll(work).ConfigureAwait(false);
        for (var i = 0; i < files.Count; i++)
        {
            if (texts[i] is { } text)
            {
                solution = solution.WithDocumentText(files[i][0].GetLinkedDocumentIds().Add(files[i][0].Id), text);
            }
        }

        return solution;
    }

    private static async Task<List<Document>> DocumentsToFixAsync(FixAllContext context)
    {
        if (context.Scope == FixAllScope.Document)
        {
            return context.Document is { } document ? [document] : [];
        }

        List<Document> documents = [];
        var projects = context.Scope == FixAllScope.Project ? [context.Project] : context.Solution.Projects;
        foreach (var project in projects.Where(project => project.Language == LanguageNames.CSharp))
        {
            var diagnostics = await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false);
            documents.AddRange(diagnostics.Select(diagnostic => project.GetDocument(diagnostic.Location.SourceTree)).OfType<Document>()
                .Where(document => document is not SourceGeneratedDocument).Distinct());
        }

        return documents;
    }
}
