using System.Text;
using System.Text.RegularExpressions;

namespace WebSpec.Extraction.History.Markups;

/// <summary>Writes Markdown's lists, headings and paragraphs as HTML, in text that may have HTML blocks anywhere.</summary>
internal sealed partial class MarkdownBlocks
{
    private const int MaxDepth = 64;
    private const string Containers = "p|div|section|[oud]l|h[1-6]|table|pre|figure|blockquote|details|aside|emu-alg";

    private readonly StringBuilder _html = new();
    private readonly List<(int Indent, string Tag, bool IsWrapped)> _open = [];
    private string _lastText = "";
    private bool _isInParagraph;

    private MarkdownBlocks()
    {
    }

    public static string Render(string source)
    {
        var blocks = new MarkdownBlocks();
        var headed = Heading().Replace(TagOverLines().Replace(source, tag => tag.Value.Replace('\n', ' ')), RenderHeading);
        foreach (var line in headed.Replace("\t", "    ").Split('\n'))
        {
            blocks.Add(line.Trim(), line.Length - line.AsSpan().TrimStart().Length);
        }

        blocks.CloseFrom(0);
        return blocks._html.ToString();
    }

    private static string RenderHeading(Match heading)
    {
        var level = Math.Min(6, heading.Groups["level"].Success ? heading.Groups["level"].Length + 1 : heading.Value[^1] == '=' ? 2 : 3);
        return $"<h{level}{(heading.Groups["id"].Success ? $" id=\"{heading.Groups["id"]}\"" : "")}>{heading.Groups["title"]}</h{level}>";
    }

    private void Add(string text, int indent)
    {
        if (text.Length == 0)
        {
            _isInParagraph = false;
        }
        else if (Marker().Match(text) is { Success: true } marker)
        {
            StartItem(marker, indent);
            if (Marker().Match(text[marker.Length..]).Groups["number"].Success && _open.Count < MaxDepth)
            {
                Add(text[marker.Length..], indent + marker.Length);
            }
            else
            {
                AddText(text[marker.Length..]);
            }
        }
        else
        {
            // A paragraph may go on at its marker's own indent.
            CloseFrom(_isInParagraph && !Block().IsMatch(text) ? indent + 1 : indent);
            AddText(text);
        }
    }

    private void StartItem(Match marker, int indent)
    {
        var (list, item) = marker.Value.TrimEnd() switch
        {
            ":" => ("dl", "<dt>"),
            "::" => ("dl", "<dd>"),
            "*" or "+" or "-" => ("ul", "<li>"),
            _ => ("ol", "<li>"),
        };
        CloseFrom(indent + 1);
        if (_open is [.., var last] && last.Indent == indent && last.Tag != list)
        {
            CloseFrom(indent);
        }

        if (_open.Count == 0 || _open[^1].Indent < indent)
        {
            // Authors put a list into an element of its own kind to give it a class.
            _open.Add((indent, list, IsWrapped: ListTag().Match(_lastText).Groups["list"].Value == list));
            var start = marker.Groups["number"] is { Success: true, Value: not "1" } first ? $" start={first}" : "";
            _html.Append(_open[^1].IsWrapped ? "" : $"<{list}{start}>");
        }

        _html.Append(item);
        _isInParagraph = false;
    }

    private void AddText(string text)
    {
        var block = Block().Match(text);
        if (!_isInParagraph && !block.Success && text.Length > 0)
        {
            var aside = Aside().Match(text);
            _html.Append(!aside.Success ? "<p>" : aside.Groups["issue"].Success ? "<p class=issue>" : "<p class=note>");
        }

        _isInParagraph = text.Length > 0 && !EndsBlock().IsMatch(text);
        _html.Append(_lastText = text).Append('\n');
    }

    private void CloseFrom(int indent)
    {
        for (; _open.Count > 0 && _open[^1].Indent >= indent; _open.RemoveAt(_open.Count - 1))
        {
            _html.Append(_open[^1].IsWrapped ? "" : $"</{_open[^1].Tag}>");
            _isInParagraph = false;
        }
    }

    [GeneratedRegex(@"^((?<number>[0-9]{1,4})\.|[*+-]|::?)(\s+|$)")]
    private static partial Regex Marker();

    [GeneratedRegex($@"^</?({Containers}|li|d[td]|hr|t[rdh]|thead|tbody)[\s>]")]
    private static partial Regex Block();

    [GeneratedRegex($"(</({Containers})>|<hr>)$", RegexOptions.RightToLeft)]
    private static partial Regex EndsBlock();

    [GeneratedRegex(@"<(?<list>[oud]l)\b[^<>]*>$")]
    private static partial Regex ListTag();

    [GeneratedRegex(@"^(Note[:,]|NOTE:|Advisement:|(?<issue>Issue(\([^)]*\))?:))")]
    private static partial Regex Aside();

    [GeneratedRegex(@"<[a-zA-Z][^<>\n]*\n[^<>]*>")]
    private static partial Regex TagOverLines();

    [GeneratedRegex(
        @"^[ \t]*((?<level>#{1,6}) +(?<title>[^\n]+?)[ #]*(\{#(?<id>[^}\n]+)\})? *$"
        + @"|(?<title>\w[^\n{]*)(\{#(?<id>[^}\n]+)\})? *\n[ \t]*(===+|---+)$)",
        RegexOptions.Multiline)]
    private static partial Regex Heading();
}
