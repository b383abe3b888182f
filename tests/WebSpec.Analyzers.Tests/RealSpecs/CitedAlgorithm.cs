using CsCheck;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.History;
using WebSpec.Core.References;
using Algorithm = WebSpec.Core.Snapshots.Algorithm;
using Spec = WebSpec.Core.Snapshots.Spec;

namespace WebSpec.Analyzers.Tests.RealSpecs;

/// <summary>A bundled algorithm that its URL names beyond doubt, and code that quotes it.</summary>
internal sealed record CitedAlgorithm(Spec Spec, string Url, Algorithm Algorithm)
{
    /// <summary>Each markup, with a history and without.</summary>
    private static readonly string[] Names =
    [
        "ECMA-262", "ECMA-402", "TEMPORAL", "DOM", "HTML", "FETCH", "URL", "STREAMS", "WEBIDL", "ENCODING", "SERVICE-WORKERS", "WEBCRYPTO",
    ];

    private static readonly Lazy<CitedAlgorithm[][]> BySpec =
        new(() => [.. Names.Select(BundledSpecs.Library.Find).OfType<SpecEntry>().Select(entry => In(entry.Spec))]);

    /// <summary>Each spec is as likely as another, whatever its size.</summary>
    public static Gen<CitedAlgorithm> Any =>
        Gen.Select(Gen.Int[0, BySpec.Value.Length - 1], Gen.Int[0, 99_999], (spec, n) => BySpec.Value[spec][n % BySpec.Value[spec].Length]);

    /// <summary>Oldest first. Empty where the algorithm has no history.</summary>
    public IReadOnlyList<AlgorithmVersion> Versions => BundledSpecs.Library.HistoryOf(Spec)?.Of(Algorithm)?.Versions ?? [];

    /// <summary>A method under the URL, with one line of code below each comment. So comment N is between call N - 1 and call N.</summary>
    public string Method(IEnumerable<(string Number, string Text)> comments) =>
        $"class C\n{{\n// {Url}\nvoid M()\n{{\nRun();\n"
        + string.Concat(comments.Select(one => $"// {one.Number}. {one.Text}\nRun();\n")) + "}\n}\n";

    private static CitedAlgorithm[] In(Spec spec) =>
    [
        .. from anchor in spec.Anchors
           where anchor.Algorithms is [{ Steps.Count: >= 3 and <= 40 }] && anchor.StepsFrom.Count == 0
           let steps = anchor.Algorithms[0].Steps
           where steps.DistinctBy(step => step.Number).Count() == steps.Count && steps.All(step => step.Lead.Length > 0)
           select new CitedAlgorithm(spec, spec.UrlOf(anchor), anchor.Algorithms[0]),
    ];
}
