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
    private readonly string _text;
    private readonly CSharpParseOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly CSharpSkeleton? _skeleton;
    private readonly SyntaxNode _root;

    public CSharpFile(string text, CSharpParseOptions options, CancellationToken cancellation, IncrementalParser? parser = null)
    {
        (_text, _options, _cancellation) = (text, options, cancellation);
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

    public bool HasGeneratedHeader => GeneratedCode.HasGeneratedHeader(_root);

    /// <summary>Whether the parser gave up for lack of stack.</summary>
    public bool IsTooDeep =>
        _root.ContainsDiagnostics && !_root.ChildNodes().Any() && _root.GetDiagnostics().Any(diagnostic => diagnostic.Id == "CS8078");

    public CommentedSource ReadComments()
    {
        var source = CSharpComments.Read(_root.SyntaxTree, _cancellation);
        return _skeleton?.Restore(source) ?? source;
    }

    /// <summary>Null where the file surely has none, which spares parsing all of it.</summary>
    public CSharpSuppressions? ReadSuppressions(IReadOnlyList<SuppressMessage> ofProject) =>
        ofProject.Count > 0 || CSharpSuppressions.MayBeIn(_text) ? new(_skeleton is null ? _root : Parse(_text), _text, ofProject) : null;

    private SyntaxNode Parse(string text) =>
        CSharpSyntaxTree.ParseText(SourceText.From(text), _options, cancellationToken: _cancellation).GetRoot(_cancellation);
}
