using System.Globalization;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.References;

/// <summary>The ids that xml2rfc makes of titles, such as <c>name-frame-size</c>. Other renderings of an RFC lack them.</summary>
internal static class RfcNames
{
    public const string Prefix = "name-";

    /// <summary>Earlier RFCs were published as plain text, and have no such ids on any site.</summary>
    private const int FirstInXml = 8650;

    /// <summary>An id is cut off at this length, and is longer only where that would make it another's.</summary>
    private const int CutLength = 32;

    private static readonly string[] Unnumbered =
        ["abstract", "statusofthismemo", "copyrightnotice", "tableofcontents", "authorsaddress", "authorsaddresses", "index"];

    public static bool IsName(string fragment) => fragment.StartsWith(Prefix, StringComparison.Ordinal);

    public static bool WasPublishedInXml(Spec rfc) =>
        WebAddress.Parse(rfc.Info.Url) is { } address && Rfcs.NumberAt(address) is { } number
        && int.Parse(number, CultureInfo.InvariantCulture) >= FirstInXml;

    /// <summary>The snapshot is of xml2rfc's own rendering, so it has every such id and every paragraph's.</summary>
    public static bool AreHeld(Spec rfc) => rfc.FindAnchor("name-table-of-contents") is not null;

    /// <summary>The sections whose title gives this id, in order.</summary>
    public static List<Anchor> Sections(Spec rfc, string fragment) =>
        [.. AnchorNames.Sections(rfc).Where(section => Names(fragment, section.Title))];

    /// <summary>
    /// Whether the id may be one that the snapshot's rendering cannot place: a figure's, a table's or a repeated title's.
    /// </summary>
    public static bool MayExist(Spec rfc, string fragment) => WasPublishedInXml(rfc) && !AreHeld(rfc)
        && (Array.IndexOf(Unnumbered, LettersOf(fragment)) >= 0 || TitlesOf(rfc).Any(title => Names(fragment, title)
            || (fragment.LastIndexOf('-') is var dash && dash >= Prefix.Length && fragment.Length - dash is 2 or 3
                && fragment.Skip(dash + 1).All(char.IsDigit) && Names(fragment.Substring(0, dash), title))));

    private static IEnumerable<string> TitlesOf(Spec rfc) => AnchorNames.Sections(rfc).Select(section => section.Title).Concat(
        from id in rfc.Text.SectionIds
        from line in rfc.Text.Of(id).Split('\n')
        let caption = line.Split([": "], 2, StringSplitOptions.None)
        where caption.Length == 2 && caption[0].Split(' ') is ["Figure" or "Table", _]
        select caption[1]);

    private static string LettersOf(string fragment) => IdSpellings.Letters(fragment.Substring(Prefix.Length));

    private static bool Names(string fragment, string title) => (LettersOf(fragment), IdSpellings.Letters(title)) is var (named, letters)
        && (named == letters || (fragment.Length >= CutLength && letters.StartsWith(named, StringComparison.Ordinal)));
}
