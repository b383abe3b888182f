using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Lookup.Idl;

namespace WebSpec.Tool.Lookup;

internal static class SpecAnchors
{
    /// <summary>Follows a URL, <c>SPEC#anchor</c> or <c>Interface.member</c>.</summary>
    public static Reference ResolveOrName(this SpecLibrary library, string text)
    {
        var reference = library.Resolve(text);
        var mayBeMember = reference.Status == ReferenceStatus.Foreign && text.Contains('.') && !text.AsSpan().ContainsAny('#', '/');
        var members = mayBeMember ? IdlNames.Find(library.Entries, library.Entries, text).WithoutTwins(library) : [];
        return members.Select(member => library.Resolve(member.Target.Reference)).FirstOrDefault(reference);
    }

    /// <summary>The anchor itself, unless it has no text and stands for another: an id in an IDL block, or on one step.</summary>
    public static Anchor TextSourceOf(this Spec spec, Anchor anchor) =>
        anchor is { Prose: "", Links: [], Kind: not AnchorKind.Section, StepsFrom: [var id] } ? spec.FindAnchor(id) ?? anchor : anchor;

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
