using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Indexing;

namespace WebSpec.Tool.Lookup.Links;

internal enum LinkDirection
{
    Outgoing,
    Incoming,
    Both,
}

/// <summary>Follows the links between anchors, across all the specs in effect.</summary>
internal sealed class SpecLinks(SpecLibrary library)
{
    private readonly Dictionary<string, SpecEntry?> _specOfPage = [];
    private readonly Dictionary<Spec, ILookup<string?, string>> _oldIds = [];

    /// <summary>What an anchor's text links to, in its order. Links that lead to no anchor in the snapshot come apart, as URLs.</summary>
    public (List<Target> Targets, List<string> Others) From(Target source)
    {
        var home = library.Find(source.Spec)!;
        List<Target> targets = [];
        List<string> others = [];
        foreach (var link in home.Spec.TextSourceOf(home.Spec.FindAnchor(source.Anchor)!).Links)
        {
            if (Follow(home, link) is not { } target)
            {
                others.Add(link.StartsWith('#') ? home.Info.Url + link : link);
            }
            else if (target.Reference != source.Reference && !targets.Contains(target))
            {
                targets.Add(target);
            }
        }

        return (targets, others);
    }

    /// <summary>What links to an anchor or an old id of it: first in its own spec, and in document order.</summary>
    /// <param name="target">The anchor.</param>
    /// <param name="withHolders">Also gives a section of which a definition links there, since its own steps may too.</param>
    public List<Target> To(Target target, bool withHolders = false)
    {
        var home = library.Find(target.Spec)!;
        if (!_oldIds.TryGetValue(home.Spec, out var oldIds))
        {
            _oldIds[home.Spec] = oldIds = home.Spec.AnchorsOf(AnchorKind.OldId).ToLookup(old => old.CurrentId, old => old.Id);
        }

        string[] ids = [target.Anchor, .. oldIds[target.Anchor]];
        List<Target> sources = [];
        foreach (var entry in library.Entries.OrderBy(entry => entry != home))
        {
            var linking = ids.SelectMany(id => Linking(entry, home, id)).Distinct().Order()
                .Select(number => entry.Lookup()[number]).ToList();

            // A section's text takes in that of its definitions, which say more exactly where the link is.
            var holders = linking.Where(found => !withHolders && found.Anchor.Kind != AnchorKind.Section)
                .Select(found => found.Anchor.ParentId).ToHashSet();
            sources.AddRange(linking.Where(found => !holders.Contains(found.Anchor.Id)).Select(found => Target.Of(entry.Info, found)));
        }

        sources.RemoveAll(source => source.Reference == target.Reference);
        return sources;
    }

    /// <summary>How many anchors link to one, in its own spec and in others. No spec is loaded.</summary>
    public (int Within, int FromOthers) CountTo(SpecEntry home, string id) =>
        (Linking(home, home, id).Count, library.Entries.Where(entry => entry != home).Sum(entry => Linking(entry, home, id).Count));

    /// <summary>Where a link in a spec leads; null if to no anchor in the snapshot.</summary>
    public Target? Follow(SpecEntry home, string link)
    {
        if (link.Split('#', 2) is not [var page, var id] || SpecAt(home, page) is not { } entry)
        {
            return null;
        }

        if (entry.TargetsWith(IndexTerms.Id(id)).FirstOrDefault() is { Kind: not AnchorKind.OldId } indexed)
        {
            return indexed;
        }

        return library.Resolve($"{entry.Info.Name}#{id}") is { Spec: { } spec, Anchor: { } anchor } ? Target.Of(spec, anchor) : null;
    }

    private List<int> Linking(SpecEntry entry, SpecEntry home, string id)
    {
        List<int> numbers = [];
        foreach (var (page, postings) in entry.Lookup().FindStartingWith(IndexTerms.LinkTo(id)))
        {
            if (SpecAt(entry, page) == home)
            {
                numbers.AddRange(postings.Select(posting => posting.Anchor));
            }
        }

        return numbers;
    }

    private SpecEntry? SpecAt(SpecEntry home, string page)
    {
        if (page.Length == 0)
        {
            return home;
        }

        if (!_specOfPage.TryGetValue(page, out var entry))
        {
            // With a fragment the resolver knows more pages, and loads the spec.
            var reference = library.Resolve(page) is { Status: not ReferenceStatus.Foreign } known ? known : library.Resolve(page + "#top");
            var isLiving = reference.Status is ReferenceStatus.WholeSpec or ReferenceStatus.Found;
            _specOfPage[page] = entry = isLiving ? library.Find(reference.SpecName) : null;
        }

        return entry;
    }
}
