using System.Collections.Immutable;
using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers.Comments;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Benchmarks.Inputs;
using WebSpec.Core;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.References;

namespace WebSpec.Benchmarks.InProcess;

/// <summary>Analyzing a folder, against parsing it.</summary>
public class WarmAnalysis
{
    private static Dictionary<string, SourceText[]> Texts { get; set; } = [];

    private static Corpus? Folder { get; set; }

    private SyntaxTree[] _trees = [];
    private ImmutableArray<AdditionalText> _record = [];

    public static IEnumerable<string> Selections => Texts.Keys;

    [ParamsSource(nameof(Selections))]
    public string Files { get; set; } = "";

    /// <summary>A tree makes its nodes when they are first asked for, so each call gets new trees.</summary>
    [IterationSetup(Target = nameof(Analyze))]
    public void ParseAfresh() => (_trees, _record) = (Parse(), Folder!.Record());

    [Benchmark(Baseline = true)]
    public SyntaxTree[] Parse() => AnalyzerHost.Parse(Texts[Files]);

    [Benchmark]
    public int Analyze() => AnalyzerHost.Analyze(_trees, _record);

    internal static void Run(Corpus corpus)
    {
        Folder = corpus;
        var all = corpus.Read();
        SourceText[] plain = [.. all.Where(text => Check(text, BundledSpecs.Library) is var analysis
            && analysis.Findings.Count == 0 && analysis.Citations.All(citation => citation.Reference.Status == ReferenceStatus.Foreign))];

        var unused = SpecBundle.Open(BundledSpecs.OpenPart);
        Array.ForEach(plain, text => Check(text, unused));
        Console.WriteLine(
            $"{all.Length} files. {plain.Length} have no spec comment, and load {unused.Entries.Count(e => e.IsLoaded)} specs.");

        Texts = plain.Length == 0 ? new() { ["all"] = all } : new() { ["all"] = all, ["no spec comment"] = plain };
        Runner.Run<WarmAnalysis>(warmUps: 6, calls: 12);
    }

    private static FileAnalysis Check(SourceText text, SpecLibrary library) =>
        SpecChecker.Check(CSharpComments.Read(AnalyzerHost.Parse(text)[0], default), library, Settings.Default);
}
