using System.Text;
using System.Text.RegularExpressions;

namespace WebSpec.Tool.Answers;

/// <summary>Writes a document as Markdown, in which no text of a spec or a source file can become markup.</summary>
/// <param name="isForGitHub">It may be posted there, and must then mention no person and refer to no issue.</param>
internal sealed partial class MarkdownForm(bool isForGitHub)
{
    public string Of(Document document)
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

    private string Of(Block block) => block switch
    {
        Block.Heading heading => $"{new string('#', heading.Level)} {Escape(heading.Text)}",
        Block.Paragraph paragraph => Line(paragraph.Runs),
        Block.Item item => $"{new string(' ', 2 * item.Depth)}- {(item.IsTask ? "[ ] " : "")}{Line(item.Runs)}",
        Block.Code code => Fenced(code),
        Block.Prose prose => Printable.Lines(prose.Markdown),
        Block.Table table => string.Join('\n', Rows(table).Select(cells => $"| {string.Join(" | ", cells)} |")),
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private IEnumerable<IEnumerable<string>> Rows(Block.Table table) =>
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

    private string Line(Run[] runs)
    {
        var line = string.Concat(runs.Select(Of));
        return line is ['#' or '>' or '-' or '+', ..] ? "\\" + line : line;
    }

    private string Of(Run run)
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
        return run.Url is not { } url ? text
            : $"[{text}]({Destination(isForGitHub ? GitHubThread().Replace(url, "https://redirect.github.com/") : url)})";
    }

    private static string CodeSpan(string code)
    {
        var fence = FenceFor(code, "`");
        return fence.Length == 1 ? $"`{code}`" : $"{fence} {code} {fence}";
    }

    private static string Destination(string url) => string.Concat(
        url.Select(character => character is <= ' ' or '(' or ')' or '<' or '>' or '\\' ? $"%{(int)character:X2}" : $"{character}"));

    private string Escape(string text)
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

        return isForGitHub ? GitHubReference().Replace(escaped.ToString(), "$0<!-- -->") : escaped.ToString();
    }

    /// <summary>
    /// The start of <c>@name</c>, <c>#123</c> or <c>GH-123</c>. GitHub links these and notifies people, backslash or not.
    /// </summary>
    [GeneratedRegex(@"(?<![A-Za-z0-9])@(?=[A-Za-z0-9])|(?:#|\bGH-)(?=[0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GitHubReference();

    /// <summary>A direct link to an issue or pull request adds a line to its timeline, which all who follow it see.</summary>
    [GeneratedRegex(@"^https://github\.com/(?=[^/]+/[^/]+/(?:pull|issues)/)")]
    private static partial Regex GitHubThread();
}
