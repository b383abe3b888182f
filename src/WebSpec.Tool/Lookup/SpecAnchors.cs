using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Indexing;
using WebSpec.Tool.Lookup.Idl;
using WebSpec.Tool.Lookup.Search;

namespace WebSpec.Tool.Lookup;

internal static class SpecAnchors
{
    /// <summary>Follows a URL, <c>SPEC#anchor</c>, <c>Interface.member</c>, or a name that exactly one anchor has.</summary>
    public static Reference ResolveOrName(this SpecLibrary library, string text)
    {
        var reference = library.Resolve(text);
        var mayBeMember = reference.Status == ReferenceStatus.Foreign && text.Contains('.') && !text.AsSpan().ContainsAny('#', '/');
        var members = mayBeMember ? IdlNames.Find(library.Entries, library.Entries, text).WithoutTwins(library) : [];
        var mayBeName = reference.Status == ReferenceStatus.Foreign && !text.AsSpan().ContainsAny('#', '/');
        return members.Select(member => library.Resolve(member.Target.Reference)).FirstOrDefault()
            ?? (mayBeName && Named(library, text) is [var only] ? only : reference);
    }

    /// <summary>Up to two anchors whose title is a name, but for its parameters. Those that stand for the same steps count once.</summary>
    private static List<Reference> Named(SpecLibrary library, string name) =>
    [
        .. SpecSearch.Titled(library, name).Select(library.Resolve)
            .Where(found => found.Anchor is { } anchor && IndexTerms.NameIn(anchor.Title).Trim() == name)
            .DistinctBy(found => found.Spec!.AlgorithmsOf(found.Anchor!) is [var first, ..] ? first : (object)found.Anchor!).Take(2),
    ];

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
