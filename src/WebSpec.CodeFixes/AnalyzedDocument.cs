using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers;
using WebSpec.Analyzers.Comments;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Core;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.Fixes.Style;

namespace WebSpec.CodeFixes;

/// <summary>
/// The engine's view of one document. A fix depends on the whole file's style and on the comments around it, which is more than a
/// diagnostic can carry, so the file is analysed again.
/// </summary>
internal sealed record AnalyzedDocument(FileAnalysis Analysis, FileFixes Fixes)
{
    public static AnalyzedDocument Of(SyntaxTree tree, AnalyzerOptions options, CancellationToken cancellation)
    {
        var text = tree.GetText(cancellation);
        var source = CSharpComments.Read(tree, cancellation);
        var library = ProjectSpecs.For(options.AdditionalFiles, cancellation);
        var settings = options.AnalyzerConfigOptionsProvider.GetOptions(tree).ReadSettings();
        var analysis = SpecChecker.Check(source, library, settings, cancellation);
        return new(analysis, new FileFixes(analysis, library, CommentDialect.CSharp with { Encoding = text.Encoding }));
    }

    private ILookup<(string Id, TextSpan Span), Finding> FindingsByPlace =>
        field ??= Analysis.Findings.ToLookup(finding => (finding.Rule.Id, TextSpan.FromBounds(finding.Range.Start, finding.Range.End)));

    /// <summary>None where the diagnostic is out of date. One URL can have a SPEC008 for each of its lists.</summary>
    public IEnumerable<Finding> FindingsOf(Diagnostic diagnostic) =>
        FindingsByPlace[(diagnostic.Id, diagnostic.Location.SourceSpan)].ToList() is var found && found.Count > 1
            ? found.Where(finding => finding.Message == diagnostic.GetMessage(null))
            : found;
}
