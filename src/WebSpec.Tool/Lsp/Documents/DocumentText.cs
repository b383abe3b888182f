using WebSpec.Core.Sources;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp.Documents;

/// <summary>A text and its lines as the protocol counts them. Roslyn would also break at U+0085, U+2028 and U+2029.</summary>
internal sealed class DocumentText(string value)
{
    public string Value { get; } = value;

    private List<int> LineStarts => field ??= FindLineStarts(Value);

    /// <summary>A position past the end of its line, or of the text, means that end.</summary>
    public int OffsetOf(Position position)
    {
        if (position.Line < 0 || position.Character < 0)
        {
            throw new BadParameters("A line or character cannot be negative.");
        }

        var line = position.Line < LineStarts.Count ? LineAt(LineStarts[position.Line]) : new TextRange(Value.Length, Value.Length);
        return line.Start + Math.Min(position.Character, line.Length);
    }

    public TextRange OffsetsOf(LineRange range) => (OffsetOf(range.Start), OffsetOf(range.End)) is var (start, end) && start <= end
        ? new(start, end)
        : throw new BadParameters("A range cannot end before it starts.");

    public Position PositionOf(int offset)
    {
        var line = LineNumberAt(offset);
        return new(line, offset - LineStarts[line]);
    }

    public LineRange RangeOf(TextRange range) => new(PositionOf(range.Start), PositionOf(range.End));

    /// <summary>The line that holds an offset, without its line break.</summary>
    public TextRange LineAt(int offset)
    {
        var start = LineStarts[LineNumberAt(offset)];
        var length = Value.AsSpan(start).IndexOfAny('\r', '\n');
        return new(start, length < 0 ? Value.Length : start + length);
    }

    public DocumentText With(ContentChange change) => change.Range is not null && OffsetsOf(change.Range) is var (start, end)
        ? new(string.Concat(Value.AsSpan(0, start), change.Text, Value.AsSpan(end)))
        : new(change.Text);

    private static List<int> FindLineStarts(string text)
    {
        List<int> starts = [0];
        for (var at = 0; text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var distance;)
        {
            at += distance + (text.AsSpan(at + distance).StartsWith("\r\n") ? 2 : 1);
            starts.Add(at);
        }

        return starts;
    }

    private int LineNumberAt(int offset) => LineStarts.BinarySearch(offset) is var found && found >= 0 ? found : ~found - 1;
}
