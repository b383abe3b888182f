using WebSpec.Core.Comments;

namespace WebSpec.Core.Fixes.Style;

/// <summary>The lines of a file's text, found from offsets.</summary>
internal static class SourceLines
{
    private const int TabWidth = 4;

    public static int StartOfLine(this string text, int offset)
    {
        while (offset > 0 && !CommentLines.IsLineBreak(text[offset - 1]) && !(offset == 1 && text[0] == '\uFEFF'))
        {
            offset--;
        }

        return offset;
    }

    public static int EndOfLine(this string text, int offset)
    {
        while (offset < text.Length && !CommentLines.IsLineBreak(text[offset]))
        {
            offset++;
        }

        return offset;
    }

    /// <summary>The start of the line above; -1 on the first line.</summary>
    public static int StartOfLineAbove(this string text, int offset)
    {
        var end = text.StartOfLine(offset) - 1;
        return end < 0 || text[end] == '\uFEFF'
            ? -1
            : text.StartOfLine(end > 0 && text[end] == '\n' && text[end - 1] == '\r' ? end - 1 : end);
    }

    /// <summary>The line at an offset, without the white space around it.</summary>
    public static string TrimmedLine(this string text, int offset) => text.Between(text.StartOfLine(offset), text.EndOfLine(offset)).Trim();

    public static string IndentAt(this string text, int offset)
    {
        var start = text.StartOfLine(offset);
        var end = start;
        while (end < text.Length && text[end] is ' ' or '\t')
        {
            end++;
        }

        return text.Between(start, end);
    }

    public static bool BeginsLine(this string text, int offset) =>
        string.IsNullOrWhiteSpace(text.Between(text.StartOfLine(offset), offset));

    public static bool EndsLine(this string text, int offset) => string.IsNullOrWhiteSpace(text.Between(offset, text.EndOfLine(offset)));

    /// <summary>The line ending nearest to an offset, since a file may mix them.</summary>
    public static string LineBreakAt(this string text, int offset)
    {
        var at = text.IndexOfAny(['\r', '\n'], offset) is >= 0 and var next ? next : text.LastIndexOfAny(['\r', '\n']);
        return at < 0 ? "\n"
            : text[at] == '\n' ? (at > 0 && text[at - 1] == '\r' ? "\r\n" : "\n")
            : at + 1 < text.Length && text[at + 1] == '\n' ? "\r\n" : "\r";
    }

    /// <summary>How far from the left edge an offset is shown.</summary>
    public static int ColumnOf(this string text, int offset) => WidthOf(text.Between(text.StartOfLine(offset), offset));

    public static int WidthOf(string line) =>
        line.Aggregate(0, (width, c) => c == '\t' ? width + TabWidth - (width % TabWidth) : width + 1);

    public static string Between(this string text, int start, int end) => text.Substring(start, end - start);
}
