using WebSpec.Tool.Check.Reports;

namespace WebSpec.Tool.Answers;

internal static class Counts
{
    /// <summary>Says how much a limit has cut off, if anything.</summary>
    public static Document More(this Document document, int shown, int total, string noun) => shown >= total
        ? document
        : document.Paragraph(new Run($"These are {shown} of {Summary.Count(total, noun)}. A higher limit shows more.", Tone.Faint));

    /// <summary>Such as <c>2 added, 1 moved</c>. What there is none of is left out.</summary>
    public static string Listed(params (int Count, string Label)[] counts) =>
        string.Join(", ", counts.Where(entry => entry.Count > 0).Select(entry => $"{entry.Count} {entry.Label}"));
}
