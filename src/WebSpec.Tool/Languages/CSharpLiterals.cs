namespace WebSpec.Tool.Languages;

/// <summary>
/// Finds where a C# string or character literal ends. Wherever that takes the real parser, the answer is <see cref="Unsure"/>.
/// </summary>
internal static class CSharpLiterals
{
    public const int Unsure = -1;

    private const int DeepestInterpolation = 8;

    /// <summary>The offset after the literal whose first quote is here.</summary>
    public static int EndOf(string text, int quote, int nesting = 0)
    {
        var prefixStart = quote;
        while (text[quote] == '"' && prefixStart > 0 && text[prefixStart - 1] is '$' or '@')
        {
            prefixStart--;
        }

        var prefix = text.AsSpan(prefixStart, quote - prefixStart);
        var (isVerbatim, dollars) = (prefix.Contains('@'), prefix.Count('$'));
        var quotes = isVerbatim || text[quote] == '\'' ? 1 : RunAt(text, quote);
        return nesting > DeepestInterpolation ? Unsure
            : quotes >= 3 ? EndOfRaw(text, quote + quotes, quotes, dollars, nesting)
            : EndOfQuoted(text, quote, isVerbatim, dollars > 0, nesting);
    }

    private static int RunAt(string text, int at) =>
        text.AsSpan(at).IndexOfAnyExcept(text[at]) is >= 0 and var length ? length : text.Length - at;

    private static int EndOfQuoted(string text, int quote, bool isVerbatim, bool isInterpolated, int nesting)
    {
        for (var at = quote + 1; at != Unsure && at < text.Length;)
        {
            var character = text[at];
            if (character == text[quote] || (character == '{' && isInterpolated))
            {
                var isDoubled = at + 1 < text.Length && text[at + 1] == character && (isVerbatim || character == '{');
                if (character != '{' && !isDoubled)
                {
                    return at + 1;
                }

                at = isDoubled ? at + 2 : EndOfHole(text, at + 1, nesting);
            }
            else
            {
                at = isVerbatim ? at + 1 : character is '\n' or '\r' ? Unsure : character == '\\' ? at + 2 : at + 1;
            }
        }

        return Unsure;
    }

    private static int EndOfRaw(string text, int at, int quotes, int dollars, int nesting)
    {
        while (at != Unsure && text.AsSpan(at).IndexOfAny('"', '{') is >= 0 and var distance)
        {
            at += distance;
            var run = RunAt(text, at);
            if (text[at] == '"' && run >= quotes)
            {
                return at + run;
            }

            at = text[at] == '{' && dollars > 0 && run >= dollars ? EndOfHole(text, at + run, nesting) : at + run;
        }

        return Unsure;
    }

    private static int EndOfHole(string text, int at, int nesting)
    {
        for (var depth = 0; at != Unsure && at < text.Length;)
        {
            var character = text[at];
            if (character == ':' && at + 1 < text.Length && text[at + 1] == ':')
            {
                return Unsure;
            }

            if (depth == 0 && character is '}' or ':')
            {
                // After a colon comes a format, in which quotes and slashes mean nothing.
                return text.IndexOf('}', at) is >= 0 and var close ? close + 1 : Unsure;
            }

            var opensComment = character == '/' && at + 1 < text.Length && text[at + 1] is '/' or '*';
            depth += character is '{' or '(' or '[' ? 1 : character is '}' or ')' or ']' ? -1 : 0;
            at = opensComment || depth < 0 ? Unsure : character is '"' or '\'' ? EndOf(text, at, nesting + 1) : at + 1;
        }

        return Unsure;
    }
}
