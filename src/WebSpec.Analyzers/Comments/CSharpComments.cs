using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Sources;

namespace WebSpec.Analyzers.Comments;

/// <summary>
/// Reads the comments of a C# file that may cite a spec. It searches the text, and asks the tree only about what it finds.
/// </summary>
internal sealed class CSharpComments
{
    private readonly SyntaxNode _root;
    private readonly FileText _text;
    private readonly CSharpScopes _scopes;
    private readonly List<Comment> _comments = [];
    private readonly List<TextRange> _inGap = [];
    private readonly List<TextRange> _candidates = [];
    private BlockSyntax? _lastBlock;

    private CSharpComments(SyntaxNode root, FileText text)
    {
        _root = root;
        _text = text;
        _scopes = new CSharpScopes(root, text);
    }

    public static CommentedSource Read(SyntaxTree tree, CancellationToken cancellation) =>
        Read(tree, tree.GetText(cancellation).ToString(), cancellation);

    public static CommentedSource Read(SyntaxTree tree, FileText text, CancellationToken cancellation) =>
        new CandidateSearch(text.AsSpan()).Next(0) >= 0
            ? new CSharpComments(tree.GetRoot(cancellation), text).Read(cancellation)
            : new CommentedSource(text, []);

    private CommentedSource Read(CancellationToken cancellation)
    {
        var search = new CandidateSearch(_text.AsSpan(), takesRequirements: true);
        for (var at = search.Next(0); at >= 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            var token = TokenAt(at);
            var readTo = token.Span.Contains(at) ? token.Span.End : ReadGap(token, at);
            at = search.Next(Math.Max(readTo, at + 1));
        }

        return new CommentedSource(_text, _comments).WithRemarks(OthersOfCitingMembers(cancellation));
    }

    private List<TextRange> OthersOfCitingMembers(CancellationToken cancellation)
    {
        var (others, next) = (new List<TextRange>(), 0);
        foreach (var member in Remarks.CitingMembers(_text, _comments))
        {
            cancellation.ThrowIfCancellationRequested();
            for (var at = member.Range.Start; at < member.Range.End
                && _text.AsSpan(at, member.Range.End - at).IndexOf('/') is >= 0 and var gap;)
            {
                at += gap;
                while (next < _comments.Count && _comments[next].Range.End <= at)
                {
                    next++;
                }

                at = next < _comments.Count && _comments[next].Range.Start <= at ? _comments[next].Range.End
                    : at + 1 < _text.Length && _text[at + 1] is '/' or '*' ? Math.Max(at + 1, ReadTrivia(at, others))
                    : at + 1;
            }
        }

        return others;
    }

    /// <summary>Adds the comments on one side of the token at an offset, from there on, and gives where to go on.</summary>
    private int ReadTrivia(int at, List<TextRange> comments)
    {
        var token = TokenAt(at);
        if (token.Span.Contains(at))
        {
            return token.Span.End;
        }

        _inGap.Clear();
        AddComments(at < token.SpanStart ? token.LeadingTrivia : token.TrailingTrivia);
        _inGap.RemoveAll(range => range.Start < at);
        comments.AddRange(_inGap);
        return at < token.SpanStart ? token.SpanStart : token.FullSpan.End;
    }

    /// <summary>The next comment is mostly in the same block, which spares the way down from the root.</summary>
    private SyntaxToken TokenAt(int at)
    {
        if (_lastBlock?.FullSpan.Contains(at) == true)
        {
            return _lastBlock.FindToken(at);
        }

        var token = _root.FindToken(at);
        _lastBlock = token.Parent?.FirstAncestorOrSelf<BlockSyntax>();
        return token;
    }

    /// <summary>Reads all that stands between two tokens, because a run may begin after one and go on above the other.</summary>
    private int ReadGap(SyntaxToken owner, int at)
    {
        var (before, after) = at < owner.SpanStart
            ? (MayFollowComment(owner.FullSpan.Start) ? _root.FindToken(owner.FullSpan.Start - 1) : default, owner)
            : (owner, _root.FindToken(owner.FullSpan.End));

        _inGap.Clear();
        _candidates.Clear();
        AddComments(before.TrailingTrivia);
        AddComments(after.LeadingTrivia);
        CandidateComments.AddCandidateRuns(_text, _inGap, _candidates);

        var trailingEnd = before.RawKind == 0 ? 0 : _scopes.EndOfTrailingComments(before.Span.End);
        foreach (var range in _candidates)
        {
            _comments.Add(new Comment(range, _scopes.Around(range.Start < trailingEnd ? before : after, range.Start)));
        }

        return after.SpanStart;
    }

    /// <summary>False where a line begins here and the one above has no comment, so that its last token need not be found.</summary>
    private bool MayFollowComment(int start)
    {
        if (start == 0 || _text[start - 1] != '\n')
        {
            return start > 0;
        }

        var above = _text.AsSpan(0, start - 1);
        var line = above.Slice(above.LastIndexOf('\n') + 1);
        return line.IndexOf("//".AsSpan()) >= 0 || line.IndexOf("*/".AsSpan()) >= 0;
    }

    private void AddComments(SyntaxTriviaList list)
    {
        foreach (var trivia in list)
        {
            if (trivia.IsKind(SyntaxKind.SkippedTokensTrivia))
            {
                // What the parser could not place still has its comments.
                foreach (var inner in trivia.GetStructure()!.DescendantTrivia())
                {
                    AddComment(inner);
                }
            }
            else
            {
                AddComment(trivia);
            }
        }
    }

    private void AddComment(SyntaxTrivia trivia)
    {
        switch ((SyntaxKind)trivia.RawKind)
        {
            case SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia:
                _inGap.Add(new TextRange(trivia.FullSpan.Start, trivia.FullSpan.End));
                break;
            case SyntaxKind.SingleLineDocumentationCommentTrivia:
                AddLines(trivia.FullSpan);
                break;
        }
    }

    private void AddLines(TextSpan span)
    {
        for (var start = span.Start; start < span.End; start++)
        {
            if (_text[start] == '/')
            {
                var end = _scopes.EndOfLine(start);
                _inGap.Add(new TextRange(start, end));
                start = end;
            }
        }
    }
}
