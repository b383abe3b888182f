namespace WebSpec.Core.Sources;

/// <summary>
/// The quick test by which a reader leaves most comments, and most files, out. It says yes to all that the comment grammar could read
/// as a URL or a step marker, and to little else.
/// </summary>
internal static class CandidateComments
{
    private const int LongestRomanNumeral = 8;
    private const int LongestDecoration = 400;

    /// <summary>
    /// Whether a comment, with its delimiters and of any number of lines, may hold a URL, a step marker or a requirement.
    /// </summary>
    public static bool IsCandidate(ReadOnlySpan<char> comment) => HoldsCitationOrMarker(comment) || RequirementKeywords.AreIn(comment);

    public static bool HoldsCitationOrMarker(ReadOnlySpan<char> comment)
    {
        if (HoldsCitationOrStepWord(comment))
        {
            return true;
        }

        while (!BeginsWithMarker(comment))
        {
            var lineEnd = comment.IndexOfAny('\n', '\r');
            if (lineEnd < 0)
            {
                return false;
            }

            comment = comment.Slice(lineEnd + 1);
        }

        return true;
    }

    /// <summary>Adds those runs of comments that hold a candidate. In a run there is only white space between the comments.</summary>
    public static void AddCandidateRuns(FileText text, IReadOnlyList<TextRange> comments, List<TextRange> kept)
    {
        for (int first = 0, end; first < comments.Count; first = end)
        {
            var isCandidate = false;
            for (end = first; end < comments.Count && (end == first || IsBlank(comments[end - 1].End, comments[end].Start)); end++)
            {
                isCandidate = isCandidate || IsCandidate(text.AsSpan(comments[end].Start, comments[end].Length));
            }

            for (var index = first; isCandidate && index < end; index++)
            {
                kept.Add(comments[index]);
            }
        }

        bool IsBlank(int start, int end) => text.AsSpan(start, end - start).IsWhiteSpace();
    }

    public static bool MayCite(ReadOnlySpan<char> text) => text.IndexOf("://".AsSpan()) >= 0 || MayCiteInWords(text);

    /// <summary>Whether the text holds <c>RFC</c> or <c>ECMA</c> and then a digit, or a name in capitals and then <c>#</c>.</summary>
    public static bool MayCiteInWords(ReadOnlySpan<char> text)
    {
        for (var at = 0; text.Slice(at).IndexOfAny('C', '#') is >= 0 and var distance; at++)
        {
            at += distance;
            var number = text[at] == '#' ? -1
                : At(text, at - 2) == 'R' && At(text, at - 1) == 'F' ? at + 1
                : At(text, at - 1) == 'E' && At(text, at + 1) == 'M' && At(text, at + 2) == 'A' ? at + 3
                : -1;
            if ((number > 0 && (IsDigit(At(text, number)) || IsDigit(At(text, number + 1))))
                || (text[at] == '#' && IsOfName(At(text, at - 1)) && IsOfName(At(text, at - 2)) && At(text, at + 1) > ' '))
            {
                return true;
            }
        }

        return false;

        static bool IsOfName(char character) => character is (>= 'A' and <= 'Z') or '-' || IsDigit(character);
    }

    /// <summary>Whether the text may cite a spec, or holds "step" or "steps" and then a digit.</summary>
    public static bool HoldsCitationOrStepWord(ReadOnlySpan<char> text)
    {
        for (var at = 0; text.Slice(at).IndexOfAny(':', 'p', 'P') is >= 0 and var distance; at++)
        {
            at += distance;
            if (text[at] == ':' ? At(text, at + 1) == '/' && At(text, at + 2) == '/' : EndsStepWord(text, at))
            {
                return true;
            }
        }

        return MayCiteInWords(text);
    }

