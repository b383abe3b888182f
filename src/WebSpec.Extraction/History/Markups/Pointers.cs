using System.Net;
using System.Text.RegularExpressions;

namespace WebSpec.Extraction.History.Markups;

/// <summary>
/// Stands in a step's text for what the generator fills in from elsewhere: a section's number, "Table 5", a step's number.
/// These change with no edit to the step, so a past text gets today's.
/// </summary>
internal static partial class Pointers
{
    /// <summary>From the Private Use Area.</summary>
    public const char Start = '\uE000';

    public const char End = '\uE002';

    private const char Middle = '\uE001';

    /// <param name="target">The id that it points to.</param>
    /// <param name="fallback">Its text where the snapshot gives none.</param>
    public static string Html(string target, string fallback) => WebUtility.HtmlEncode($"{Start}{target}{Middle}{fallback}{End}");

    /// <summary>Finds them, with the groups <c>target</c> and <c>fallback</c>.</summary>
    [GeneratedRegex("\uE000(?<target>[^\uE000-\uE002]*)\uE001(?<fallback>[^\uE000-\uE002]*)\uE002")]
    public static partial Regex Pattern();
}
