using WebSpec.Core.Sources;

namespace WebSpec.Tool.Languages;

/// <summary>What has been read of a statement or declaration in a language with braces, and so what a brace after it would open.</summary>
/// <param name="text">The file.</param>
/// <param name="language">Its language.</param>
/// <param name="start">Where the comments above the statement begin.</param>
/// <param name="first">Its first token.</param>
internal sealed class Statement(string text, Language language, int start, Token first)
{
    private static readonly string[] ControlWords =
        ["if", "else", "for", "while", "do", "switch", "try", "catch", "finally", "match", "loop", "guard", "select", "with", "repeat"];

    private static readonly string[] NamespaceWords = ["namespace", "mod", "module"];
    private static readonly string[] SectionWords = ["case", "default"];
    private static readonly string[] AccessWords = ["public", "protected", "private"];

    private Token _last;
    private Token _beforeLast;
    private Token _name;
    private Token _qualifier;
    private Token _afterTypeWord;
    private int _angleBrackets;
    private bool _isNameFinal;
    private bool _hasParameters;
    private bool _hasFunctionWord;
    private bool _hasTypeWord;
    private bool _hasNamespaceWord;
    private bool _hasInitializerList;
    private bool _isAssignment;
    private bool _lineIsAttribute;

    /// <summary>How many parentheses and square brackets are open.</summary>
    public int Depth { get; private set; }

    public int Start => start;

    /// <summary>Whether a colon now would end a label, such as <c>case 1:</c> or <c>public:</c>.</summary>
    public bool IsLabel => Depth == 0 && (IsSection || (_last == first && first.IsOneOf(AccessWords, text)));

    public bool IsSection => first.IsOneOf(SectionWords, text);

    /// <summary>Whether the statement goes on after the braces that open now: an argument, <c>x{1}</c> or <c>interface{}</c>.</summary>
    public bool OutlastsBraces => Depth > 0
        || (_hasInitializerList && (_last.Kind == TokenKind.Word || _last.SymbolIn(text) == '>'))
        || (_hasFunctionWord && (_last.IsOneOf(language.TypeWords, text) || _last.SymbolIn(text) == ':'));

    private bool EndsInArrow =>
        _last.SymbolIn(text) == '>' && _beforeLast.SymbolIn(text) is '=' or '-' && language.Has(Traits.BareFunctions);

    public void Add(Token token)
    {
        var symbol = token.SymbolIn(text);
        _lineIsAttribute = token.StartsLine && Depth == 0 ? symbol == '@' : _lineIsAttribute;
        if (Depth == 0 && _angleBrackets == 0 && token.Kind == TokenKind.Word)
        {
            AddWord(token);
        }
        else if (Depth == 0 && symbol == '(' && _beforeLast.SymbolIn(text) != '@')
        {
            _hasParameters = true;

            // Where functions have a keyword, the name may be yet to come: after Go's receiver, or Rust's pub(crate).
            _isNameFinal |= _name.Kind == TokenKind.Word && language.Has(Traits.BareFunctions);
        }
        else if (Depth == 0 && symbol == '=')
        {
            _isAssignment |= !_hasParameters && _name.In(text) is not "operator";
            _isNameFinal = true;
        }

        _hasInitializerList |= Depth == 0 && symbol == ':' && _last.SymbolIn(text) == ')' && language.Has(Traits.Preprocessor);
        _angleBrackets =
            symbol == '<' && Depth == 0 ? _angleBrackets + 1 : symbol == '>' ? Math.Max(0, _angleBrackets - 1) : _angleBrackets;
        Depth = symbol is '(' or '[' ? Depth + 1 : symbol is ')' or ']' ? Math.Max(0, Depth - 1) : Depth;
        (_beforeLast, _last) = (_last, token);
    }

    /// <summary>Where semicolons are optional: whether the line break before this token ends the statement.</summary>
    public bool EndsBefore(Token next) => Depth == 0
        && !_lineIsAttribute
        && _last.SymbolIn(text) is not (',' or '=' or '.' or '|' or '&' or ':')
        && (next.Kind == TokenKind.Word
            ? next.In(text) is not ("extends" or "implements" or "where" or "throws")
            : next.SymbolIn(text) is '@' or '#');

    /// <summary>The scope that a brace after this statement opens; null for a namespace, which is none.</summary>
    public Extent? Open(int brace, ScopeKind around)
    {
        var isInCode = around is not (ScopeKind.File or ScopeKind.Type);
        if (OutlastsBraces)
        {
            var isLambda = EndsInArrow || _last.SymbolIn(text) is ')' or '|';
            return Extent.Block(brace) with { Kind = isLambda ? ScopeKind.Function : ScopeKind.Block };
        }

        if (around != ScopeKind.Type && (first.IsOneOf(ControlWords, text) || IsSection))
        {
            return Extent.Block(brace);
        }

        // In C a type's keyword may begin a function's return type.
        if (_hasTypeWord && !_hasFunctionWord && !(_hasParameters && language.Has(Traits.Preprocessor)))
        {
            _name = language.Has(Traits.Preprocessor) ? _afterTypeWord : _name;
            return Declare(ScopeKind.Type, brace);
        }

        if (!isInCode && !_hasParameters && !_isAssignment && (_hasNamespaceWord || first.In(text) is "extern"))
        {
            return null;
        }

        var isBareFunction = language.Has(Traits.BareFunctions) && _hasParameters && !_isAssignment && _last.SymbolIn(text) == ')';
        return !isInCode ? Declare(ScopeKind.Member, brace)
            : _hasFunctionWord || EndsInArrow || isBareFunction ? Declare(ScopeKind.Function, brace)
            : Extent.Block(brace);
    }

    public Extent Declare(ScopeKind kind, int bodyStart) =>
        new(kind, start, first.Start, _name.Range.Of(text)) { BodyStart = bodyStart, Qualifier = _qualifier.Range.Of(text) };

    /// <summary>The name is the word after the keyword, or else the last one before the parameters or the equals sign.</summary>
    private void AddWord(Token word)
    {
        var isMemberAccess = _last.SymbolIn(text) == '.';
        var isFunctionWord = !isMemberAccess && word.IsOneOf(language.FunctionWords, text);
        var isTypeWord = !isMemberAccess && word.IsOneOf(language.TypeWords, text);
        if (!_isNameFinal && !isFunctionWord && !isTypeWord)
        {
            _qualifier = _last.SymbolIn(text) == ':' && _beforeLast.SymbolIn(text) == ':' ? _name : default;
            _name = word;
            _isNameFinal = _hasFunctionWord || (_hasTypeWord && !language.Has(Traits.Preprocessor));
        }

        _afterTypeWord = _last.IsOneOf(language.TypeWords, text) ? word : _afterTypeWord;
        _hasFunctionWord |= isFunctionWord;
        _hasTypeWord |= isTypeWord;
        _hasNamespaceWord |= word.IsOneOf(NamespaceWords, text);
    }
}
