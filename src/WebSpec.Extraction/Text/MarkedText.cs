using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Text;

/// <summary>Where an element's text lies in a <see cref="MarkedText"/>.</summary>
internal readonly record struct Stretch(Node Element, int Start, int End);

/// <summary>Builds the one line that a person would type for some markup, and remembers which element each part came from.</summary>
internal sealed partial class MarkedText
{
    private readonly StringBuilder _text = new();
    private readonly List<Stretch> _stretches = [];
    private bool _spaceIsDue;
    private bool _followsOpening;

    public int Length => _text.Length;

    /// <summary>The inline elements with text, inner ones first.</summary>
    public IReadOnlyList<Stretch> Stretches => _stretches;

    public static string Of(Node node) => new MarkedText().AppendBlock(node).ToString();

    /// <summary>Appends a block's text, set off by a space. Notes within it are left out.</summary>
    public MarkedText AppendBlock(Node block)
    {
        _spaceIsDue = true;
        AppendChildren(block);
        _spaceIsDue = true;
        return this;
    }

    /// <summary>Puts punctuation where only the layout set two parts apart.</summary>
    public void Separate(char punctuation)
    {
        if (Length > 0 && !SeparatedEnding().IsMatch(_text.ToString(Math.Max(0, Length - 5), Math.Min(Length, 5))))
        {
            _text.Append(punctuation);
        }
    }

    /// <summary>The marks within a part of the text. Where elements nest, a variable wins over code, and code over a link.</summary>
    public Mark[] Marks(int start, int end)
    {
        var winners = new (MarkKind Kind, Node? Element)[end - start];
        foreach (var stretch in _stretches)
        {
            if (KindOf(stretch) is not { } kind)
            {
                continue;
            }

            for (var i = Math.Max(stretch.Start, start); i < Math.Min(stretch.End, end); i++)
            {
                if (winners[i - start].Element is null || kind <= winners[i - start].Kind)
                {
                    winners[i - start] = (kind, stretch.Element);
                }
            }
        }

        var marks = new List<Mark>();
        for (int from = 0, to; from < winners.Length; from = to)
        {
            for (to = from + 1; to < winners.Length && winners[to].Element == winners[from].Element;)
            {
                to++;
            }

            var first = _text[start + from] == ' ' ? from + 1 : from;
            var last = _text[start + to - 1] == ' ' ? to - 1 : to;
            if (winners[from].Element is not null && last > first)
            {
                marks.Add(new(winners[from].Kind, first, last - first));
            }
        }

        return [.. marks];
    }

    public override string ToString() => _text.ToString();

    /// <summary>What stands before and after a superscript's text when it is typed on one line.</summary>
    public static (string Before, string After) Superscript(Node element) => Tidy(element) switch
    {
        "st" or "nd" or "rd" or "th" or "TM" or ['[', .., ']'] => ("", ""),
        var text when !text.Any(char.IsLetterOrDigit) => ("", ""),
        var text when SimpleExponent().IsMatch(text) && !element.Elements().Skip(1).Any(inner => inner.Name == "sup") => ("^", ""),
        _ => ("^(", ")"),
    };

    /// <summary>A node's text with plain spaces, whatever its markup means.</summary>
    public static string Tidy(Node node) =>
        string.Join(' ', ShownText(node).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static bool IsInvisible(char character) => character is '\u00AD' or '\u200B' or '\u2060' or '\uFEFF';

    public static bool IsCode(Node element) => element.Name is "code" or "tt" or "samp" or "kbd" or "emu-val" or "emu-const" or "emu-t";

    private MarkKind? KindOf(Stretch stretch) => stretch.Element switch
    {
        // A record's field is set like a variable, but it cannot be renamed.
        { Name: "var" } => _text[stretch.Start] == '[' ? MarkKind.Literal : MarkKind.Variable,
        var element when IsCode(element) => MarkKind.Literal,
        { Name: "emu-nt" } => MarkKind.Term,
        { Href: { } href } when !CitationTarget().IsMatch(href)
            && !Pointer().IsMatch(_text.ToString(stretch.Start, stretch.End - stretch.Start)) => MarkKind.Term,
        _ => null,
    };

    private void AppendChildren(Node node)
    {
        foreach (var child in node.Children)
        {
            Append(child);
        }
    }

    private void Append(Node node)
    {
        if (node.Text is not null)
        {
            Append(node.Text);
        }
        else if (node.Role is not (Role.Content or Role.Idl) && !IsPartOfSentence(node))
        {
            _spaceIsDue |= node.Shape != Shape.Inline;
        }
        else if (node.Shape != Shape.Inline || node.Name is "br" or "emu-rhs" or "emu-geq")
        {
            AppendBlock(node);
        }
        else
        {
            AppendInline(node);
        }
    }

    // Editors highlight doubtful words as an issue. Without them the sentence would be broken, and people copy them with it.
    private bool IsPartOfSentence(Node node) =>
        node is { Role: Role.Aside, Shape: Shape.Inline } && Length > 0 && _text[^1] is not ('.' or ':')
        && !Tidy(node).StartsWith("Note", StringComparison.OrdinalIgnoreCase);

    private void AppendInline(Node element)
    {
        var isExponent = element.Name == "sup" || (element.Parent?.Name == "msup" && element.Parent.Children.Last(IsElement) == element);
        var (before, after) = isExponent ? Superscript(element) : element.Name == "q" ? ("\"", "\"") : ("", "");
        _spaceIsDue &= before is not ['^', ..];
        Append(before);
        _followsOpening |= before.Length > 0;

        var start = Length;
        AppendChildren(element);
        if (Length > start)
        {
            _stretches.Add(new(element, _text[start] == ' ' ? start + 1 : start, Length));
        }

        _text.Append(after);
        _followsOpening &= before.Length == 0;
    }

    private static string ShownText(Node node) =>
        node.Text ?? string.Concat(node.Children.Where(child => child.IsShown).Select(ShownText));

    private static bool IsElement(Node node) => node.Text is null;

    private void Append(string text)
    {
        foreach (var character in text)
        {
            if (char.IsWhiteSpace(character) || char.IsControl(character))
            {
                _spaceIsDue = true;
            }
            else if (!IsInvisible(character))
            {
                if (_spaceIsDue && Length > 0 && !_followsOpening)
                {
                    _text.Append(' ');
                }

                _spaceIsDue = _followsOpening = false;
                _text.Append(character);
            }
        }
    }

    [GeneratedRegex(@"^([-−+]?[\w.\p{Cs}]+|\([^()]*\))$")]
    private static partial Regex SimpleExponent();

    [GeneratedRegex(@"([.,:;]|\b(and|or))$")]
    private static partial Regex SeparatedEnding();

    [GeneratedRegex("#(biblio-|bib-|refs[A-Z])")]
    private static partial Regex CitationTarget();

    // "Table 4", "§ 2.1" and "3.a" point somewhere; they name no term, and they change whenever the spec is renumbered.
    [GeneratedRegex(@"^(§|\[[^\[]|((Table|Figure|Section|Annex|Appendix|Note|[Ss]tep) )?(\d+|[A-Z])(\.\w+)*$)")]
    private static partial Regex Pointer();
}
