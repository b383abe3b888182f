using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Markup;
using WebSpec.Extraction.Text;

namespace WebSpec.Extraction.Anchors;

/// <summary>Turns finished drafts into the snapshot's anchors.</summary>
internal sealed class AnchorWriter(AnchorTable anchors)
{
    private readonly MarkdownWriter _markdown = new(anchors.UrlOf);

    public Anchor Write(AnchorDraft draft)
    {
        if (draft is { Kind: AnchorKind.OldId } or { Kind: AnchorKind.Plain, StandsFor: null, Lists: [] })
        {
            return new(draft.Id, draft.Kind) { Page = draft.Page, CurrentId = draft.StandsFor?.Id };
        }

        // StepsFrom gives all of an anchor's lists, so a list that is shared without its fellows is copied instead.
        var lists = ListsOf(draft);
        var sources = lists.Select(list => list.Owner).Distinct()
            .Where(owner => owner != draft && OwnLists(owner).All(lists.Contains))
            .ToList();
        if (lists.Count == 0 && (draft.Within ?? draft.StandsFor?.Within) is { } enclosing)
        {
            sources.Add(enclosing.Owner);
        }

        var written = lists.Where(list => !sources.Contains(list.Owner)).ToList();
        var anchor = new Anchor(draft.Id, draft.Kind)
        {
            Page = draft.Page,
            Algorithms = [.. written.Select(list => Write(list, draft, isOneOfSeveral: written.Count > 1))],
            StepsFrom = [.. sources.Select(source => source.Id)],
        };

        return draft.Kind is AnchorKind.Plain or AnchorKind.Step ? anchor : anchor with
        {
            Title = draft.Title,
            SectionNumber = draft.Number,
            ParentId = draft.Parent?.Id,
            Idl = draft.Idl,
            Prose = _markdown.Write(draft.Prose),
            Links = LinksOf(draft),
        };
    }

    private static IEnumerable<ListDraft> OwnLists(AnchorDraft anchor) => ListsOf(anchor).Where(list => list.Owner == anchor);

    private static List<ListDraft> ListsOf(AnchorDraft anchor)
    {
        var chain = new List<AnchorDraft>();
        for (var link = anchor; link is not null && !chain.Contains(link); link = link.StandsFor)
        {
            chain.Add(link);
        }

        return [.. chain.SelectMany(link => link.Lists).Where(list => !list.IsSuperseded).Distinct()];
    }

    private static Algorithm Write(ListDraft list, AnchorDraft at, bool isOneOfSeveral) =>
        new(at.Id, list.Label.Length == 0 && isOneOfSeveral ? list.Introduction : list.Label, list.Steps) { IsSentence = list.IsSentence };

    // A note mentions what a definition does not call.
    private string[] LinksOf(AnchorDraft draft) =>
    [
        .. draft.Prose
            .SelectMany(block => draft.Kind == AnchorKind.Section || draft.Prose[0].Role == Role.Aside
                ? block.ShownElements()
                : block.NormativeElements())
            .Select(element => anchors.TargetOf(element) is { } target ? "#" + target.Id : anchors.UrlOf(element))
            .OfType<string>()
            .Distinct()
            .Where(link => link != "#" + draft.Id),
    ];
}
