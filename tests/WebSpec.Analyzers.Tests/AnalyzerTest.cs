using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace WebSpec.Analyzers.Tests;

/// <summary>The analyzer on marked-up source, with <see cref="KettleSpec"/> as the team's snapshot.</summary>
internal sealed class AnalyzerTest : CSharpAnalyzerTest<SpecCommentAnalyzer, DefaultVerifier>
{
    /// <param name="source">Marked up as <c>{|SPEC003:...|}</c>.</param>
    /// <param name="editorConfig">Lines for the section of all C# files.</param>
    public AnalyzerTest(string source, string editorConfig = "")
    {
        // The default would download reference assemblies.
        ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        TestState.AdditionalReferences.Add(MetadataReference.CreateFromFile(typeof(object).Assembly.Location));
        TestState.Sources.Add(source);
        TestState.AdditionalFiles.Add(("/" + KettleSpec.Path, KettleSpec.Snapshot()));
        TestState.AnalyzerConfigFiles.Add(("/.editorconfig", $"root = true\n[*.cs]\n{editorConfig}\n"));

        // The framework switches every rule on, and these would stand on nearly every line.
        DisabledDiagnostics.AddRange(["SPEC008", "SPEC011", "SPEC012"]);
    }
}
