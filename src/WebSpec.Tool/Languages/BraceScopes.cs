using WebSpec.Core.Sources;

namespace WebSpec.Tool.Languages;

/// <summary>Finds the scopes of a language with braces. A brace too many or too few costs only the scopes around it.</summary>
internal sealed class BraceScopes(string text, Language language, List<Token> tokens)
{
    private readonly List<Extent> _extents = [];
    private readonly Stack<Frame> _outer = new();
    private Frame _frame = new(null, ScopeKind.File);

    public List<Extent> Read()
    {
        // Where the comments above the next token begin: after the last code, and the comments that finish its line.
        var above = 0;
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens[index].Kind != TokenKind.Comment)
            {
                var end = EndOfTrailingComments(index);
                Take(index, above, end);
                above = end;
            }
        }

        return _extents;
    }

    private int EndOfTrailingComments(int index)
    {
        var last = index;
        while (last + 1 < tokens.Count && tokens[last + 1] is { Kind: TokenKind.Comment, StartsLine: false })
        {
            last++;
        }

        return last + 1 < tokens.Count && !tokens[last + 1].StartsLine ? tokens[index].End : tokens[last].End;
    }

    private void Take(int index, int above, int end)
    {
        var token = tokens[index];
        if (token.StartsLine && language.Has(Traits.OptionalSemicolons) && _frame.Statement?.EndsBefore(token) == true)
        {
            EndStatement(above);
        }

        var symbol = token.SymbolIn(text);
        if (symbol == '{')
        {
            Open(token);
        }
        else if (symbol == '}')
        {
            Close(token, end);
        }
        else if (symbol == ';' && _frame.Statement is not { Depth: > 0 })
        {
            EndStatement(end);
        }
        else if (symbol == ':' && _frame.Statement is { IsLabel: true } label && !IsDoubleColon(token))
        {
            EndLabel(label);
        }
        else if (symbol == ',' && _frame.Statement is null)
        {
            // It follows a closing brace, in an object literal or a match, and begins nothing.
        }
        else
        {
            (_frame.Statement ??= new Statement(text, language, above, token)).Add(token);
        }
    }

    private bool IsDoubleColon(Token colon) => text[colon.Start - 1] == ':' || (colon.End < text.Length && text[colon.End] == ':');

    private void Open(Token brace)
    {
        var extent = _frame.Statement is { } statement ? statement.Open(brace.Start, _frame.Kind) : Extent.Block(brace.Start);
        _frame.Statement = _frame.Statement is { OutlastsBraces: true } ? _frame.Statement : null;
        _outer.Push(_frame);
        _frame = new Frame(extent, extent?.Kind ?? _frame.Kind);
        if (extent is not null)
        {
            _extents.Add(extent);
        }
    }

    private void Close(Token brace, int endOfLine)
    {
        _frame.Section?.End = brace.Start;
        _frame.Extent?.End = _frame.Extent.Kind is ScopeKind.Type or ScopeKind.Member ? endOfLine : brace.End;
        _frame = _outer.Count > 0 ? _outer.Pop() : new Frame(null, ScopeKind.File);
        _frame.Statement?.Add(brace);
    }

    /// <summary>A declaration without a body is a scope too, so that a URL above it does not reach the members below.</summary>
    private void EndStatement(int end)
    {
        if (_frame is { Kind: ScopeKind.Type, Statement: { } declaration })
        {
            _extents.Add(declaration.Declare(ScopeKind.Member, end) with { End = end });
        }

        _frame.Statement = null;
    }

    private void EndLabel(Statement label)
    {
        if (label.IsSection && _frame.Kind == ScopeKind.Block)
        {
            _frame.Section?.End = label.Start;
            _extents.Add(_frame.Section = Extent.Block(label.Start));
        }

        _frame.Statement = null;
    }

    /// <summary>The inside of one pair of braces.</summary>
    private sealed record Frame(Extent? Extent, ScopeKind Kind)
    {
        public Statement? Statement { get; set; }

        public Extent? Section { get; set; }
    }
}
