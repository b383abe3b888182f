using System.Text;
using WebSpec.Core.Comments;
using WebSpec.Core.Quotes;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Quoting;

/// <summary>Reads the paragraphs of the comments that are no steps, and the Duvet annotations above them.</summary>
/// <param name="text">The file.</param>
/// <param name="citations">Its citations, in order.</param>
/// <param name="stepLines">The lines of its numbered comments, and for each whether it was judged as a step.</param>
internal sealed class PassageReader(FileText text, IReadOnlyList<Citation> citations, Dictionary<int, bool> stepLines)
{
    private const int LongestTag = 300;

    private static readonly string[] InlineTags =
        ["c", "code", "see", "paramref", "typeparamref", "a", "b", "i", "em", "strong", "tt", "br"];
    private static readonly string[] NamingAttributes = [" name=\"", " langword=\"", " cref=\""];

    private readonly List<Passage> _passages = [];
    private readonly StringBuilder _text = new();
    private readonly List<int> _breaks = [];
    private List<PassagePiece> _pieces = [];
    private TextRange _block;
    private Annotation _annotation = new(null);
    private bool _isNumbered;
    private bool _isAnnotated;
    private bool _isInTag;
    private int _nextCitation;

    public List<Passage> Read(List<CommentLine> lines, CancellationToken cancellation)
    {
        for (int first = 0, end; first < lines.Count; first = end)
        {
            cancellation.ThrowIfCancellationRequested();
            for (end = first + 1; end < lines.Count && lines[end].Continues;)
            {
                end++;
            }

            (_block, _annotation, _isInTag) = (new TextRange(lines[first].Content.Start, lines[end - 1].Content.End), new(null), false);
            for (var index = first; index < end; index++)
            {
                Read(lines[index]);
            }

            Close();
        }

        return _passages;
    }

    private void Read(CommentLine line)
    {
        while (_nextCitation < citations.Count && citations[_nextCitation].Range.End < line.Content.Start
            && !(citations[_nextCitation].SecondHalf?.End >= line.Content.Start))
        {
            _nextCitation++;
        }

        var cursor = new Cursor(text, line.Content.Start, line.Content.End);
        var isNumbered = stepLines.TryGetValue(line.Content.Start, out var isStep);
        if (isStep || line.IsBlank || (cursor.Current == '=' && ReadAnnotation(cursor, line)))
        {
            Close();
            return;
        }

        var isAnnotated = _annotation.Target is not null && (cursor.Current == '#' || text[line.Comment.Range.Start] == '#');
        _ = cursor.Current == '#' && cursor.IsSpaceOrEnd(1) && cursor.Take('#') && cursor.SkipSpace();
        var isTodo = MarkerGrammar.TakeTodo(ref cursor);
        if (isAnnotated != _isAnnotated || isNumbered != _isNumbered || (isTodo && _annotation.Purpose != QuotePurpose.Todo)
            || _text.Length > QuotingThresholds.LongestPassage)
        {
            Close();
        }

        (_isAnnotated, _isNumbered) = (isAnnotated, isNumbered);
        _annotation = isTodo && _annotation.Target is null ? _annotation with { Purpose = QuotePurpose.Todo } : _annotation;
        if (TakeBullet(ref cursor, isNumbered || isAnnotated))
        {
            _breaks.Add(_text.Length);
        }

        var length = _text.Length;
        ReadWords(cursor, line);
        if (_text.Length == length && !_isInTag)
        {
            Close();
        }
        else if (_text.Length > 0)
        {
            _text.Append(' ');
        }
    }

    /// <summary>Reads one of Duvet's <c>//=</c> lines.</summary>
    private bool ReadAnnotation(Cursor cursor, CommentLine line)
    {
        Close();
        cursor.Take('=');
        cursor.SkipSpace();
        if (_nextCitation < citations.Count && citations[_nextCitation].Range.Start == cursor.Position)
        {
            _annotation = new(citations[_nextCitation]);
            return true;
        }

        var value = new TextRange(cursor.Position, line.Content.End).Of(text).Split(['='], 2);
        var key = value.Length == 2 && value[0].TrimEnd().IndexOf(' ') < 0 ? value[0].TrimEnd() : null;
        _annotation = key switch
        {
            _ when _annotation.Target is null => _annotation,
            "type" => _annotation with { Purpose = PurposeOf(value[1].Trim()), IsInReason = false },
            "reason" => _annotation with { Reason = $"{_annotation.Reason} {value[1].Trim()}".Trim(), IsInReason = true },
            null when _annotation.IsInReason => _annotation with { Reason = $"{_annotation.Reason} {string.Join("=", value)}".Trim() },
            _ => _annotation with { IsInReason = false },
        };
        return _annotation.Target is not null;
    }

    private static QuotePurpose PurposeOf(string type) => type.ToLowerInvariant() switch
    {
        "test" => QuotePurpose.Test,
        "implication" => QuotePurpose.Implication,
        "exception" => QuotePurpose.Exception,
        "todo" => QuotePurpose.Todo,
        _ => QuotePurpose.Implementation,
    };

