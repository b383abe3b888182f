using System.Buffers;
using System.Text;
using WebSpec.Core.Sources;

namespace WebSpec.Tool.Languages;

/// <summary>
/// A C# file less all that cannot matter: the insides of braces with no candidate comment, and the words of other comments.
/// A build has parsed every file anyway, but for the tool parsing would be most of its time, and a skeleton is far less to parse.
/// </summary>
internal sealed class CSharpSkeleton
{
    private static readonly SearchValues<char> Landmarks = SearchValues.Create("\"'/{}#");
    private static readonly SearchValues<char> LineBreaks = SearchValues.Create("\n\r\u0085\u2028\u2029");

    private readonly string _original;
    private readonly List<TextRange> _cuts = [];
    private readonly List<TextRange> _run = [];
    private readonly List<TextRange> _comments = [];
    private readonly Stack<int> _openBraces = new();

    // For each cut: where it is in the skeleton, and how much has been cut up to its end.
    private readonly List<int> _seams = [];
    private readonly List<int> _shifts = [];

    // The offset of the last candidate or directive. Braces that opened before it must stay.
    private int _lastKept = -1;
    private bool _hasDirectives;

    private CSharpSkeleton(string original) => _original = original;

    public string Text { get; private set; } = "";

    /// <summary>Null where the file cannot be followed for certain without the parser.</summary>
    public static CSharpSkeleton? Of(string text)
    {
        var skeleton = new CSharpSkeleton(text);
        if (!skeleton.Scan())
        {
            return null;
        }

        skeleton.Cut();
        return skeleton;
    }

    /// <summary>Turns what was read from the skeleton into what would have been read from the whole file.</summary>
    /// <param name="source">What was read.</param>
    /// <param name="inactive">The skeleton's inactive text, in which nothing is a comment.</param>
    public CommentedSource Restore(CommentedSource source, IEnumerable<TextRange> inactive)
    {
        Dictionary<Scope, Scope> restored = [];
        Stack<Scope> pending = new();
        List<Comment> comments = new(source.Comments.Count);
        foreach (var comment in source.Comments)
        {
            for (var scope = comment.Scope; scope is not null && !restored.ContainsKey(scope); scope = scope.Parent)
            {
                pending.Push(scope);
            }

            while (pending.TryPop(out var scope))
            {
                var parent = scope.Parent is null ? null : restored[scope.Parent];
                restored[scope] = new Scope(scope.Kind, Restore(scope.Range), Restore(scope.BodyStart), scope.Name, parent)
                {
                    DeclarationStart = Restore(scope.DeclarationStart),
                };
            }

            comments.Add(new Comment(Restore(comment.Range), restored[comment.Scope]));
        }

        var skipped = inactive.Select(Restore).ToList();
        return new CommentedSource(_original, comments)
            .WithRemarks(skipped.Count == 0 ? _comments : _comments.FindAll(one => !skipped.Exists(range => range.Contains(one.Start))));
    }

    private TextRange Restore(TextRange range) => new(Restore(range.Start), Restore(range.End));

    private int Restore(int offset)
    {
        var found = _seams.BinarySearch(offset);
        var seam = found < 0 ? ~found - 1 : found;
        return seam < 0 ? offset : offset + _shifts[seam];
    }

    private bool Scan()
    {
        for (var at = 0; _original.AsSpan(at).IndexOfAny(Landmarks) is >= 0 and var distance;)
        {
            var start = at + distance;
            var isComment = _original[start] == '/' && start + 1 < _original.Length && _original[start + 1] is '/' or '*';
            if (_run.Count > 0 && !(isComment && _original.AsSpan(at, distance).IsWhiteSpace()))
            {
                EndRun();
            }

            at = isComment ? PassComment(start) : PassCode(start);
            if (at == CSharpLiterals.Unsure || (_hasDirectives && at - start > 1 && HoldsDirective(_original.AsSpan(start, at - start))))
            {
                return false;
            }
        }

        EndRun();
        return true;
    }

    /// <summary>
    /// What looks like a long string or comment may be inactive text, which ends at the next directive whatever it holds.
    /// </summary>
    private static bool HoldsDirective(ReadOnlySpan<char> token)
    {
        while (token.IndexOfAny(LineBreaks) is >= 0 and var lineEnd)
        {
            token = token[lineEnd..].TrimStart();
            if (token is ['#', ..])
            {
                return true;
            }
        }

        return false;
    }

    private int EndOfLine(int at) => _original.AsSpan(at).IndexOfAny(LineBreaks) is >= 0 and var length ? at + length : _original.Length;

    private int PassComment(int start)
    {
        var end = _original[start + 1] == '/' ? EndOfLine(start)
            : _original.IndexOf("*/", start + 2, StringComparison.Ordinal) is >= 0 and var close ? close + 2
            : CSharpLiterals.Unsure;
        _run.Add(new TextRange(start, end));
        return end;
    }

    private int PassCode(int start)
    {
        switch (_original[start])
        {
            case '"' or '\'':
                return CSharpLiterals.EndOf(_original, start);
            case '#':
                (_lastKept, _hasDirectives) = (start, true);
                return EndOfLine(start);
            case '{':
                _openBraces.Push(start);
                break;
            case '}' when _openBraces.TryPop(out var open) && open > _lastKept:
                while (_cuts.Count > 0 && _cuts[^1].Start > open)
                {
                    _cuts.RemoveAt(_cuts.Count - 1);
                }

                _cuts.Add(new TextRange(open + 1, start));
                break;
        }

        return start + 1;
    }

    private void EndRun()
    {
        if (_run.Exists(comment => CandidateComments.IsCandidate(_original.AsSpan(comment.Start, comment.Length))))
        {
            _lastKept = _run[0].Start;
        }
        else if (_openBraces.Count > 0 && _run.Count > 1 && _run.TrueForAll(comment => _original[comment.Start + 1] == '/'))
        {
            // The first may trail code, and so end a scope. Outside all braces, a comment may mark the file as generated.
            _cuts.Add(new TextRange(_run[1].Start + "//".Length, _run[^1].End));
        }

        _comments.AddRange(_run);
        _run.Clear();
    }

    private void Cut()
    {
        var text = new StringBuilder();
        var from = 0;
        foreach (var cut in _cuts)
        {
            text.Append(_original, from, cut.Start - from);
            _seams.Add(text.Length);
            _shifts.Add(cut.End - text.Length);
            from = cut.End;
        }

        Text = text.Append(_original, from, _original.Length - from).ToString();
    }
}
