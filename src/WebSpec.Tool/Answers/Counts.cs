using System.Globalization;

namespace WebSpec.Tool.Answers;

internal static class Counts
{
    public static string Of(int number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>Such as <c>1 step</c> or <c>2 steps</c>.</summary>
    public static string Of(int number, string noun) => $"{Of(number)} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>Says how much a limit has cut off, if anything.</summary>
    public static Document More(this Document document, int shown, int total, string noun) => shown >= total
        ? document
        : document.Paragraph(new Run($"These are {shown} of {Of(total, noun)}. A higher limit shows more.", Tone.Faint));

    /// <summary>Such as <c>2 added, 1 moved</c>. What there is none of is left out.</summary>
    public static string Listed(params (int Count, string Label)[] counts) =>
        string.Join(", ", counts.Where(entry => entry.Count > 0).Select(entry => $"{Of(entry.Count)} {entry.Label}"));
}