    private static bool TakeBullet(ref Cursor cursor, bool mayBeNumber)
    {
        var isBullet = (cursor.Current is '-' or '*' or '•' or '+' && cursor.IsSpaceOrEnd(1))
            || (cursor.Current == 'o' && cursor.IsSpaceOrEnd(1) && (cursor.IsSpaceOrEnd(2) || char.IsUpper(cursor[2])));
        cursor.Position += isBullet ? 1 : 0;
        var ahead = cursor;
        if (!isBullet && mayBeNumber && MarkerGrammar.Read(ref ahead) is { IsTerminated: true, Number.Parts.Count: 1 } && !ahead.AtEnd)
        {
            (cursor, isBullet) = (ahead, true);
        }

        cursor.SkipSpace();
        return isBullet;
    }

    private void ReadWords(Cursor cursor, CommentLine line)
    {
        var start = cursor.Position;
        while (!cursor.AtEnd)
        {
            var at = cursor.Position;
            if (_isInTag || (cursor.Current == '<' && line.IsDoc && (char.IsLetter(cursor[1]) || cursor[1] == '/')))
            {
                Append(start, at, line);
                ReadTag(ref cursor, line);
                start = cursor.Position;
            }
            else if (UrlAt(at) is { } url)
            {
                Append(start, at, line);
                start = cursor.Position = url.End;
            }
            else
            {
                cursor.Position = NextMark(at + 1, line);
            }
        }

        Append(start, line.Content.End, line);
    }

    /// <summary>Where a tag or a URL may begin, or the line ends.</summary>
    private int NextMark(int offset, CommentLine line)
    {
        var next = _nextCitation < citations.Count ? citations[_nextCitation] : null;
        var mark = next is null ? int.MaxValue
            : next.Range.Start >= offset ? next.Range.Start
            : next.SecondHalf?.Start >= offset ? next.SecondHalf.Value.Start
            : (next.SecondHalf ?? next.Range).End;
        var end = Math.Max(offset, Math.Min(mark, line.Content.End));
        return line.IsDoc && text.AsSpan(offset, end - offset).IndexOf('<') is >= 0 and var tag ? offset + tag : end;
    }

    private TextRange? UrlAt(int offset)
    {
        while (_nextCitation < citations.Count && (citations[_nextCitation].SecondHalf ?? citations[_nextCitation].Range).End <= offset)
        {
            _nextCitation++;
        }

        return _nextCitation == citations.Count || citations[_nextCitation] is not { IsWorded: false } citation ? null
            : citation.Range.Start == offset ? citation.Range
            : citation.SecondHalf?.Start == offset ? citation.SecondHalf
            : null;
    }

    /// <summary>
    /// A tag that names something stands for that name. An item of a list is a sentence, and a block tag ends the passage.
    /// </summary>
    private void ReadTag(ref Cursor cursor, CommentLine line)
    {
        var (start, isContinued) = (cursor.Position, _isInTag);
        _isInTag = !cursor.TakeThrough('>', within: LongestTag);
        cursor.Position = _isInTag ? line.Content.End : cursor.Position;
        var tag = new TextRange(start, cursor.Position).Of(text);
        var name = new string([.. tag.SkipWhile(character => character is '<' or '/').TakeWhile(char.IsLetter)]);
        if (isContinued || Array.IndexOf(InlineTags, name) >= 0)
        {
            var attribute = tag.EndsWith("/>", StringComparison.Ordinal) ? Array.Find(NamingAttributes, tag.Contains) : null;
            if (attribute is not null && tag.IndexOf(attribute, StringComparison.Ordinal) + attribute.Length is var value
                && tag.IndexOf('"', value) is > 0 and var end)
            {
                Append(start + Math.Max(value, tag.LastIndexOf('.', end) + 1), start + end, line);
            }
        }
        else if (name is "list" or "item" or "description" or "term" or "ul" or "ol" or "li")
        {
            _breaks.Add(_text.Length);
            _text.Append(_text.Length > 0 ? " " : "");
        }
        else
        {
            Close();
        }
    }

    private void Append(int start, int end, CommentLine line)
    {
        end = Math.Min(end, start + QuotingThresholds.LongestPassage);
        if (start < end)
        {
            _pieces.Add(new PassagePiece(_text.Length, new TextRange(start, end), line));
            _text.Append(text.Substring(start, end - start));
        }
    }

    private void Close()
    {
        if (_pieces.Count > 0)
        {
            var (whole, sentences, start) = (_text.ToString(), new List<TextRange>(), 0);
            _breaks.Add(whole.Length);
            foreach (var end in _breaks)
            {
                sentences.AddRange(Sentences.In(whole, start, end));
                start = end;
            }

            var annotation = _isAnnotated || _annotation.Target is null ? _annotation : new(null);
            _passages.Add(new Passage(whole, _pieces, sentences, _block)
            {
                Purpose = annotation.Purpose,
                Reason = annotation.Reason,
                Target = annotation.Target,
                IsNumbered = _isNumbered,
            });
            _pieces = [];
        }

        _text.Clear();
        _breaks.Clear();
    }

    /// <summary>What the lines so far say of the quote that follows in their comment.</summary>
    private sealed record Annotation(Citation? Target)
    {
        public QuotePurpose Purpose { get; init; }

        public string Reason { get; init; } = "";

        public bool IsInReason { get; init; }
    }
}
