using WebSpec.Core.Comments;
using WebSpec.Core.Records;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Recalling;

/// <summary>What a record knows a step comment by. Records store these, so they must never change.</summary>
internal static class CommentMarks
{
    private const int LongestLine = 200;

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
        var line = source.Substring(start, Math.Min(LongestLine, source.Length - start)).TrimStart();
        var text = (comment.Text + (line.IndexOfAny(EndsOfCode) is >= 0 and var length ? line.Substring(0, length) : line)).ToCharArray();
        var kept = 0;
        foreach (var c in text)
        {
            text[kept] = c;
            kept += char.IsLetterOrDigit(c) ? 1 : 0;
        }

        return RecordNames.Hash(new string(text, 0, kept));
    }
}
