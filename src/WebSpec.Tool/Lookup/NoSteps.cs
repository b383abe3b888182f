using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup;

/// <summary>The answer where an algorithm is wanted, and the anchor has none.</summary>
internal static class NoSteps
{
    private const int MostSuggestions = 4;

    public static Miss At(Spec spec, Anchor anchor) => new(
        $"{Target.Of(spec, anchor).Reference} has no steps.",
        [.. spec.ChildrenOf(anchor).Where(child => child.Algorithms.Count > 0).Take(MostSuggestions)
            .Select(child => Target.Of(spec, child).Reference)]);
}
