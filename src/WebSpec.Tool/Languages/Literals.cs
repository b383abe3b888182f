namespace WebSpec.Tool.Languages;

/// <summary>Finds where a literal ends. Each method gives the offset after it, or 0 if none begins there.</summary>
internal sealed class Literals(string text, Language language)
{
    private const int LongestRawDelimiter = 16;
    private const int MostHashes = 255;

    // A line on which a regular expression did not close is not searched again.
    private int _noRegexBefore;

    public char At(int offset) => offset < text.Length ? text[offset] : '\0';

    public bool Has(int offset, string part) => text.AsSpan(offset).StartsWith(part);

    public int EndOfLine(int offset) => text.AsSpan(offset).IndexOfAny('\n', '\r') is >= 0 and var length ? offset + length : text.Length;

    public int EndOf(int start) => text[start] switch
    {
        '\'' when language.Has(Traits.Lifetimes) && IsLifetime(start) => 0,
        '"' or '\'' => EndOfQuoted(start),
        '`' when language.Has(Traits.BacktickRawStrings) => After("`", start + 1),
        '#' when language.Has(Traits.HashedRawStrings) => EndOfHashed(start),
        '\\' when language.Has(Traits.LineStrings) && At(start + 1) == '\\' => EndOfLine(start),
        _ => 0,
    };

    /// <summary>For a raw string whose prefix is the word between these offsets.</summary>
    public int EndOfPrefixed(int start, int quote)
    {
        if (At(quote) is not ('"' or '#'))
        {
            return 0;
        }

        var prefix = text.AsSpan(start, quote - start);
        if (language.Has(Traits.HashedRawStrings) && prefix is "r" or "br" or "cr")
        {
            return EndOfHashed(quote);
        }

        if (language.Has(Traits.DelimitedRawStrings) && text[quote] == '"' && prefix is "R" or "LR" or "uR" or "UR" or "u8R")
        {
            var open = text.IndexOf('(', quote, Math.Min(LongestRawDelimiter + 2, text.Length - quote));
            return open < 0 ? 0 : After($"){text[(quote + 1)..open]}\"", open);
        }

        return 0;
    }

    public int EndOfRegex(int start)
    {
        if (start < _noRegexBefore)
        {
            return 0;
        }

        var isInSet = false;
        var at = start + 1;
        for (; at < text.Length && text[at] is not ('\n' or '\r'); at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at] == '/' && !isInSet)
            {
                return at + 1;
            }

            isInSet = text[at] == '[' || (isInSet && text[at] != ']');
        }

        _noRegexBefore = at;
        return 0;
    }

    private bool IsLifetime(int start) => (char.IsLetter(At(start + 1)) || At(start + 1) == '_') && At(start + 2) != '\'';

    /// <summary>An unclosed string ends with its line, so that one stray quote cannot hide the rest of the file.</summary>
    private int EndOfQuoted(int start)
    {
        var quote = text[start];
        var isTriple = language.Has(Traits.TripleQuotes) && At(start + 1) == quote && At(start + 2) == quote;
        var spansLines = isTriple || (quote == '"' && language.Has(Traits.Lifetimes));
        var width = isTriple ? 3 : 1;
        for (var at = start + width; at < text.Length; at++)
        {
            if (text[at] == '\\' && !language.Has(Traits.NoEscapes))
            {
                at += Has(at + 1, "\r\n") ? 2 : 1;
            }
            else if (text[at] == quote && (!isTriple || (At(at + 1) == quote && At(at + 2) == quote)))
            {
                return at + width;
            }
            else if (text[at] is '\n' or '\r' && !spansLines)
            {
                return at;
            }
        }

        return text.Length;
    }

    private int EndOfHashed(int start)
    {
        var quote = start;
        while (At(quote) == '#' && quote - start < MostHashes)
        {
            quote++;
        }

        var quotes = language.Has(Traits.TripleQuotes) && Has(quote, "\"\"\"") && At(quote + 3) != '#' ? "\"\"\"" : "\"";
        return At(quote) == '"' ? After(quotes + text[start..quote], quote + quotes.Length) : 0;
    }

    private int After(string closer, int from) =>
        text.IndexOf(closer, from, StringComparison.Ordinal) is >= 0 and var found ? found + closer.Length : text.Length;
}
