using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Lookup;

internal static class SpecAnchors
{
    /// <summary>The anchors of some kinds, in document order. No other is parsed.</summary>
    public static IEnumerable<Anchor> AnchorsOf(this Spec spec, params AnchorKind[] kinds)
    {
        for (var position = 0; position < spec.Table.Count; position++)
        {
            if (Array.IndexOf(kinds, spec.Table.KindAt(position)) >= 0)
            {
                yield return spec.Table[position];
            }
        }
    }
}
