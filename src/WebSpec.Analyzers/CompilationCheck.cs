using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using WebSpec.Analyzers.Comments;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.References;

namespace WebSpec.Analyzers;

/// <summary>The analyzer's work on one compilation. Its files are checked concurrently.</summary>
internal sealed class CompilationCheck(Compilation compilation, AnalyzerOptions options)
{
    private readonly ConcurrentDictionary<string, SyntaxTree?> _firstWithProblem = new();
    private SpecLibrary? _library;

    private ProjectFiles Files => field ??= ProjectFiles.Of(options.AdditionalFiles);

    /// <summary>Whether any additional file could be reported on.</summary>
    public bool HasFilesToCheck => Files.Baselines.Count > 0 || Files.Snapshots.Count > 0;

    public void CheckSource(SyntaxTreeAnalysisContext context)
    {
        var (tree, cancellation) = (context.Tree, context.CancellationToken);
        var settings = SettingsOf(tree);
        foreach (var problem in settings.Problems)
        {
            if (FirstWithProblem(problem, cancellation) == tree)
            {
                context.ReportDiagnostic(FindingDiagnostics.Create(new Finding(Rule.UnusableInput, default, problem), tree));
            }
        }

        if (tree.Length > Limits.FileMegabytes * 1024 * 1024)
        {
            context.ReportDiagnostic(FindingDiagnostics.Create(Finding.FileTooLarge(), tree));
            return;
        }

        using var borrowed = new BorrowedText(tree.GetText(cancellation));
        var check = SourceCheck.Run(
            () => CSharpComments.Read(tree, borrowed.Text, cancellation),
            () => Library(cancellation),
            settings,
            rule => IsSwitchedOn(rule, tree, cancellation),
            cancellation);
        var findings = check.Findings;
        foreach (var baseline in check.Analysis is null || findings.Count == 0 ? [] : Files.Baselines)
        {
            findings = ProjectBaseline.Of(baseline).Unlisted(tree.FilePath, findings, borrowed.Text);
        }

        foreach (var finding in findings)
        {
            context.ReportDiagnostic(FindingDiagnostics.Create(finding, tree));
        }
    }

    public void CheckSnapshot(AdditionalFileAnalysisContext context)
    {
        var file = context.AdditionalFile;
        if (Files.Baselines.Contains(file) && ProjectBaseline.Of(file).Problem is { } damage)
        {
            context.ReportDiagnostic(FindingDiagnostics.Create(damage, file.GetText(context.CancellationToken)));
        }

        if (!ProjectSpecs.IsSnapshot(file) && !Files.Histories.Contains(file))
        {
            return;
        }

        foreach (var problem in Library(context.CancellationToken).Problems.Where(problem => problem.Path == file.Path))
        {
            context.ReportDiagnostic(FindingDiagnostics.Create(problem, file.GetText(context.CancellationToken)));
        }
    }

    // Not a Lazy, which would remember one caller's cancellation for all.
    private SpecLibrary Library(CancellationToken cancellation) =>
        _library ?? LazyInitializer.EnsureInitialized(ref _library, () => ProjectSpecs.For(options.AdditionalFiles, cancellation))!;

    private Settings SettingsOf(SyntaxTree tree) => options.AnalyzerConfigOptionsProvider.GetOptions(tree).ReadSettings();

    /// <summary>
    /// An analyzer is not told which <c>.editorconfig</c> a value came from. So a bad value is reported once, on the first file that it
    /// governs: the same one in every build, whichever thread comes first.
    /// </summary>
    private SyntaxTree? FirstWithProblem(string problem, CancellationToken cancellation) => _firstWithProblem.GetOrAdd(
        problem,
        _ => compilation.SyntaxTrees.OrderBy(tree => tree.FilePath, StringComparer.Ordinal).FirstOrDefault(tree =>
            SettingsOf(tree).Problems.Contains(problem) && !IsGenerated(tree, cancellation)));

    private bool IsGenerated(SyntaxTree tree, CancellationToken cancellation) =>
        GeneratedCode.IsMarked(options.AnalyzerConfigOptionsProvider.GetOptions(tree).Find)
        ?? (GeneratedCode.HasGeneratedName(tree.FilePath) || GeneratedCode.HasGeneratedHeader(tree.GetRoot(cancellation)));

    /// <summary>Whether any configuration asks for a rule that is off by default. The compiler has the last word on what shows.</summary>
    private bool IsSwitchedOn(Rule rule, SyntaxTree tree, CancellationToken cancellation)
    {
        var provider = compilation.Options.SyntaxTreeOptionsProvider;
        return (compilation.Options.SpecificDiagnosticOptions.TryGetValue(rule.Id, out var report) && report != ReportDiagnostic.Suppress)
            || (provider is not null
                && (provider.TryGetDiagnosticValue(tree, rule.Id, cancellation, out report)
                    || provider.TryGetGlobalDiagnosticValue(rule.Id, cancellation, out report))
                && report != ReportDiagnostic.Suppress);
    }
}
