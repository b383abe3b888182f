using System.Text.Json;
using System.Text.RegularExpressions;
using WebSpec.Core.References;
using Xunit.Abstractions;

namespace WebSpec.Extraction.Tests.Reading;

/// <summary>Holds the extraction against what W3C's Reffy finds in the same pages.</summary>
public sealed partial class OracleTests(ITestOutputHelper output)
{
    private static readonly string Folder = Path.Combine(Checkout.Shared, "oracle");

    public static TheoryData<string> Files => [.. Directory.Exists(Folder) ? Directory.GetFiles(Folder, "*.json").Select(Name) : ["none"]];

    [RealSpecsTheory("oracle")]
    [MemberData(nameof(Files))]
    public void Every_id_resolves(string file)
    {
        var oracle = Load(Path.Combine(Folder, file));
        var library = SpecLibrary.Of(RealSpecs.At(oracle.Url));

        Assert.DoesNotContain(oracle.Ids, id => id.Length > 0 && library.Resolve($"{oracle.Url}#{id}").Status != ReferenceStatus.Found);
    }

    [RealSpecsFact("oracle")]
    public void At_least_99_percent_of_the_steps_have_the_right_number_and_text()
    {
        var oracles = Directory.GetFiles(Folder, "*.json").Order(StringComparer.Ordinal).Select(Load).ToList();
        var steps = oracles.Sum(oracle => oracle.Algorithms.Sum(algorithm => algorithm.Steps.Length));
        var misses = oracles.SelectMany(Misses).ToList();

        output.WriteLine($"{steps - misses.Count} of {steps} steps are right. The others:\n{string.Join('\n', misses)}");
        Assert.InRange(misses.Count, 0, (steps / 100) - 1);
    }

    private static IEnumerable<string> Misses(Oracle oracle) => oracle.Algorithms.SelectMany(algorithm =>
    {
        var spec = RealSpecs.At(oracle.Url);
        var lists = spec.FindAnchor(algorithm.Anchor) is { } anchor ? spec.AlgorithmsOf(anchor) : [];
        var texts = lists.SelectMany(list => list.Steps).ToLookup(step => step.Number, step => Letters(step.Text));
        return algorithm.Steps
            .Where(step => !texts[step.N].Any(text => text.StartsWith(Letters(step.Text), StringComparison.Ordinal)))
            .Select(step => $"{oracle.Url}#{algorithm.Anchor} step {step.N}");
    });

    private static string Name(string path) => Path.GetFileName(path);

    private static Oracle Load(string path) => JsonSerializer.Deserialize<Oracle>(File.ReadAllBytes(path), JsonSerializerOptions.Web)!;

    private static string Letters(string text) => NoLetter().Replace(text.ToLowerInvariant(), "");

    [GeneratedRegex(@"[^\p{L}\p{N}\p{Cs}]+")]
    private static partial Regex NoLetter();

    private sealed record Oracle(string Url, string[] Ids, OracleAlgorithm[] Algorithms);

    private sealed record OracleAlgorithm(string Anchor, OracleStep[] Steps);

    private sealed record OracleStep(string N, string Text);
}
