using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Benchmarks.Inputs;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Benchmarks.InProcess;

/// <summary>An input, against one that is ten times as large in one respect.</summary>
public class Scaling
{
    private const string Url = "https://long.example/";

    private (SyntaxTree[] Trees, Snapshot Spec) _once;
    private (SyntaxTree[] Trees, Snapshot Spec) _tenTimes;

    [Params("files", "steps", "moved steps", "moved steps with one text", "comment length")]
    public string Of { get; set; } = "";

    [GlobalSetup]
    public void Write() => (_once, _tenTimes) = (Input(1), Input(10));

    [Benchmark(Baseline = true)]
    public int Once() => AnalyzerHost.Analyze(_once.Trees, _once.Spec);

    [Benchmark]
    public int TenTimes() => AnalyzerHost.Analyze(_tenTimes.Trees, _tenTimes.Spec);

    internal static void Run() => Runner.Run<Scaling>(warmUps: 40, calls: 40, collectsFirst: true);

    private static Algorithm Numbered(IEnumerable<string> texts, int first = 1) =>
        new("long", "", [.. texts.Select((text, index) => new Step($"{first + index}", text))]);

    /// <summary>A made-up algorithm, since no real one is long enough, strung together from real steps.</summary>
    private (SyntaxTree[], Snapshot) Input(int times)
    {
        var real = RealSpecs.AlgorithmsOf("HTML").SelectMany(entry => entry.Algorithm.Steps).Select(step => step.Lead);
        string[] steps = Of switch
        {
            "files" => [.. real.Take(50)],
            "moved steps with one text" => [.. Enumerable.Repeat("Let cup be the next cup on the tray.", 600 * times)],
            "comment length" => [.. Enumerable.Repeat(string.Join(" ", real.SelectMany(lead => lead.Split(' ')).Take(100 * times)), 20)],
            _ => [.. real.Take(500 * times)],
        };

        var spec = new Spec(new SpecInfo("LONG", Url), [new Anchor("long", AnchorKind.Definition) { Algorithms = [Numbered(steps)] }]);
        var code = QuotingCode.Of(
            [(Url + "#long", Numbered(steps, first: Of.StartsWith("moved", StringComparison.Ordinal) ? 2 : 1))], steps.Length);
        var trees = AnalyzerHost.Parse(Enumerable.Repeat(SourceText.From(code), Of == "files" ? 20 * times : 1));
        return (trees, new Snapshot(SourceText.From(SnapshotWriter.Write(spec))));
    }

    private sealed class Snapshot(SourceText text) : AdditionalText
    {
        public override string Path => "LONG.webspec";

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
