using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace WebSpec.Package.Tests;

[Collection(nameof(PackedSolution))]
public sealed class OldestCompilerTests(PackedSolution packed)
{
    [Fact]
    public async Task Roslyn_4_8_loads_the_packed_analyzer_and_it_reports()
    {
        Assert.Equal("4.8", typeof(CSharpCompilation).Assembly.GetName().Version!.ToString(2));
        using var project = new UserProject(packed);
        var code = project.WriteMethod(SampleSpec.Url + "#load", "1. If basket is not empty, then return 0.", "2. Let weight be 0.");
        var folder = Path.Combine(packed.Packages, "webspec.analyzers", packed.Version, "analyzers", "dotnet", "cs");
        var loader = new FolderLoader(folder);
        List<string> failures = [];
        var references = Directory.GetFiles(folder).Select(path => new AnalyzerFileReference(path, loader)).ToList();
        references.ForEach(reference => reference.AnalyzerLoadFailed += (_, failure) => failures.Add(failure.Message));

        var found = await CSharpCompilation.Create("App", [CSharpSyntaxTree.ParseText(File.ReadAllText(code), path: code)])
            .WithAnalyzers([.. references.SelectMany(reference => reference.GetAnalyzers(LanguageNames.CSharp))])
            .GetAnalyzerDiagnosticsAsync();

        Assert.Empty(failures);
        Assert.Equal("SPEC003", Assert.Single(found, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Id);
    }

    /// <summary>Like the compiler's loader, gives an analyzer the assemblies beside it and the host's for the rest.</summary>
    private sealed class FolderLoader(string folder) : AssemblyLoadContext, IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
            // Every dependency is in the folder.
        }

        public Assembly LoadFromPath(string fullPath) => LoadFromAssemblyName(AssemblyName.GetAssemblyName(fullPath));

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            // From memory, so that the folder can be deleted afterwards.
            var path = Path.Combine(folder, assemblyName.Name + ".dll");
            return File.Exists(path) ? LoadFromStream(new MemoryStream(File.ReadAllBytes(path))) : null;
        }
    }
}
