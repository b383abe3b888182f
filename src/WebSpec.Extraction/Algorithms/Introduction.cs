using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Anchors;
using WebSpec.Extraction.Markup;
using WebSpec.Extraction.Text;

namespace WebSpec.Extraction.Algorithms;

/// <summary>A paragraph, read for whose steps it gives or announces.</summary>
internal sealed class Introduction
{
    private readonly MarkedText _marked;
    private readonly int _start;

    private Introduction(Node paragraph, MarkedText marked, int start, string text)
    {
        Paragraph = paragraph;
        _marked = marked;
        _start = start;
        Text = text;
        Box = paragraph.Closest(Node.IsAlgorithmBox);
    }

    public Node Paragraph { get; }

    public string Text { get; }

    /// <summary>The element that the spec wraps around one algorithm, if any.</summary>
    public Node? Box { get; }

    /// <summary>The anchors that it is about, the main one first. Empty where it names none.</summary>
    public List<AnchorDraft> Subjects { get; private set; } = [];

    /// <summary><c>getter</c>, <c>setter</c> or empty.</summary>
    public string Accessor =>
        Phrases.Accessor().Match(Text) is { Success: true } match ? match.Groups["get"].Success ? "getter" : "setter" : "";

    public bool AnnouncesList => Phrases.AnnouncesList().IsMatch(Text);

    public bool SpeaksOfSteps =>
        Subjects is [{ Type: "method" or "constructor" or "abstract-op" }, ..] || Phrases.SpeaksOfSteps().IsMatch(Text);

    /// <summary>Whether it says what to do, so that it is the algorithm where no list follows.</summary>
    public bool IsInstruction => Subjects is [var subject, ..]
        && (Phrases.StepsAreTo().IsMatch(Text)
            || (subject.HasBehaviour && Phrases.Requires().IsMatch(Text)
                && (Defines(subject) || subject.Prose is [] || Accessor.Length > 0))
            || Stretches().Any(stretch => stretch.Element == subject.Element && Phrases.BeforeVerb().IsMatch(Before(stretch))));

    /// <summary>Reads a paragraph. It gives two introductions where it tells of a getter and then of the setter.</summary>
    public static IEnumerable<Introduction> Read(Node paragraph, AnchorTable anchors, Section section)
    {
        var marked = new MarkedText().AppendBlock(paragraph);
        var text = marked.ToString();
        var first = new Introduction(paragraph, marked, 0, text);
        first.Subjects = first.FindSubjects(anchors, section);
        if (first.Subjects is not [{ IsMember: true }, ..] || Phrases.TurnsToSetter().Match(text) is not { Index: > 0 } turn)
        {
            return [first];
        }

        return
        [
            new(paragraph, marked, 0, text[..(turn.Index - 1)]) { Subjects = first.Subjects },
            new(paragraph, marked, turn.Index, text[turn.Index..]) { Subjects = first.Subjects },
        ];
    }

    public Step AsStep() => new("1", Text) { Marks = _marked.Marks(_start, _start + Text.Length) };

    /// <summary>Takes over the subjects of an earlier paragraph that this one goes on about.</summary>
    public void Continue(Introduction earlier) => Subjects = earlier.Subjects;

    public bool Mentions(AnchorDraft term, AnchorTable anchors) => Stretches().Any(stretch => anchors.TargetOf(stretch.Element) == term);

    private bool Defines(AnchorDraft term) => term.Element.Closest(node => node == Paragraph) is not null;

    private IEnumerable<Stretch> Stretches() => _marked.Stretches
        .Where(stretch => stretch.Start >= _start && stretch.End <= _start + Text.Length)
        .OrderBy(stretch => stretch.Start);

    private ReadOnlySpan<char> Before(Stretch stretch) =>
        Text.AsSpan(0, stretch.Start - _start)[Math.Max(0, stretch.Start - _start - 200)..];

    private ReadOnlySpan<char> After(Stretch stretch) => Text.AsSpan(stretch.End - _start);

    private List<AnchorDraft> FindSubjects(AnchorTable anchors, Section section)
    {
        if (Paragraph.IsHeading && anchors.At(Paragraph) is { } heading)
        {
            return [heading];
        }

        var named = new List<(AnchorDraft Anchor, Stretch Stretch, bool IsDefined)>();
        foreach (var stretch in Stretches())
        {
            if (anchors.At(stretch.Element) is { Kind: AnchorKind.Definition or AnchorKind.Idl, Type: not "argument" } defined)
            {
                named.Add((defined, stretch, true));
            }
            else if (anchors.TargetOf(stretch.Element) is { } target && (target.IsMember || IsTermOf(section, target)))
            {
                named.Add((target, stretch, false));
            }
        }

        // The first term defined is the subject and later ones are its parameters, unless a sentence plainly starts on another.
        var main = named.FindIndex(name => name.IsDefined || Leads(name.Anchor, name.Stretch));
        if (main < 0)
        {
            return [];
        }

        var first = named[main];
        if (!Leads(first.Anchor, first.Stretch) && !first.Anchor.IsMember)
        {
            main = Math.Max(main, named.FindLastIndex(name => name.IsDefined && Leads(name.Anchor, name.Stretch)));
        }

        var subjects = new List<AnchorDraft> { named[main].Anchor };
        var last = named[main];
        foreach (var next in named.Skip(main + 1).Where(next => next.IsDefined == last.IsDefined))
        {
            var between = Text.AsSpan(last.Stretch.End, Math.Max(0, next.Stretch.Start - last.Stretch.End));
            if (!Phrases.Coordinates().IsMatch(between) || next.Anchor.IsMember != last.Anchor.IsMember)
            {
                break;
            }

            subjects.Add((last = next).Anchor);
        }

        return Phrases.IsAProcess().IsMatch(After(first.Stretch)) ? [.. subjects.Union([first.Anchor])] : subjects;
    }

    // A link to a term of another section is a hook that this section fills in, not that term's own algorithm.
    private static bool IsTermOf(Section section, AnchorDraft anchor) =>
        anchor.Kind == AnchorKind.Definition && anchor.Parent == section.Anchor;

    private bool Leads(AnchorDraft anchor, Stretch stretch) => anchor.IsMember
        ? Phrases.AfterMember().IsMatch(After(stretch)) && Phrases.BeforeMember().IsMatch(Before(stretch))
        : Phrases.BeforeVerb().IsMatch(Before(stretch))
            || (Phrases.BeforeNoun().IsMatch(Before(stretch)) && Phrases.AfterNoun().IsMatch(After(stretch)));
}
