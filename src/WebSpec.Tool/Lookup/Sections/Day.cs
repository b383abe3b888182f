using System.Globalization;
using System.Text.RegularExpressions;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Lookup.Sections;

/// <summary>Reads a day that a user typed. As text, days sort in their order.</summary>
internal static partial class Day
{
    /// <summary>Whether a text was meant as one, rightly written or not.</summary>
    public static bool IsMeant(string typed) => Shape().IsMatch(typed);

    public static bool IsValid(string typed) =>
        DateOnly.TryParseExact(typed, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    /// <exception cref="ToolException">It is no day of the calendar.</exception>
    public static string Checked(string typed) =>
        IsValid(typed) ? typed : throw new ToolException($"'{typed}' is not a date. Write one as 2025-02-26.");

    [GeneratedRegex("^[0-9]{4}-[0-9]{1,2}(-[0-9]{1,2})?$")]
    private static partial Regex Shape();
}
