using WebSpec.Core.Sources;

namespace WebSpec.Tool.Languages;

internal enum TokenKind : byte
{
    None,
    Word,

    /// <summary>One character of punctuation.</summary>
    Symbol,
    Literal,
    Comment,
}

/// <param name="Kind">What it is.</param>
/// <param name="Start">Its offset.</param>
/// <param name="End">The offset after it.</param>
/// <param name="Indent">The width of the white space before it if it is the first on its line, else -1.</param>
internal readonly record struct Token(TokenKind Kind, int Start, int End, int Indent)
{
    public bool StartsLine => Indent >= 0;

    public TextRange Range => new(Start, End);

    public ReadOnlySpan<char> In(string text) => text.AsSpan(Start, End - Start);

    /// <summary>The character of a symbol, else NUL.</summary>
    public char SymbolIn(string text) => Kind == TokenKind.Symbol ? text[Start] : '\0';

    public bool IsOneOf(string[] words, string text)
    {
        foreach (var word in words)
        {
            if (In(text).SequenceEqual(word))
            {
                return true;
            }
        }

        return false;
    }
}
