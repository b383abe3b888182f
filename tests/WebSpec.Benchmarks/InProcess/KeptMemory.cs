using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using WebSpec.Analyzers;
using WebSpec.Benchmarks.Inputs;

namespace WebSpec.Benchmarks.InProcess;

/// <summary>The managed memory that stays after compilations, under Roslyn's own driver, each with new trees.</summary>
internal static class KeptMemory
{
    private static ImmutableArray<AdditionalText> Record { get; set; } = [];

    public static void Run(Corpus corpus)
    {
        Record = corpus.Record();
        Compile(["class Plain { }"]);
        var before = GC.GetTotalMemory(forceFullCollection: true);
        string[] files = [.. RealSpecs.Names.Select(name => QuotingCode.Of(RealSpecs.AlgorithmsOf(name), steps: 200))];
        for (var count = 1; count <= 1000; count++)
        {
            var diagnostics = Compile(files);
            if (count is 1 or 10 or 100 or 1000)
            {
                var kept = (GC.GetTotalMemory(forceFullCollection: true) - before) / 1e6;
                Console.WriteLine($"after {count,4} compilations with {diagnostics} diagnostics each: {kept:F1} MB");
            }
        }
    }

    private static int Compile(string[] files)
    {
        var trees = files.Select(text => CSharpSyntaxTree.ParseText(text)).ToList();
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        var driver = CSharpCompilation.Create("Measured", trees, options: options)
            .WithAnalyzers([new SpecCommentAnalyzer()], new AnalyzerOptions(Record));
        return trees.Sum(tree => driver.GetAnalyzerSyntaxDiagnosticsAsync(tree, CancellationToken.None).GetAwaiter().GetResult().Length);
    }
}
