using WebSpec.Core.Sources;

namespace WebSpec.Tool.Languages;

/// <summary>Finds the scopes of an indented language, and marks its docstrings as comments.</summary>
internal sealed class IndentScopes(string text, Language language, List<Token> tokens)
{
    private readonly List<Extent> _extents = [];
    private readonly Stack<(Extent Extent, int Indent)> _open = new();

    // The end of the last line that belongs to what came before.
    private int _above;
    private (int Above, int Start)? _decorators;
    private Extent? _awaitsDocstring;

    public List<Extent> Read()
    {
        for (var first = 0; first < tokens.Count;)
        {
            var end = EndOfLogicalLine(first);
            if (tokens[first].Kind == TokenKind.Comment)
            {
                Comment(first, end);
            }
            else
            {
                Code(first, end);
            }

            first = end;
        }

        return _extents;
    }

    /// <summary>A line runs on within brackets. Lines of comments are taken together.</summary>
    private int EndOfLogicalLine(int first)
    {
        var (index, depth) = (first, 0);
        do
        {
            var symbol = tokens[index++].SymbolIn(text);
            depth += symbol is '(' or '[' or '{' ? 1 : symbol is ')' or ']' or '}' ? -1 : 0;
        }
        while (index < tokens.Count
            && (tokens[first].Kind == TokenKind.Comment
                ? tokens[index].Kind == TokenKind.Comment
                : depth > 0 || !tokens[index].StartsLine));
        return index;
    }

    /// <summary>A comment closes no suite that the next code is still in, however far left it stands.</summary>
    private void Comment(int first, int end)
    {
        var codeIndent = end < tokens.Count ? tokens[end].Indent : 0;
        for (var index = first; index < end; index++)
        {
            CloseDownTo(Math.Max(tokens[index].Indent, codeIndent));
            _above = _open.TryPeek(out var suite) && suite.Indent >= codeIndent ? tokens[index].End : _above;
        }
    }

    private void Code(int first, int end)
    {
        var head = tokens[first];
        var last = tokens[end - 1].Kind == TokenKind.Comment ? end - 2 : end - 1;
        CloseDownTo(head.Indent);
        var isPrefixed = last == first + 1 && head.In(text) is "r" or "R" or "u";
        if (tokens[last].Kind == TokenKind.Literal && (last == first || isPrefixed) && IsTripleQuoted(tokens[last]))
        {
            tokens[last] = tokens[last] with { Kind = TokenKind.Comment };
            _awaitsDocstring?.BodyStart = tokens[last].End;
        }

        _awaitsDocstring = null;
        if (tokens[last].SymbolIn(text) == ':')
        {
            OpenSuite(first, last, tokens[end - 1].End);
        }

        _decorators = head.SymbolIn(text) == '@' ? _decorators ?? (_above, head.Start) : null;
        _above = tokens[end - 1].End;
    }

    private bool IsTripleQuoted(Token literal) => literal.In(text).StartsWith("\"\"\"") || literal.In(text).StartsWith("'''");

    private void OpenSuite(int first, int colon, int lineEnd)
    {
        var keyword = tokens[first].In(text) is "async" ? first + 1 : first;
        var isType = tokens[keyword].IsOneOf(language.TypeWords, text);
        Extent extent;
        if (keyword < colon && (isType || tokens[keyword].IsOneOf(language.FunctionWords, text)))
        {
            var isNested = _open.TryPeek(out var around) && around.Extent.Kind != ScopeKind.Type;
            var kind = isType ? ScopeKind.Type : isNested ? ScopeKind.Function : ScopeKind.Member;
            var (above, start) = _decorators ?? (_above, tokens[first].Start);
            extent = _awaitsDocstring = new Extent(kind, above, start, tokens[keyword + 1].Range.Of(text)) { BodyStart = lineEnd };
        }
        else
        {
            extent = Extent.Block(tokens[first].In(text) is "case" ? _above : lineEnd);
        }

        _extents.Add(extent);
        _open.Push((extent, tokens[first].Indent));
    }

    private void CloseDownTo(int indent)
    {
        while (_open.TryPeek(out var suite) && suite.Indent >= indent)
        {
            _open.Pop().Extent.End = _above;
        }
    }
}
