using System.Composition.Hosting;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.MSBuild;

// Takes a project and the name of an analyzer package, and opens the project as an IDE does. It prints the first warning, applies the
// first code action that the package exports for it, and counts the warnings that are left.
using var workspace = MSBuildWorkspace.Create();
var project = await workspace.OpenProjectAsync(args[0]);
var warning = (await WarningsAsync(project)).First();
Console.WriteLine(warning);

var assemblies = project.AnalyzerReferences.OfType<AnalyzerFileReference>()
    .Where(reference => reference.FullPath.Contains(args[1], StringComparison.OrdinalIgnoreCase))
    .Select(reference => reference.GetAssembly());
using var container = new ContainerConfiguration().WithAssemblies(assemblies).CreateContainer();
List<CodeAction> actions = [];
foreach (var provider in container.GetExports<CodeFixProvider>().Where(provider => provider.FixableDiagnosticIds.Contains(warning.Id)))
{
    var document = project.GetDocument(warning.Location.SourceTree)!;
    await provider.RegisterCodeFixesAsync(new CodeFixContext(document, warning, (action, _) => actions.Add(action), default));
}

foreach (var operation in await actions.First().GetOperationsAsync(default))
{
    operation.Apply(workspace, default);
}

var left = await WarningsAsync(workspace.CurrentSolution.GetProject(project.Id)!);
Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"Applied '{actions[0].Title}'. Warnings left: {left.Count}"));

static async Task<List<Diagnostic>> WarningsAsync(Project project)
{
    var analyzers = project.AnalyzerReferences.SelectMany(reference => reference.GetAnalyzers(project.Language));
    var compilation = (await project.GetCompilationAsync())!.WithAnalyzers([.. analyzers], project.AnalyzerOptions);
    return [.. (await compilation.GetAnalyzerDiagnosticsAsync()).Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning)];
}
