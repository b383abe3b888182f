using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Generators;
using WebSpec.Extraction.Markup;
using WebSpec.Extraction.Text;

namespace WebSpec.Extraction.Anchors;

/// <summary>A heading and the blocks under it, without subsections.</summary>
/// <param name="Anchor">Null for what stands before the first heading with an id.</param>
/// <param name="Heading">Null likewise.</param>
/// <param name="Blocks">In document order.</param>
internal sealed record Section(AnchorDraft? Anchor, Node? Heading, List<Node> Blocks);

/// <summary>Divides pages into sections, whether their markup nests or only their headings' levels do.</summary>
internal sealed partial class SectionDivider(AnchorTable anchors, Generator generator)
{
    private readonly List<Section> _sections = [];
    private readonly List<(Section Section, int Level)> _open = [];
    private Section? _current;

    public IReadOnlyList<Section> Sections => _sections;

    public void Read(Page page)
    {
        _current = null;
        Read(page.Root);
    }

    private static bool IsSectioning(Node node) => node.Name is "section" or "article" or "emu-clause" or "emu-annex" or "emu-intro";

    /// <summary>A list that is never closed holds all the numbered sections after it.</summary>
    private static bool LacksEndTag(Node block) => block is { Name: "dl" or "ul", Role: Role.Content }
        && block.ShownElements().Any(node => node.Role == Role.SectionNumber);

    private void Read(Node container)
    {
        Node? previous = null;
        foreach (var child in container.Children.Where(child => child.IsShown))
        {
            if (child.IsHeading && child.Role == Role.Content)
            {
                Open(child, previous);
            }
            else if (Blocks.IsLeaf(child) && !LacksEndTag(child))
            {
                Add(child);
            }
            else
            {
                var before = _sections.Count;
                Read(child);
                if (IsSectioning(child) && _sections.Skip(before).FirstOrDefault(section => section.Heading is not null) is { } own)
                {
                    Close(own);
                }
            }

            previous = child;
        }
    }

    private void Add(Node block)
    {
        if (block.IsBlank)
        {
            return;
        }

        if (_current is null)
        {
            _sections.Add(_current = new(null, null, []));
        }

        _current.Blocks.Add(block);
    }

    private void Open(Node heading, Node? previous)
    {
        var names = NamesOf(heading, previous).Select(anchors.At).OfType<AnchorDraft>().ToList();
        if (names is not [var anchor, ..])
        {
            Add(heading);
            return;
        }

        (anchor.Number, anchor.Title) = NumberAndTitle(heading);
        anchor.Kind = AnchorKind.Section;
        names.Skip(1).ToList().ForEach(name => name.StandsFor = anchor);

        var level = generator.LevelOf(heading, anchor.Number);
        while (_open.Count > 0 && (_open[^1].Level >= level || !MayHold(_open[^1].Section.Anchor!, anchor)))
        {
            _open.RemoveAt(_open.Count - 1);
        }

        anchor.Parent = _open.Count > 0 ? _open[^1].Section.Anchor : null;
        _sections.Add(_current = new(anchor, heading, anchor.Prose));
        _open.Add((_current, level));
    }

    // Where pages are missing, the last heading of a higher level may be another chapter's.
    private static bool MayHold(AnchorDraft outer, AnchorDraft inner) =>
        outer.Page == inner.Page || inner.Number.StartsWith(outer.Number + ".", StringComparison.Ordinal);

    // What follows a section's end tag is its parent's text again. Later headings still nest by their levels.
    private void Close(Section section)
    {
        if (_open.FindIndex(open => open.Section == section) is >= 0 and var index)
        {
            _current = index > 0 ? _open[index - 1].Section : null;
        }
    }

    /// <summary>The elements whose ids name a heading's section, the one to cite first.</summary>
    private static IEnumerable<Node> NamesOf(Node heading, Node? previous)
    {
        var wrappers = new List<Node>();
        for (var node = heading; node.Parent is { } parent && Starts(parent, node); node = parent)
        {
            wrappers.Add(parent);
            if (IsSectioning(parent) && parent.Parent?.Children.Count(child => !child.IsBlank) != 1)
            {
                break;
            }
        }

        // ReSpec and RFCs link to the section; Bikeshed leaves a section's id to the author and links to the heading.
        var linked = heading.Elements().Select(node => node.Href).OfType<string>().ToHashSet();
        var prefersHeading = heading.HasClass("settled");
        var own = wrappers.TakeWhile((_, index) => index == 0 || !IsSectioning(wrappers[index - 1]) || !IsSectioning(wrappers[index]));
        var names = own.Where(IsSectioning).Append(heading).Concat(own.Where(node => node.Name == "div"))
            .OrderByDescending(node => prefersHeading ? node == heading : IsSectioning(node) || linked.Contains("#" + node.Id));
        var before = previous is { IsBlank: true } ? previous.ShownElements() : [];
        return names.Concat(heading.ShownElements().Concat(before).Where(node => node.Name == "a" && node.Href is null));
    }

    private static bool Starts(Node parent, Node child) =>
        (IsSectioning(parent) || parent.Name is "div" or "header" or "hgroup" or "ins")
        && parent.Children.First(node => node == child || !node.IsBlank) == child;

    private static (string Number, string Title) NumberAndTitle(Node heading)
    {
        var title = MarkedText.Of(heading);
        if (heading.ShownElements().FirstOrDefault(node => node.Role == Role.SectionNumber) is { } number)
        {
            return (MarkedNumber().Match(MarkedText.Tidy(number)).Groups["number"].Value, title);
        }

        var typed = TypedNumber().Match(title);
        return (typed.Groups["number"].Value, title[typed.Length..]);
    }

    [GeneratedRegex(@"\b(?<number>(\d+|[A-Z])(\.\d+)*)\b")]
    private static partial Regex MarkedNumber();

    [GeneratedRegex(@"^((?<number>\d+(\.\d+)+|[A-Z](\.\d+)+|\d\d?)\.?|(Appendix|Annex) (?<number>[A-Z])[.:]) ")]
    private static partial Regex TypedNumber();
}
