using WebSpec.Core.Snapshots;

namespace WebSpec.Core.References;

/// <summary>One RFC is served by several hosts, in renderings that spell the ids of its sections differently.</summary>
internal static class Rfcs
{
    private static readonly string[] SectionPrefixes = ["section-appendix.", "section-", "appendix-", "rfc.section."];

    public static string UrlOf(string number) => $"https://www.rfc-editor.org/rfc/rfc{number}.html";

    /// <summary>Of <c>RFC0793</c>, <c>793</c>. Null for any other name.</summary>
    public static string? NumberInName(string name) =>
        name.Length is > 3 and < 9 && name.StartsWith("rfc", StringComparison.OrdinalIgnoreCase) && name.Substring(3) is var digits
        && digits.TrimStart('0', '1', '2', '3', '4', '5', '6', '7', '8', '9').Length == 0 && digits.TrimStart('0') is { Length: > 0 } number
            ? number
            : null;

    public static string? NumberAt(WebAddress address)
    {
        if (address.Host is not ("rfc-editor.org" or "ietf.org" or "tools.ietf.org" or "datatracker.ietf.org" or "httpwg.org")
            || address.BarePath.StartsWith("/errata", StringComparison.Ordinal))
        {
            return null;
        }

        var name = address.BarePath.Substring(address.BarePath.LastIndexOf('/') + 1).Split('.');
        return name is [_] or [_, "html" or "txt"] ? NumberInName(name[0]) : null;
    }

    /// <summary>The number of the section that a fragment names, or one of whose paragraphs it does. Null for any other fragment.</summary>
    public static string? SectionIn(string fragment)
    {
        if (Array.Find(SectionPrefixes, prefix => fragment.StartsWith(prefix, StringComparison.Ordinal)) is not { } prefix)
        {
            return null;
        }

        var number = fragment.Substring(prefix.Length).Split(["-", ".p."], StringSplitOptions.None)[0].TrimEnd('.').ToUpperInvariant();
        var digits = number.Length > 0 && char.IsLetter(number[0]) ? number.Substring(1) : number;
        return number.Length > 0 && digits.All(character => character == '.' || char.IsDigit(character)) ? number : null;
    }

    /// <summary>The section, unless the fragment is the id of a paragraph that this rendering has.</summary>
    public static Anchor? Find(Spec rfc, string fragment) =>
        SectionIn(fragment) is not { } number || DashedIn(rfc, fragment) is not null ? null
        : rfc.FindAnchor(fragment) is { } own
            && (own.Kind != AnchorKind.Plain || fragment.Contains(number + "-") || fragment.Contains(".p.")) ? own
        : AnchorNames.SectionNumbered(rfc, number) ?? rfc.FindAnchor("appendix-" + number);

    /// <summary>The section that a fragment names by its number or its title, or one of whose paragraphs it does.</summary>
    public static Anchor? SectionAt(Spec rfc, string fragment) =>
        SectionIn(fragment) is { } number ? AnchorNames.SectionNumbered(rfc, number)
        : RfcNames.IsName(fragment) && RfcNames.Sections(rfc, fragment) is [var only] ? only
        : null;

    /// <summary>
    /// Of <c>section-4-1-4</c>, <c>4.1.4</c>; null for a sound fragment. With one dash it may be a paragraph's id, as <c>section-4-1</c>
    /// is in an RFC that was published in XML.
    /// </summary>
    public static string? DashedIn(Spec rfc, string fragment)
    {
        var prefix = SectionIn(fragment) is null ? null : SectionPrefixes.First(one => fragment.StartsWith(one, StringComparison.Ordinal));
        if (prefix is null || fragment.Substring(prefix.Length).Split('-') is not [var first, _, ..] parts
            || !parts.Skip(1).All(part => part.Length > 0 && part.All(char.IsDigit)) || rfc.FindAnchor(fragment) is not null)
        {
            return null;
        }

        var number = string.Join(".", parts).ToUpperInvariant();
        var mayBeParagraph = first.Contains(".") || (RfcNames.WasPublishedInXml(rfc) && !RfcNames.AreHeld(rfc));
        return parts.Length > 2 || (!mayBeParagraph && AnchorNames.SectionNumbered(rfc, number) is not null) ? number : null;
    }

    /// <summary>The RFCs in the snapshot that have taken the place of an obsolete one, and are not obsolete themselves.</summary>
    public static List<SpecEntry> CurrentOf(Reference obsolete, SpecLibrary library)
    {
        List<string> names = [.. obsolete.Successors];
        List<SpecEntry> current = [];
        for (var index = 0; index < names.Count; index++)
        {
            var later = NumberInName(names[index]) is { } number ? library.Resolve(UrlOf(number)).Successors : [];
            names.AddRange([.. later.Except(names)]);
            current.AddRange(later.Count == 0 && library.Find(names[index]) is { } entry ? [entry] : []);
        }

        return current;
    }

    /// <summary>
    /// A link to a numbered section that works on the site of another link, where that site still serves the RFC. Null for any other
    /// spec or anchor.
    /// </summary>
    public static string? LinkTo(Spec rfc, Anchor section, string? otherLink)
    {
        if (section.SectionNumber is not [var first, ..] || WebAddress.Parse(rfc.Info.Url) is not { } own
            || NumberAt(own) is not { } number)
        {
            return null;
        }

        var other = otherLink is null ? null : WebAddress.Parse(otherLink);
        var page = other is not null && NumberAt(other) is { } cited && !other.BarePath.EndsWith(".txt", StringComparison.Ordinal)
            && (cited == number || other.Host is "datatracker.ietf.org" or "rfc-editor.org" || other.Host == own.Host)
            ? cited == number ? otherLink!.Split('#')[0] : other.Origin + other.Path.Replace(cited, number)
            : UrlOf(number);
        var prefix = page.Contains("httpwg.org") ? "rfc.section." : char.IsDigit(first) ? "section-" : "appendix-";
        return $"{page}#{prefix}{section.SectionNumber}";
    }
}
