namespace WebSpec.Tool.Languages;

/// <summary>Splits a file into tokens, just finely enough to tell comments from strings and to see where scopes begin.</summary>
internal sealed class Lexer(string text, Language language)
{
    private const int UsualTokenSpacing = 4;

    private static readonly string[] WordsBeforeValue =
        ["return", "typeof", "case", "in", "of", "void", "throw", "yield", "await", "else", "do", "delete", "instanceof"];

    private readonly Literals _literals = new(text, language);

    // For each open ${ of a template string, how many braces are open within it.
    private readonly Stack<int> _substitutions = new();
    private Token _lastCode;

    public List<Token> Read(CancellationToken cancellation)
    {
        List<Token> tokens = new(text.Length / UsualTokenSpacing);
        var (lineStart, isInDirective) = (0, false);
        for (var at = 0; at < text.Length;)
        {
            var character = text[at];
            if (character is '\n' or '\r')
            {
                (lineStart, isInDirective) = (++at, false);
            }
            else if (character <= ' ' || (character > '~' && char.IsWhiteSpace(character)))
            {
                at++;
            }
            else if (character == '\\' && _literals.At(at + 1) is '\n' or '\r')
            {
                at += _literals.Has(at + 1, "\r\n") ? 3 : 2;
            }
            else
            {
                cancellation.ThrowIfCancellationRequested();
                var (kind, end) = Next(at);
                var token = new Token(kind, at, end, lineStart < 0 ? -1 : at - lineStart);
                isInDirective |= character == '#' && token.StartsLine && language.Has(Traits.Preprocessor);
                if (kind == TokenKind.Comment || !isInDirective)
                {
                    tokens.Add(token);
                    _lastCode = kind == TokenKind.Comment ? _lastCode : token;
                }

                (at, lineStart) = (end, -1);
            }
        }

        return tokens;
    }

    private (TokenKind Kind, int End) Next(int at)
    {
        var character = text[at];
        if (language.Has(Traits.Indented) ? character == '#' : character == '/' && _literals.At(at + 1) == '/')
        {
            return (TokenKind.Comment, _literals.EndOfLine(at));
        }

        if (character == '/' && _literals.At(at + 1) == '*' && !language.Has(Traits.Indented | Traits.NoBlockComments))
        {
            return (TokenKind.Comment, EndOfBlockComment(at));
        }

        if (IsWordCharacter(character))
        {
            var end = EndOfWord(at);
            return _literals.EndOfPrefixed(at, end) is > 0 and var literalEnd ? (TokenKind.Literal, literalEnd) : (TokenKind.Word, end);
        }

        var after = language.Has(Traits.ScriptLiterals) && EndOfScriptLiteral(at) is > 0 and var scriptEnd
            ? scriptEnd
            : _literals.EndOf(at);
        return after > 0 ? (TokenKind.Literal, after) : (TokenKind.Symbol, at + 1);
    }

    private static bool IsWordCharacter(char character) =>
        character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' or '$'
        || (character > '~' && !char.IsWhiteSpace(character));

    private int EndOfWord(int start)
    {
        // C++ writes 1'000.
        var takesApostrophes = text[start] is >= '0' and <= '9' && language.Has(Traits.Preprocessor);
        var at = start;
        while (at < text.Length && (IsWordCharacter(text[at]) || (takesApostrophes && text[at] == '\'')))
        {
            at++;
        }

        return at;
    }

    private int EndOfBlockComment(int start)
    {
        var depth = 1;
        for (var at = start + 2; at + 1 < text.Length; at++)
        {
            if (text[at] == '*' && text[at + 1] == '/')
            {
                at++;
                if (--depth == 0)
                {
                    return at + 1;
                }
            }
            else if (text[at] == '/' && text[at + 1] == '*' && language.Has(Traits.NestedComments))
            {
                at++;
                depth++;
            }
        }

        return text.Length;
    }

    private int EndOfScriptLiteral(int at)
    {
        switch (text[at])
        {
            case '`':
                return EndOfTemplatePart(at);
            case '{' when _substitutions.TryPop(out var braces):
                _substitutions.Push(braces + 1);
                return 0;
            case '}' when _substitutions.TryPop(out var braces):
                if (braces == 0)
                {
                    return EndOfTemplatePart(at);
                }

                _substitutions.Push(braces - 1);
                return 0;
            case '/' when ExpectsValue():
                return _literals.EndOfRegex(at);
            default:
                return 0;
        }
    }

    /// <summary>A slash after a value divides, and one after <c>&lt;</c> closes a JSX tag.</summary>
    private bool ExpectsValue() => _lastCode.Kind switch
    {
        TokenKind.Word => _lastCode.IsOneOf(WordsBeforeValue, text),
        TokenKind.Literal => text[_lastCode.End - 1] == '{',
        _ => _lastCode.SymbolIn(text) is not (')' or ']' or '}' or '<'),
    };

    private int EndOfTemplatePart(int start)
    {
        for (var at = start + 1; at < text.Length; at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at] == '`')
            {
                return at + 1;
            }

            if (text[at] == '$' && _literals.At(at + 1) == '{')
            {
                _substitutions.Push(0);
                return at + 2;
            }
        }

        return text.Length;
    }
}
