using System.Globalization;
using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Text;

/// <summary>Writes blocks as Markdown.</summary>
/// <param name="urlOf">The absolute URL that an element links to, or null.</param>
internal sealed class MarkdownWriter(Func<Node, string?> urlOf)
{
    // A block is written for its section, and again for each term that it defines.
    private readonly Dictionary<Node, string> _written = [];

    public string Write(IEnumerable<Node> blocks) => string.Join("\n\n", blocks.Select(Write).Where(text => text.Length > 0));

    private string Write(Node block)
    {
        if (!_written.TryGetValue(block, out var text))
        {
            _written[block] = text = block.Role == Role.Aside ? Quote(block) : Content(block);
        }

        return text;
    }

    private string Content(Node block) => block.Name switch
    {
        "pre" or "xmp" => Fence(block),
        "ol" => string.Join('\n', Blocks.Items(block).Where(item => item.Content.Count > 0).Select(
            item => Item(item.Number.ToString(CultureInfo.InvariantCulture) + ". ", item.Content))),
        "ul" => string.Join('\n', Blocks.Entries(block).Select(entry => Item("- ", entry.Content))),
        "dl" => string.Join('\n', Blocks.Entries(block).Select(Definition)),
        "table" => Table(block),
        "emu-grammar" => Fence("", string.Join('\n', block.Children.Where(child => !child.IsBlank).Select(MarkedText.Of))),
        _ when block.Shape == Shape.Container => Write(Blocks.Of(block)),
        _ => InlineMarkdown.Of(block, urlOf),
    };

    private string Quote(Node aside)
    {
        var text = Content(aside);
        var label = aside.HasClass("example") || aside["example"] is not null ? "Example"
            : aside.HasClass("issue", "XXX") ? "Issue"
            : aside.HasClass("warning") ? "Warning"
            : "Note";

        // Many generators leave the label to the stylesheet.
        var isLabelled = text.TrimStart('[', '*').StartsWith(label, StringComparison.OrdinalIgnoreCase);
        var labelled = isLabelled ? text : $"{label}:{(aside is { Name: "p" } ? " " : "\n\n")}{text}";
        return text.Length == 0 ? "" : Indent("> ", "> ", labelled);
    }

    private string Item(string marker, List<Node> content) =>
        Indent(marker, new string(' ', marker.Length), string.Concat(content.Select((block, index) =>
            (index == 0 ? "" : block.Name is "ol" or "ul" or "dl" && block["start"] is null ? "\n" : "\n\n") + Write(block))));

    private string Definition(Entry entry)
    {
        var terms = string.Join("; ", entry.Terms.Select(term => InlineMarkdown.Of(term, urlOf)));
        return Indent("- ", "  ", $"{terms}\n\n{Write(entry.Content)}".Trim('\n'));
    }

    private string Table(Node table)
    {
        var entries = Blocks.Entries(table);
        var caption = Write(entries.SelectMany(row => row.Bodies).Where(cell => cell.Name == "caption"));
        var rows = entries
            .Select(row => row.Bodies.Where(cell => cell.Name is "td" or "th").Select(Cell).ToList())
            .Where(cells => cells.Count > 0)
            .ToList();
        if (rows.Count > 0)
        {
            var width = rows.Max(cells => cells.Count);
            rows[0].AddRange(Enumerable.Repeat("", width - rows[0].Count));
            rows.Insert(1, [.. Enumerable.Repeat("---", width)]);
        }

        return $"{caption}\n\n{string.Join('\n', rows.Select(cells => $"| {string.Join(" | ", cells)} |"))}".Trim('\n');
    }

    private string Cell(Node cell) => InlineMarkdown.Of(cell, urlOf).Replace("|", "\\|", StringComparison.Ordinal);

    private static string Fence(Node block) =>
        Fence(block.Role == Role.Idl ? "webidl" : "", PreformattedText.Outdent(new PreformattedText(block).Text));

    private static string Fence(string language, string code)
    {
        var fence = "```";
        while (code.Contains(fence, StringComparison.Ordinal))
        {
            fence += "`";
        }

        return $"{fence}{language}\n{code}\n{fence}";
    }

    private static string Indent(string first, string further, string text) =>
        string.Join('\n', text.Split('\n').Select((line, index) => ((index == 0 ? first : further) + line).TrimEnd()));
}
