using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Generators;
using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Anchors;

/// <summary>Finds the ids that are kept only so that old links still work.</summary>
internal static class OldIds
{
    public static void Read(IReadOnlyList<Page> pages, AnchorTable anchors, Generator generator)
    {
        var linked = pages.SelectMany(page => page.Elements).Select(anchors.TargetOf).OfType<AnchorDraft>().ToHashSet();
        foreach (var anchor in anchors.All.Where(anchor => anchor.Kind == AnchorKind.Plain && anchor.Element.Name is "span" or "a"))
        {
            var declared = anchors.At(generator.SuccessorOf(anchor.Element));
            if ((declared ?? Neighbour(anchor.Element, anchors)) is not { } successor || successor == anchor)
            {
                continue;
            }

            anchor.StandsFor = successor;
            if ((declared is not null || generator.KeepsOldIdsInEmptySpans) && !linked.Contains(anchor))
            {
                anchor.Kind = AnchorKind.OldId;
            }
        }
    }

    /// <summary>The heading, definition or algorithm at which an empty element stands, where there is no doubt which.</summary>
    private static AnchorDraft? Neighbour(Node element, AnchorTable anchors)
    {
        if (element.Children.Length > 0 || element.Href is not null || element.Closest(node => !node.IsShown) is not null)
        {
            return null;
        }

        if (anchors.At(element.Closest(node => node.Name == "dfn" && node.Id is not null)) is { } around)
        {
            return around;
        }

        if (element.Closest(node => node.Shape != Shape.Inline) is not { } paragraph)
        {
            return null;
        }

        if (paragraph.IsHeading)
        {
            return anchors.At(paragraph) is { } heading ? heading.StandsFor ?? heading : null;
        }

        var next = element.Parent!.Children.SkipWhile(node => node != element).FirstOrDefault(node => !node.IsBlank);
        var terms = paragraph.ShownElements().Where(node => node.Name == "dfn").ToList();
        var opensParagraph = paragraph.Children.TakeWhile(node => node != element).All(node => node.IsBlank);
        return anchors.At(next?.Name == "dfn" ? next : opensParagraph && terms.Count == 1 ? terms[0] : BoxOpenedBy(paragraph));
    }

    private static Node? BoxOpenedBy(Node paragraph) =>
        paragraph is { IsBlank: true, Parent: { } box } && Node.IsAlgorithmBox(box)
        && box.Children.TakeWhile(node => node != paragraph).All(node => node.IsBlank)
            ? box
            : null;
}
