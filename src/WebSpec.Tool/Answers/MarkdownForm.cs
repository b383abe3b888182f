using System.Text;

namespace WebSpec.Tool.Answers;

/// <summary>Writes a document as Markdown, in which no text of a spec or a source file can become markup.</summary>
internal static class MarkdownForm
{
    public static string Of(Document document)
    {
        var text = new StringBuilder();
        Block? previous = null;
        foreach (var block in document.Blocks)
        {
            text.Append(Block.AreApart(previous, block) ? "\n" : "").Append(Of(block)).Append('\n');
            previous = block;
        }

        return text.ToString();
    }

    private static string Of(Block block) => block switch
    {
        Block.Heading heading => $"{new string('#', heading.Level)} {Escape(heading.Text)}",
        Block.Paragraph paragraph => Line(paragraph.Runs),
        Block.Item item => $"{new string(' ', 2 * item.Depth)}- {Line(item.Runs)}",
        Block.Code code => Fenced(code),
        Block.Prose prose => Printable.Lines(prose.Markdown),
        Block.Table table => string.Join('\n', Rows(table).Select(cells => $"| {string.Join(" | ", cells)} |")),
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private static IEnumerable<IEnumerable<string>> Rows(Block.Table table) =>
    [
        table.Header,
        table.Header.Select(_ => "---"),
        .. table.Rows.Select(row => row.Select(cell => Of(cell).Replace("|", "\\|", StringComparison.Ordinal))),
    ];

    private static string Fenced(Block.Code code)
    {
        var fence = FenceFor(code.Text, "```");
        return $"{fence}{code.Language}\n{Printable.Lines(code.Text)}\n{fence}";
    }

    private static string FenceFor(string code, string shortest) =>
        code.Contains(shortest, StringComparison.Ordinal) ? FenceFor(code, shortest + "`") : shortest;

    private static string Line(Run[] runs)
    {
        var line = string.Concat(runs.Select(Of));
        return line is ['#' or '>' or '-' or '+', ..] ? "\\" + line : line;
    }

    private static string Of(Run run)
    {
        var text = run.Tone switch
        {
            _ when string.IsNullOrWhiteSpace(run.Text) => Printable.Line(run.Text),
            Tone.Code => CodeSpan(Printable.Line(run.Text)),
            Tone.Strong => $"**{Escape(run.Text)}**",
            Tone.Added => $"<ins>{Escape(run.Text)}</ins>",
            Tone.Removed => $"<del>{Escape(run.Text)}</del>",
            Tone.Emphasis => $"*{Escape(run.Text)}*",
            _ => Escape(run.Text),
        };
        return run.Url is null ? text : $"[{text}]({Destination(run.Url)})";
    }

    private static string CodeSpan(string code)
    {
        var fence = FenceFor(code, "`");
        return fence.Length == 1 ? $"`{code}`" : $"{fence} {code} {fence}";
    }

    private static string Destination(string url) => string.Concat(
        url.Select(character => character is <= ' ' or '(' or ')' or '<' or '>' or '\\' ? $"%{(int)character:X2}" : $"{character}"));

    private static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        text = Printable.Line(text);
        for (var index = 0; index < text.Length; index++)
        {
            var isWithinWord = index > 0 && index + 1 < text.Length
                && char.IsLetterOrDigit(text[index - 1]) && char.IsLetterOrDigit(text[index + 1]);
            var isMarkup = text[index] switch
            {
                '\\' or '*' or '`' or '<' or '[' or ']' or '~' => true,
                '_' => !isWithinWord,
                '&' => index + 1 < text.Length && text[index + 1] != ' ',
                _ => false,
            };
            escaped.Append(isMarkup ? "\\" : "").Append(text[index]);
        }

        return escaped.ToString();
    }
}
