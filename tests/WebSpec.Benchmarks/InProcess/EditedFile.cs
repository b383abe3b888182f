using System.Collections.Immutable;
using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Benchmarks.Inputs;

namespace WebSpec.Benchmarks.InProcess;

/// <summary>Analyzing a file of 2,000 lines and 200 steps again, after one character was typed into a comment.</summary>
public class EditedFile
{
    private static ImmutableArray<AdditionalText> Record { get; set; } = [];

    private readonly Random _random = new(1);
    private SyntaxTree _original = null!;
    private SyntaxTree _edited = null!;
    private TextLine[] _comments = [];

    [Params("HTML", "ECMA-262")]
    public string Spec { get; set; } = "";

    [GlobalSetup]
    public void Write()
    {
        _original = AnalyzerHost.Parse(SourceText.From(QuotingCode.Of(RealSpecs.AlgorithmsOf(Spec), steps: 200)))[0];
        _comments = [.. _original.GetText().Lines.Where(line => line.ToString().Contains("// "))];
    }

    [IterationSetup]
    public void Type()
    {
        var line = _comments[_random.Next(_comments.Length)];
        var at = _random.Next(line.Start + line.ToString().IndexOf('/') + 2, line.End);
        _edited = _original.WithChangedText(_original.GetText().Replace(at, 0, "x"));
    }

    [Benchmark]
    public int Analyze() => AnalyzerHost.Analyze([_edited], Record);

    internal static void Run(Corpus corpus)
    {
        Record = corpus.Record();

        // The runtime takes several seconds to optimise the engine, and an editor's process lives for hours.
        Runner.Run<EditedFile>(warmUps: 3000, calls: 500);
    }
}
