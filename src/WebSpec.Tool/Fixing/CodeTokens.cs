using WebSpec.Tool.Checking;
using WebSpec.Tool.Languages;

namespace WebSpec.Tool.Fixing;

/// <summary>All of a file that is neither comment nor white space, which no fix may change.</summary>
internal static class CodeTokens
{
    public static IEnumerable<string> Of(string text, Language language, FileChecker checker, CancellationToken cancellation)
    {
        if (ReferenceEquals(language, Language.CSharp))
        {
            return checker.Parse(text, cancellation).GetRoot(cancellation).DescendantTokens().Select(token => token.Text);
        }

        var tokens = new Lexer(text, language).Read(cancellation);
        if (language.Has(Traits.Indented))
        {
            // This turns the docstrings into comments.
            new IndentScopes(text, language, tokens).Read();
        }

        return tokens.Where(token => token.Kind != TokenKind.Comment).Select(token => token.Range.Of(text));
    }
}
