using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.Snapshots;

namespace WebSpec.Benchmarks.Inputs;

/// <summary>The bundled specs that the benchmarks cite: the two largest, and one of middling size.</summary>
internal static class RealSpecs
{
    public static readonly string[] Names = ["HTML", "ECMA-262", "DOM"];

    /// <summary>The spec's algorithms of ten steps or more, in its own order.</summary>
    public static IEnumerable<(string Url, Algorithm Algorithm)> AlgorithmsOf(string name)
    {
        var spec = BundledSpecs.Library.Find(name)!.Spec;
        return spec.DefinedIds.Select(id => spec.FindAnchor(id)!)
            .Where(anchor => anchor.Algorithms is [{ Steps.Count: >= 10 }])
            .Select(anchor => (spec.UrlOf(anchor), anchor.Algorithms[0]));
    }
}
