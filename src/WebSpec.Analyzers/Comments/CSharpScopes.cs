using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using WebSpec.Core.Sources;

namespace WebSpec.Analyzers.Comments;

/// <summary>
/// Makes the scopes of one file, as they are asked for. The braces of a function's body are that function's scope, not a block in it.
/// </summary>
internal sealed class CSharpScopes(SyntaxNode root, FileText text)
{
    private readonly Scope _file = new(ScopeKind.File, new TextRange(0, text.Length), 0, "", null);
    private readonly Dictionary<SyntaxNode, Scope> _known = [];
    private readonly Stack<SyntaxNode> _unknown = new();
    private Scope? _topLevelStatements;

    /// <summary>The innermost scope of a comment that stands beside this token.</summary>
    public Scope Around(SyntaxToken token, int offset)
    {
        var node = token.Parent switch
        {
            SwitchStatementSyntax { Sections.Count: > 0 } choice when token == choice.CloseBraceToken => choice.Sections.Last(),
            CompilationUnitSyntax unit when unit.Members.LastOrDefault() is GlobalStatementSyntax last => last,
            var parent => parent,
        };

        var scope = ScopeOf(node);
        while (scope.Parent is not null && !scope.Range.Contains(offset))
        {
            scope = scope.Parent;
        }

        return scope;
    }

    /// <summary>
    /// Where the comments end that finish a token's line; the token's own end if code follows them. This is read from the text, because
    /// the parser gives a trailing <c>///</c> to one token or the other by its documentation mode.
    /// </summary>
    public int EndOfTrailingComments(int tokenEnd)
    {
        for (var at = tokenEnd; at < text.Length; at++)
        {
            var next = at + 1 < text.Length ? text[at + 1] : '\0';
            if (SyntaxFacts.IsNewLine(text[at]) || (text[at] == '/' && next == '/'))
            {
                return EndOfLine(at);
            }

            if (text[at] == '/' && next == '*')
            {
                at = text.AsSpan(at + 2).IndexOf("*/".AsSpan()) is >= 0 and var length ? at + length + 3 : text.Length;
            }
            else if (!SyntaxFacts.IsWhitespace(text[at]))
            {
                return tokenEnd;
            }
        }

        return text.Length;
    }

    public int EndOfLine(int at)
    {
        while (at < text.Length && text[at] is not ('\n' or '\r' or '\u0085' or '\u2028' or '\u2029'))
        {
            at++;
        }

        return at;
    }

    // A loop, because generated and pasted code can nest deeper than the stack allows.
    private Scope ScopeOf(SyntaxNode? node)
    {
        Scope? scope = null;
        for (; node is not null && scope is null; node = node.Parent)
        {
            if (MayOpenScope(node) && !_known.TryGetValue(node, out scope))
            {
                _unknown.Push(node);
            }
        }

        scope ??= _file;
        while (_unknown.Count > 0)
        {
            node = _unknown.Pop();
            _known[node] = scope = Open(node, scope) ?? scope;
        }

        return scope;
    }

    /// <summary>Most nodes are parts of an expression or plain statements, which open none and are seldom met twice.</summary>
    private static bool MayOpenScope(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax
        or not (ExpressionSyntax or ((ExpressionStatementSyntax or LocalDeclarationStatementSyntax) and { Parent: BlockSyntax }));

    private Scope? Open(SyntaxNode node, Scope parent) => node switch
    {
        BlockSyntax when IsFunction(node.Parent) => null,
        BlockSyntax => Block(node.SpanStart, node.Span.End, parent),
        SwitchSectionSyntax { Parent: SwitchStatementSyntax choice } when node.FullSpan.End == choice.Sections.FullSpan.End =>
            Block(StartOfLeadingComments(node), choice.CloseBraceToken.SpanStart, parent),
        SwitchSectionSyntax => Block(StartOfLeadingComments(node), EndOfTrailingComments(node.Span.End), parent),
        GlobalStatementSyntax { Parent: CompilationUnitSyntax unit } => _topLevelStatements ??= TopLevelStatements(unit),
        LocalFunctionStatementSyntax or AccessorDeclarationSyntax or AnonymousFunctionExpressionSyntax =>
            Declaration(ScopeKind.Function, node, parent),
        BaseTypeDeclarationSyntax => Declaration(ScopeKind.Type, node, parent),
        MemberDeclarationSyntax and not (BaseNamespaceDeclarationSyntax or GlobalStatementSyntax) =>
            Declaration(ScopeKind.Member, node, parent),
        StatementSyntax when IsEmbedded(node) => EmbeddedStatement(node, parent),
        _ => null,
    };

    private static bool IsFunction(SyntaxNode? node) =>
        node is BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or LocalFunctionStatementSyntax
            or AnonymousFunctionExpressionSyntax;

    // An "else if" and a stack of usings are written flat, and their comments are meant so.
    private static bool IsEmbedded(SyntaxNode statement) => statement.Parent switch
    {
        ElseClauseSyntax => statement is not IfStatementSyntax,
        UsingStatementSyntax or FixedStatementSyntax => statement.RawKind != statement.Parent.RawKind,
        IfStatementSyntax or WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax => true,
        var parent => parent is LockStatementSyntax,
    };

    private static Scope Block(int start, int end, Scope parent) => new(ScopeKind.Block, new TextRange(start, end), start, "", parent);

    /// <summary>A comment after <c>if (done) return;</c> is about the whole line, so only a statement on its own line is a scope.</summary>
    private Scope? EmbeddedStatement(SyntaxNode statement, Scope parent)
    {
        var start = StartOfLeadingComments(statement);
        var isOnOwnLine = start < text.Length && SyntaxFacts.IsNewLine(text[start]);
        return isOnOwnLine ? Block(start, EndOfTrailingComments(statement.Span.End), parent) : null;
    }

    private Scope TopLevelStatements(CompilationUnitSyntax unit)
    {
        var start = StartOfLeadingComments(unit.Members.First(member => member is GlobalStatementSyntax));
        var last = unit.Members.Last(member => member is GlobalStatementSyntax);
        var end = last == unit.Members.Last() ? text.Length : EndOfTrailingComments(last.Span.End);
        return new Scope(ScopeKind.Member, new TextRange(start, end), start, "", _file);
    }

    private Scope Declaration(ScopeKind kind, SyntaxNode node, Scope parent)
    {
        var end = node is AnonymousFunctionExpressionSyntax ? node.Span.End : EndOfTrailingComments(node.Span.End);
        var range = new TextRange(StartOfLeadingComments(node), end);
        return new Scope(kind, range, Declarations.BodyStart(node) ?? end, Declarations.Name(node), parent)
        {
            DeclarationStart = node.SpanStart,
        };
    }

    private int StartOfLeadingComments(SyntaxNode node) => node.FullSpan.Start == 0
        ? 0
        : Math.Min(EndOfTrailingComments(root.FindToken(node.FullSpan.Start - 1).Span.End), node.SpanStart);
}
