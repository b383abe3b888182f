using System.Globalization;
using System.Text.RegularExpressions;

namespace WebSpec.Extraction.Generators;

internal static partial class SpecDate
{
    private static readonly string[] Formats = ["yyyy-MM-dd", "d MMMM yyyy", "MMMM d, yyyy"];

    /// <summary>The first full date in a text as yyyy-MM-dd, or empty. The Unix epoch stands for no date.</summary>
    public static string In(string text) =>
        DateTime.TryParseExact(
            Date().Match(Space().Replace(text, " ")).Value, Formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
        && date != DateTime.UnixEpoch
            ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : "";

    [GeneratedRegex(@"\d{4}-\d\d-\d\d|\b\d\d? [A-Z][a-z]+ \d{4}|[A-Z][a-z]+ \d\d?, \d{4}")]
    private static partial Regex Date();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();
}
