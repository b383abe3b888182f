using System.Buffers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers;
using WebSpec.Analyzers.Comments;
using WebSpec.Core.Sources;
using WebSpec.Tool.Languages;

namespace WebSpec.Tool.Checking;

/// <summary>A C# file, of which no more is parsed than is needed.</summary>
internal sealed class CSharpFile
{
    private const int MostOpenBrackets = 2_000;

    private static readonly SearchValues<char> BracketsAndStops = SearchValues.Create("(<[)>];");

    private readonly string _text;
    private readonly CSharpParseOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly CSharpSkeleton? _skeleton;
    private readonly SyntaxNode _root;
    private readonly bool _wasRefused;

    public CSharpFile(string text, CSharpParseOptions options, CancellationToken cancellation, IncrementalParser? parser = null)
    {
        (_text, _options, _cancellation) = (text, options, cancellation);
        if (OpensTooManyBrackets(text))
        {
            (_root, _wasRefused) = (Parse(""), true);
            return;
        }

        if (parser is not null)
        {
            _root = parser.Parse(text, options, cancellation);
            return;
        }

        var skeleton = CSharpSkeleton.Of(text);
        var root = skeleton is null ? null : Parse(skeleton.Text);

        // How the parser recovers from an error depends on all the code, so only a faultless skeleton stands for the whole.
        (_skeleton, _root) = root is { ContainsDiagnostics: false } ? (skeleton, root) : (null, Parse(text));
    }

    /// <summary>Of the whole text only where a parser was given.</summary>
    public SyntaxNode Root => _root;

    public bool HasGeneratedHeader => GeneratedCode.HasGeneratedHeader(_root);

    /// <summary>Whether the parser gave up for lack of stack, or would not have survived.</summary>
    public bool IsTooDeep => _wasRefused
        || (_root.ContainsDiagnostics && !_root.ChildNodes().Any() && _root.GetDiagnostics().Any(error => error.Id == "CS8078"));

    public CommentedSource ReadComments()
    {
        var source = CSharpComments.Read(_root.SyntaxTree, _cancellation);
        return _skeleton?.Restore(source, InactiveText()) ?? source;
    }

    private IEnumerable<TextRange> InactiveText() => _root.DescendantTrivia(node => node.ContainsDirectives)
        .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia)).Select(trivia => new TextRange(trivia.Span.Start, trivia.Span.End));

    /// <summary>Null where the file surely has none, which spares parsing all of it.</summary>
    public CSharpSuppressions? ReadSuppressions(IReadOnlyList<SuppressMessage> ofProject) =>
        ofProject.Count > 0 || CSharpSuppressions.MayBeIn(_text) ? new(_skeleton is null ? _root : Parse(_text), _text, ofProject) : null;

    /// <summary>
    /// The parser looks ahead through brackets for a type with no guard on its stack, and an overflow would end the process.
    /// Strings and comments are counted too, which only matters for thousands of unclosed brackets within one statement.
    /// </summary>
    private static bool OpensTooManyBrackets(ReadOnlySpan<char> text)
    {
        for (var open = 0; text.IndexOfAny(BracketsAndStops) is >= 0 and var at; text = text[(at + 1)..])
        {
            open = text[at] switch { '(' or '<' or '[' => open + 1, ')' or '>' or ']' => Math.Max(0, open - 1), _ => 0 };
            if (open > MostOpenBrackets)
            {
                return true;
            }
        }

        return false;
    }

    private SyntaxNode Parse(string text) =>
        CSharpSyntaxTree.ParseText(SourceText.From(text), _options, cancellationToken: _cancellation).GetRoot(_cancellation);
}
