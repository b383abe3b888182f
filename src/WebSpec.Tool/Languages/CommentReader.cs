using WebSpec.Analyzers;
using WebSpec.Core.Sources;

namespace WebSpec.Tool.Languages;

/// <summary>Reads the comments and scopes of every language but C#.</summary>
internal static class CommentReader
{
    private const int HeaderLength = 4096;

    /// <summary>False where <see cref="Read"/>, or the C# reader, would surely find nothing.</summary>
    public static bool MayHoldCandidates(string text, Language language) => language.Has(Traits.Indented) || CandidateSearch.FindsAny(text);

    public static CommentedSource Read(string text, Language language, CancellationToken cancellation)
    {
        var tokens = new Lexer(text, language).Read(cancellation);

        // This comes first because it is what tells a docstring from a string.
        var extents = language.Has(Traits.Indented) ? new IndentScopes(text, language, tokens).Read() : null;
        List<TextRange> comments = [];
        foreach (var token in tokens)
        {
            if (token.Kind == TokenKind.Comment)
            {
                comments.Add(token.Range);
            }
        }

        List<TextRange> candidates = [];
        CandidateComments.AddCandidateRuns(text, comments, candidates);
        return candidates.Count == 0
            ? new CommentedSource(text, [])
            : new CommentedSource(
                text, ScopeNesting.Place(candidates, extents ?? new BraceScopes(text, language, tokens).Read(), text.Length))
                .WithRemarks(comments);
    }

    /// <summary>Every member that has a name and a body, with or without comments.</summary>
    public static IEnumerable<Scope> ReadMembers(string text, Language language, CancellationToken cancellation)
    {
        var tokens = new Lexer(text, language).Read(cancellation);
        List<Extent> extents =
            [.. language.Has(Traits.Indented)
                ? new IndentScopes(text, language, tokens).Read()
                : new BraceScopes(text, language, tokens).Read()];
        var starts = extents.Where(extent => extent is { Kind: ScopeKind.Member, Name.Length: > 0 })
            .Select(member => member.DeclarationStart).Order().Select(start => new TextRange(start, start));
        return ScopeNesting.Place(starts, extents, text.Length).Select(placed => placed.Scope)
            .Where(scope => scope.Kind == ScopeKind.Member);
    }

    /// <summary>Whether the comments before the first code say that a program wrote the file.</summary>
    public static bool HasGeneratedHeader(string text, Language language)
    {
        var head = text[..Math.Min(text.Length, HeaderLength)];
        foreach (var token in new Lexer(head, language).Read(CancellationToken.None))
        {
            if (token.Kind != TokenKind.Comment)
            {
                break;
            }

            var comment = token.Range.Of(head);
            if (GeneratedCode.IsGeneratedHeader(comment)
                || comment.Contains("@generated", StringComparison.Ordinal)
                || comment.Contains("DO NOT EDIT", StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }
}
