using WebSpec.Core.Snapshots;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core;

/// <summary>The engine's entry point for an id that a person typed, with no comment around it.</summary>
internal static class AnchorAdvice
{
    /// <summary>The anchors that are spelled nearly so, nearest first.</summary>
    public static IEnumerable<Anchor> Near(Spec spec, string id) =>
        NearIds.Of(spec, id).Select(near => spec.Current(spec.FindAnchor(near.Id)!));
}
