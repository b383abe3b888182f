using WebSpec.Core.Comments;
using WebSpec.Core.Records;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Recalling;

/// <summary>What a record knows a step comment by. Records store these, so they must never change.</summary>
internal static class CommentMarks
{
    private const int LongestLine = 200;
    private const int LongestOnStack = 1024;

    private static readonly char[] EndsOfCode = ['\n', '\r', '/', '#', '*'];

    public static string NameOf(Scope member) => member.Parent is { } parent && NameOf(parent) is { Length: > 0 } outer
        ? member.Name.Length > 0 ? $"{outer}.{member.Name}" : outer
        : member.Name;

    public static string NumbersOf(StepComment comment, FileText source) =>
        string.Join(",", comment.Marker.Numbers.Select(number => string.Concat(number.Range.Of(source).Where(c => !char.IsWhiteSpace(c)))));

    /// <summary>Of the comment's words and the line after it, unless that is a comment too, whose number may change.</summary>
    public static string PrintOf(StepComment comment, FileText source)
    {
        var start = source.AsSpan(comment.Range.End).IndexOfAny('\n', '\r') is >= 0 and var rest ? comment.Range.End + rest : source.Length;
        var line = source.AsSpan(start).Slice(0, Math.Min(LongestLine, source.Length - start)).TrimStart();
        line = line.IndexOfAny(EndsOfCode) is >= 0 and var length ? line.Slice(0, length) : line;
        var size = comment.Text.Length + line.Length;
        var text = size <= LongestOnStack ? stackalloc char[size] : new char[size];
        comment.Text.AsSpan().CopyTo(text);
        line.CopyTo(text.Slice(comment.Text.Length));
        var kept = 0;
        foreach (var c in text)
        {
            text[kept] = c;
            kept += char.IsLetterOrDigit(c) ? 1 : 0;
        }

        return RecordNames.Hash(text.Slice(0, kept));
    }
}
