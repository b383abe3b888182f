using WebSpec.Core.Comments;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Style;

/// <summary>Breaks a text into lines, never where a line would read as something new.</summary>
internal static class LineFiller
{
    /// <summary>However deep the indentation, a line gets a few words.</summary>
    private const int LeastRoom = 20;

    /// <param name="text">On one line.</param>
    /// <param name="firstRoom">How many characters fit on the first line.</param>
    /// <param name="room">How many fit on each further one.</param>
    /// <param name="closer">How many must fit after the last word.</param>
    public static List<string> Fill(string text, int firstRoom, int room, int closer)
    {
        var (lines, start, lastBreak) = (new List<string>(), 0, -1);
        foreach (var end in BreaksOf(text).Append(text.Length))
        {
            var length = end - start + (end == text.Length ? closer : 0);
            if (lastBreak > start && length > Math.Max(LeastRoom, lines.Count == 0 ? firstRoom : room))
            {
                lines.Add(text.Between(start, lastBreak).TrimEnd(' '));
                start = lastBreak + 1;
            }

            lastBreak = end;
        }

        lines.Add(text.Substring(start));
        return lines;
    }

    /// <summary>C joins the next line to one that ends in a backslash, or in the trigraph for one.</summary>
    public static bool SplicesLines(string line) =>
        line.TrimEnd() is var end && (end.EndsWith(@"\", StringComparison.Ordinal) || end.EndsWith("??/", StringComparison.Ordinal));

    /// <summary>False where a line that began here would read as a marker, note, URL, bullet, margin, directive or doc tag.</summary>
    public static bool MayBeginLine(string text, int start)
    {
        var cursor = new Cursor(text, start, text.Length);
        if (cursor.Current is '#' or '*' or '/' or '!' or '•' or '-' || (cursor.Current == '@' && cursor[1] != '@')
            || cursor.Take("http://") || cursor.Take("https://") || MarkerGrammar.TakeTodo(ref cursor)
            || Prose.BeginsAside(text, new TextRange(start, text.Length)))
        {
            return false;
        }

        Prose.SkipLeadIn(ref cursor);
        return MarkerGrammar.Read(ref cursor) is null;
    }

    private static IEnumerable<int> BreaksOf(string text)
    {
        var tagEnd = -1;
        for (var at = 1; at + 1 < text.Length; at++)
        {
            tagEnd = text[at - 1] == '<' && char.IsLetter(text[at]) ? text.IndexOf('>', at) : tagEnd;
            if (text[at] == ' ' && text[at + 1] is not (' ' or '}' or '»' or ')' or ']' or ',' or '.') && at > tagEnd
                && text[at - 1] is not ('?' or '!' or '«') && !SplicesLines(text.Between(Math.Max(0, at - 8), at))
                && MayBeginLine(text, at + 1))
            {
                yield return at;
            }
        }
    }
}
