using WebSpec.Core.Sources;

namespace WebSpec.Core.Comments;

/// <summary>Reads the items of <c>&lt;list type="number"&gt;</c> and <c>&lt;ol&gt;</c> in doc comments as step comments.</summary>
internal sealed class ListItems(FileText text)
{
    private const int LongestTag = 200;
    private const int MostLevels = 12;

    private readonly List<StepComment> _items = [];

    /// <summary>The lists that are open, outermost first, each with the number of its last item; -1 for one with bullets.</summary>
    private readonly List<int> _lists = [];
    private Item? _open;

    /// <summary>Adds the items to a file's step comments, in order. One that has a marker of its own is among them already.</summary>
    public static List<StepComment> AddTo(List<StepComment> steps, List<CommentLine> lines, FileText text)
    {
        ListItems? reader = null;
        foreach (var line in lines)
        {
            if (reader is { _lists.Count: > 0 } || (line.IsDoc && MayOpenList(text.AsSpan(line.Content.Start, line.Content.Length))))
            {
                (reader ??= new ListItems(text)).Read(line);
            }
        }

        if (reader is null)
        {
            return steps;
        }

        reader.Close();
        var taken = new HashSet<int>(steps.SelectMany(step => step.Lines).Select(line => line.Content.Start));
        return [.. steps.Concat(reader._items.Where(item => !item.Lines.Any(line => taken.Contains(line.Content.Start))))
            .OrderBy(step => step.Range.Start)];
    }

    private static bool MayOpenList(ReadOnlySpan<char> line) => line.IndexOf("<ol".AsSpan()) >= 0 || line.IndexOf("<list".AsSpan()) >= 0;

    private void Read(CommentLine line)
    {
        if (!line.Continues)
        {
            Close();
            _lists.Clear();
        }

        var start = line.Content.Start;
        for (var cursor = new Cursor(text, start, line.Content.End); !cursor.AtEnd;)
        {
            var (at, name) = (cursor.Position, cursor);
            var isClosing = name.Take('<') && name.Take('/');
            var tag = cursor.Current == '<' ? TagAt(name) : null;
            if (tag is null || !cursor.TakeThrough('>', within: LongestTag))
            {
                cursor.Position++;
                continue;
            }

            Add(line, start, at);
            Read(tag, isClosing, new TextRange(at, cursor.Position), line);
            start = cursor.Position;
        }

        Add(line, start, line.Content.End);
    }

    private static string? TagAt(Cursor name) =>
        Array.Find(["list", "ol", "ul", "item", "li", "description", "term", "para", "p"], word => name.TakeWord(word));

    private void Read(string tag, bool isClosing, TextRange range, CommentLine line)
    {
        var isNumbered = _lists is [.., >= 0];
        if (tag is "list" or "ol" or "ul" && !isClosing)
        {
            var written = range.Of(text);
            var first = written.Split('"', '\'') is [var attribute, var value, ..]
                && attribute.EndsWith(" start=", StringComparison.Ordinal)
                && ushort.TryParse(value, out var start) && start > 0 ? start : 1;
            _lists.Add(tag == "ol" || written.Contains("\"number\"") || written.Contains("'number'") ? first - 1 : -1);
        }
        else if (tag is "list" or "ol" or "ul" && _lists.Count > 0)
        {
            _lists.RemoveAt(_lists.Count - 1);
        }
        else if (tag is "item" or "li" && isNumbered)
        {
            Close();
            if (!isClosing && _lists.Count <= MostLevels)
            {
                _lists[_lists.Count - 1]++;
                _open = new Item(range, [.. _lists.Where(last => last > 0).Select(last => new NumberPart(NumberStyle.Digits, last))], line);
            }
        }

        // The items of a numbered list within it are substeps, where bullets are part of its own text.
        if (tag is "list" or "ol" or "ul" && (isClosing ? isNumbered : _lists is [.., >= 0]))
        {
            Close();
        }
    }

    private void Add(CommentLine line, int start, int end)
    {
        if (_open is not { } item || CommentLines.Trim(text, start, end) is not { Length: > 0 } piece)
        {
            return;
        }

        var cursor = new Cursor(text, piece.Start, piece.End);
        item.IsTodo |= item.Pieces.Count == 0 && MarkerGrammar.TakeTodo(ref cursor);
        if (!cursor.AtEnd)
        {
            item.Lines.AddRange(ReferenceEquals(item.Lines[item.Lines.Count - 1], line) ? [] : [line]);
            item.Pieces.Add(piece with { Start = cursor.Position });
        }
    }

    private void Close()
    {
        if (_open is { Pieces.Count: > 0 } item)
        {
            var number = new WrittenNumber(new TextRange(item.Tag.End, item.Tag.End), item.Number);
            var marker = new StepMarker(item.Tag, [number]) { IsTerminated = true, IsListItem = true };
            _items.Add(new StepComment(text, marker, item.Lines, item.Pieces) { IsTodo = item.IsTodo });
        }

        _open = null;
    }

    private sealed class Item(TextRange tag, NumberPart[] number, CommentLine line)
    {
        public TextRange Tag { get; } = tag;

        public NumberPart[] Number { get; } = number;

        public List<CommentLine> Lines { get; } = [line];

        public List<TextRange> Pieces { get; } = [];

        public bool IsTodo { get; set; }
    }
}
