using System.Text.RegularExpressions;
using WebSpec.Extraction.Generators;

namespace WebSpec.Extraction.History.Markups;

/// <summary>The source of the HTML Standard: HTML in which a <c>span</c> is a link, and <c>data-x</c> names a term.</summary>
internal sealed partial record WattsiSource : SourceMarkup
{
    public override Generator Generator => Shared;

    private static Wattsi Shared { get; } = new();

    public static bool Wrote(ReadOnlySpan<byte> content) => content.IndexOf(" data-x=\""u8) >= 0 || content.IndexOf(" w-nodev"u8) >= 0;

    public override string Render(string source)
    {
        var html = OtherEditions().Replace(WithoutComments(source), " hidden");
        html = Reference().Replace(html, "[${name}]");
        html = Link().Replace(html, "<a${attributes}>${content}</a>");

        // A member's term takes its name from the code element within it.
        html = NamedByCode().Replace(html, "<dfn${attributes} ${name}><code>");
        return SourceIds.Complete(html, (text, _, _) => NotInId().Replace(text.Trim().ToLowerInvariant(), "-").Trim('-'));
    }

    [GeneratedRegex(@"(?<=<[a-z][^<>]*)\sw-(nohtml|dev)\b")]
    private static partial Regex OtherEditions();

    [GeneratedRegex("<ref>(?<name>[^<]*)</ref>|<ref spec=\"?(?<name>[\\w-]+)\"?>")]
    private static partial Regex Reference();

    [GeneratedRegex("""<span(?<attributes>\s+data-x="[^"]+")?>(?<content>((?!<span).){1,600}?)</span>""", RegexOptions.Singleline)]
    private static partial Regex Link();

    [GeneratedRegex("""<dfn(?<attributes>[^<>]*)><code\s+(?<name>data-x="[^"]+")>""")]
    private static partial Regex NamedByCode();

    [GeneratedRegex("""[\s"#%<>\[\\\]^`{|}]+""")]
    private static partial Regex NotInId();
}
