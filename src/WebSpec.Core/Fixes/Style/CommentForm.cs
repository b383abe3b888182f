using System.Text.RegularExpressions;
using WebSpec.Core.Comments;

namespace WebSpec.Core.Fixes.Style;

internal enum CommentKind
{
    Line,
    Block,
    Docstring,
}

/// <summary>What stands around a comment's text, and what must be done to a text so that it stays text there.</summary>
/// <param name="Dialect">The file's language.</param>
/// <param name="Kind">What ends the comment.</param>
/// <param name="Indent">The white space that each line begins with.</param>
/// <param name="Opener">From there to the text, on the first line.</param>
/// <param name="Margin">The same on further lines.</param>
internal sealed record CommentForm(CommentDialect Dialect, CommentKind Kind, string Indent, string Opener, string Margin)
{
    private static readonly Regex UnicodeEscape = new(@"(?<!\\)(\\\\)*\\(?=u)");
    private static readonly Regex Invisible = new(@"[\u202A-\u202E\u2066-\u2069\uFEFF\uFFFE\uFFFF]");
    private static readonly Regex Breaking = new(@"[\p{Cc}\u2028\u2029]");

    /// <summary>What ends a new comment of this form; empty for a line within a block.</summary>
    public string Closer { get; init; } = "";

    public bool IsDoc { get; init; }

    public bool IsXml => IsDoc && Dialect.HasXmlDocs;

    public static CommentForm Plain(CommentDialect dialect, string indent) =>
        new(dialect, CommentKind.Line, indent, dialect.LineDelimiter + " ", dialect.LineDelimiter + " ");

    public static CommentForm Of(CommentLine line, string text, CommentDialect dialect)
    {
        var comment = line.Comment.Range;
        var kind = text[comment.Start] is '"' or '\'' ? CommentKind.Docstring
            : string.CompareOrdinal(text, comment.Start, "/*", 0, 2) == 0 ? CommentKind.Block
            : CommentKind.Line;
        var lineStart = text.StartOfLine(line.Content.Start);
        var isFirst = lineStart <= comment.Start;
        var start = isFirst ? comment.Start : Math.Min(lineStart + text.IndentAt(lineStart).Length, line.Content.Start);
        var indent = new string([.. text.Between(lineStart, start).Select(c => c == '\t' ? c : ' ')]);
        var opener = text.Between(start, line.Content.Start);
        var form = new CommentForm(dialect, kind, indent, opener, opener) { IsDoc = line.IsDoc };
        return !isFirst || kind == CommentKind.Line ? form
            : kind == CommentKind.Docstring ? form with { Margin = "", Closer = opener.Trim() }
            : form with { Margin = line.IsDoc ? " * " : new string(' ', opener.Length), Closer = " */" };
    }

    /// <summary>Makes a piece of a spec's text harmless here.</summary>
    public string Escape(string text)
    {
        text = Breaking.Replace(Invisible.Replace(text, ""), " ");
        text = Dialect.CanStore(text) ? text : KeyboardSpelling.Of(text, Dialect);
        text = IsXml ? text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;") : text;
        text = Kind == CommentKind.Docstring ? text.Replace(@"\", @"\\") : text;
        return Dialect.ExpandsUnicodeEscapes ? UnicodeEscape.Replace(text, @"$0\") : text;
    }

    /// <summary>Defuses the delimiters in a text, which may also come of joining harmless pieces. Doing it twice changes nothing.</summary>
    public string Seal(string text) => Kind switch
    {
        // Rust and Swift nest block comments, and C compilers warn of the attempt.
        CommentKind.Block => text.Replace("*/", @"*\/").Replace("/*", @"/\*"),
        CommentKind.Docstring => Regex.Replace(text, "\"{3,}|'{3,}", run => string.Concat(run.Value.Select(quote => $@"\{quote}"))),
        _ => text,
    };

    /// <summary>Keeps the end of a comment's text from joining with the line break or closer that follows it.</summary>
    public static string SealEnd(string text, bool touchesCloser) =>
        LineFiller.SplicesLines(text) ? text + " ."
        : touchesCloser && text.Length > 0 && text[text.Length - 1] is '/' or '"' or '\'' ? text + " "
        : text;
}
