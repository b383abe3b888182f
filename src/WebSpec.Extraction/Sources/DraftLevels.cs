using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.Sources;

/// <summary>Editors begin the next level of a spec at the address of its draft, often before any list of specs knows of it.</summary>
internal static partial class DraftLevels
{
    /// <summary>The level that a draft says it is, where a spec is named after an earlier one. Else null.</summary>
    public static string? LaterThanNamed(SpecInfo draft, byte[] html)
    {
        if (LevelIn(draft.Name).Length == 0 || Editions.IsPublished(draft.Url)
            || draft.OtherUrls.FirstOrDefault(Editions.IsPublished) is not { } published)
        {
            return null;
        }

        var (named, stated) = (Editions.NameIn(published), OwnName().Match(Encoding.Latin1.GetString(html)).Groups["name"].Value);
        return SeriesIn(stated).Equals(SeriesIn(named), StringComparison.OrdinalIgnoreCase) && LevelIn(named).Length > 0
            && string.CompareOrdinal(LevelIn(stated), LevelIn(named)) > 0
                ? stated
                : null;
    }

    private static string LevelIn(string name) => string.Concat(name.Where(char.IsAsciiDigit));

    private static string SeriesIn(string name) => string.Concat(name.Where(char.IsAsciiLetter));

    /// <summary>In ReSpec's settings, or in the front matter of a rendered draft.</summary>
    [GeneratedRegex(
        """(\bshortName"?\s*:\s*["']|Latest published version:?\s*(</dt>\s*)?<dd>\s*<a [^>]*?w3\.org/TR/)(?<name>[\w.-]+)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OwnName();
}
