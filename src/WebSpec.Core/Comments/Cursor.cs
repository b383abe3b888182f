using WebSpec.Core.Sources;

namespace WebSpec.Core.Comments;

/// <summary>A position within one stretch of text. Copy it to look ahead.</summary>
internal struct Cursor(FileText text, int position, int end)
{
    public int Position { get; set; } = position;

    public readonly bool AtEnd => Position >= end;

    /// <summary>The character here, or NUL at the end.</summary>
    public readonly char Current => this[0];

    public readonly char this[int ahead] => Position + ahead < end ? text[Position + ahead] : '\0';

    public readonly bool IsSpaceOrEnd(int ahead = 0) => Position + ahead >= end || char.IsWhiteSpace(text[Position + ahead]);

    public bool SkipSpace()
    {
        var start = Position;
        while (!AtEnd && char.IsWhiteSpace(Current))
        {
            Position++;
        }

        return Position > start;
    }

    public bool Take(char c)
    {
        if (AtEnd || Current != c)
        {
            return false;
        }

        Position++;
        return true;
    }

    /// <summary>Takes the given lower-case ASCII text, written in any case.</summary>
    public bool Take(string lowerCase)
    {
        for (var i = 0; i < lowerCase.Length; i++)
        {
            var c = this[i];
            if ((c is >= 'A' and <= 'Z' ? (char)(c + 32) : c) != lowerCase[i])
            {
                return false;
            }
        }

        Position += lowerCase.Length;
        return true;
    }

    public bool TakeWord(string lowerCase) => !char.IsLetterOrDigit(this[lowerCase.Length]) && Take(lowerCase);

    /// <summary>Moves past the next <paramref name="c"/>, if it comes within the given distance.</summary>
    public bool TakeThrough(char c, int within)
    {
        for (var i = 0; i < within && Position + i < end; i++)
        {
            if (this[i] == c)
            {
                Position += i + 1;
                return true;
            }
        }

        return false;
    }
}
