using WebSpec.Core.Sources;

namespace WebSpec.Core.Comments;

/// <summary>A section's number and title that stand with a URL: before it, on the line above it, or as its link's text.</summary>
/// <param name="Number">Empty for an operation's signature, such as <c>Brew ( pot )</c>, that has none.</param>
/// <param name="Title">Without an operation's parameters.</param>
internal sealed record Heading(TextRange Number, string Title)
{
    private const int Longest = 200;

    /// <param name="citation">A URL.</param>
    /// <param name="above">The comment line above its own, if that one carries on from it.</param>
    /// <param name="text">The file.</param>
    public static Heading? Of(Citation citation, CommentLine? above, FileText text)
    {
        var (line, after) = (citation.Line.Content, new Cursor(text, citation.Range.End, citation.Line.Content.End));
        var before = new TextRange(line.Start, citation.Range.Start);
        return Read(text, before) ?? (after.Take("\">") ? Read(text, new TextRange(after.Position, line.End))
            : before.Length == 0 && after.AtEnd && above is not null ? Read(text, above.Content)
            : null);
    }

    private static Heading? Read(FileText text, TextRange range)
    {
        if (range.Length is 0 or > Longest)
        {
            return null;
        }

        var cursor = new Cursor(text, range.Start, range.End);
        while (cursor.Take('#') || cursor.Take('[') || cursor.Take('§') || cursor.Take("<summary>") || cursor.Take("section ")
            || cursor.SkipSpace())
        {
        }

        var number = ReadNumber(ref cursor);
        var start = cursor.Position;
        while (!cursor.AtEnd && cursor.Current != '<' && !(cursor.Current == ']' && cursor[1] == '(')
            && !(cursor.Current == '(' && (cursor.IsSpaceOrEnd(1) || cursor[1] == ')' || text[cursor.Position - 1] != ' ')))
        {
            cursor.Position++;
        }

        var title = new TextRange(start, cursor.Position).Of(text).Trim().TrimEnd(',', ':', '-', '–', '—', '.', ' ');
        var isSignature = cursor.Current == '(' && cursor[1] == ' ' && title.IndexOf(' ') < 0;
        return title.Length > 0 && !title.Contains("://") && (number.Length > 0 || isSignature) ? new Heading(number, title) : null;
    }

    private static TextRange ReadNumber(ref Cursor cursor)
    {
        var (start, ahead) = (cursor.Position, cursor);
        ahead.Position += char.IsUpper(ahead.Current) && ahead[1] == '.' && char.IsDigit(ahead[2]) ? 1 : 0;
        while (char.IsDigit(ahead.Current) || (ahead.Current == '.' && char.IsDigit(ahead[1]) && ahead.Position > start))
        {
            ahead.Position++;
        }

        var number = new TextRange(start, ahead.Position);
        _ = ahead.Take('.') || ahead.Take(':');
        if (number.Length == 0 || !ahead.SkipSpace())
        {
            return new TextRange(start, start);
        }

        cursor = ahead;
        return number;
    }
}
