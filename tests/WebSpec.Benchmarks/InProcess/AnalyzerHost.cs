using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers;

namespace WebSpec.Benchmarks.InProcess;

/// <summary>Calls the analyzer's action for each file on one thread, as Roslyn's driver does, without the driver's own cost.</summary>
internal static class AnalyzerHost
{
    public static SyntaxTree[] Parse(params IEnumerable<SourceText> texts) => [.. texts.Select(text => CSharpSyntaxTree.ParseText(text))];

    /// <summary>Gives the number of diagnostics.</summary>
    public static int Analyze(IReadOnlyList<SyntaxTree> trees, params ImmutableArray<AdditionalText> additionalFiles)
    {
        var options = new AnalyzerOptions(additionalFiles);
        var (check, count) = (new CompilationCheck(CSharpCompilation.Create("Measured"), options), 0);
        foreach (var tree in trees)
        {
#pragma warning disable CS0618 // The constructor is obsolete in favour of the driver.
            check.CheckSource(new SyntaxTreeAnalysisContext(tree, options, _ => count++, _ => true, CancellationToken.None));
#pragma warning restore CS0618
        }

        return count;
    }
}