    /// <summary>Whether the first line begins, after delimiters and any TODO, like <c>3.</c>, <c>(3)</c>, <c>b)</c> or <c>iv.</c></summary>
    public static bool BeginsWithMarker(ReadOnlySpan<char> line)
    {
        var start = SkipDecoration(line, 0);
        if (HasWord(line, start, "todo") || HasWord(line, start, "fixme"))
        {
            start = SkipDecoration(line, SkipOwner(line, SkipLetters(line, start)));
        }

        var end = start;
        if (IsDigit(At(line, start)))
        {
            while (IsDigit(At(line, end)))
            {
                end++;
            }

            end += IsLetter(At(line, end)) ? 1 : 0;
            return At(line, end) is '.' or ')' or ':' || IsDash(At(line, end)) || IsSeparated(line, end);
        }

        end = SkipLetters(line, start);
        return (At(line, end) is '.' or ')' || IsSeparated(line, end))
            && IsLetterOrNumeral(line.Slice(start, end - start))
            && (!IsLetter(At(line, end + 1)) || line[end + 1] is 'i' or 'v' or 'x');
    }

    /// <summary>Whether a dash or colon stands here, perhaps after spaces.</summary>
    private static bool IsSeparated(ReadOnlySpan<char> line, int at)
    {
        var limit = at + LongestDecoration;
        while (at < limit && At(line, at) is ' ' or '\t' or '\u00A0')
        {
            at++;
        }

        return At(line, at) == ':' || IsDash(At(line, at));
    }

    private static bool EndsStepWord(ReadOnlySpan<char> text, int last)
    {
        if (last < 3 || !HasWord(text, last - 3, "step"))
        {
            return false;
        }

        var at = At(text, last + 1) is 's' or 'S' ? last + 2 : last + 1;
        while (at < text.Length && (text[at] is '#' or ':' || char.IsWhiteSpace(text[at])))
        {
            at++;
        }

        return IsDigit(At(text, at)) || At(text, at) == '?';
    }

    /// <summary>Skips white space and comment delimiters, but never to another line, nor further than any real indentation.</summary>
    private static int SkipDecoration(ReadOnlySpan<char> line, int at)
    {
        var limit = Math.Min(line.Length, at + LongestDecoration);
        while (at < limit && IsDecoration(line[at]))
        {
            at++;
        }

        return at;
    }

    /// <summary>Skips the name in <c>TODO(name)</c>.</summary>
    private static int SkipOwner(ReadOnlySpan<char> line, int at) =>
        At(line, at) == '(' && line.Slice(at, Math.Min(line.Length - at, 80)).IndexOf(')') is > 0 and var length ? at + length + 1 : at;

    private static int SkipLetters(ReadOnlySpan<char> line, int at)
    {
        while (IsLetter(At(line, at)))
        {
            at++;
        }

        return at;
    }

    private static bool IsLetterOrNumeral(ReadOnlySpan<char> letters)
    {
        if (letters.Length is 0 or > LongestRomanNumeral)
        {
            return false;
        }

        foreach (var letter in letters)
        {
            if ((letter | 0x20) is not ('i' or 'v' or 'x' or 'l'))
            {
                // After z, lists go on with aa, ab, ...
                return letters.Length == 1 || (letters.Length == 2 && letters[0] == 'a');
            }
        }

        return true;
    }

    private static bool HasWord(ReadOnlySpan<char> text, int at, string lowerCaseWord)
    {
        for (var index = 0; index < lowerCaseWord.Length; index++)
        {
            if ((At(text, at + index) | 0x20) != lowerCaseWord[index])
            {
                return false;
            }
        }

        return true;
    }

    private static char At(ReadOnlySpan<char> text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    private static bool IsDigit(char character) => character is >= '0' and <= '9';

    private static bool IsLetter(char character) => (character | 0x20) is >= 'a' and <= 'z';

    private static bool IsDash(char character) => character is '-' or (>= '‐' and <= '—') or '−';

    private static bool IsDecoration(char character) =>
        character is ' ' or '\t' or '/' or '*' or '!' or '#' or ':' or '.' or '-' or '(' or '"' or '\'' or '\uFEFF'
        || (character > 0x7F && char.IsWhiteSpace(character));
}
