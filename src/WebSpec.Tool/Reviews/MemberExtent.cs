using WebSpec.Core.Coverage;

namespace WebSpec.Tool.Reviews;

internal static class MemberExtent
{
    /// <summary>The first and last character of a place's member, whose scope may begin on the line above it.</summary>
    public static (int Start, int End) Of(CodePlace place)
    {
        var (text, range) = (place.File.Analysis.Source.Text, place.Body.Range);
        var start = text.Length - text.AsSpan(range.Start).TrimStart().Length;
        return (Math.Min(place.Offset, start), Math.Max(place.Offset, text.AsSpan(0, range.End).TrimEnd().Length - 1));
    }
}
