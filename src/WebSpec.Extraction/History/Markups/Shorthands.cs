using System.Net;
using System.Text.RegularExpressions;

namespace WebSpec.Extraction.History.Markups;

/// <summary>Writes the inline shorthands that Bikeshed and ReSpec share as HTML.</summary>
internal static partial class Shorthands
{
    /// <param name="html">Text with tags.</param>
    /// <param name="hasCode">Whether backticks mark code.</param>
    /// <param name="hasMarkdown">Whether Markdown's emphasis and links apply.</param>
    public static string Expand(string html, bool hasCode, bool hasMarkdown)
    {
        return Shorthand().Replace(html, found =>
            Has(found, "escaped") ? WebUtility.HtmlEncode(found.Groups["escaped"].Value)
            : Has(found, "punctuation") && hasMarkdown ? found.Groups["punctuation"].Value
            : Has(found, "code") ? hasCode ? Code(found.Groups["code"].Value) : $"`{Inner(found, "code")}`"
            : Has(found, "variable") ? $"<var>{found.Groups["variable"]}</var>"
            : Has(found, "term") ? Link(found.Groups["term"].Value, Inner(found, "text"), "")
            : Has(found, "idl") ? $"<code>{Link(found.Groups["idl"].Value.Split("!!")[0], Inner(found, "text"), " attribute")}</code>"
            : Has(found, "element") ? $"<code>{Link(found.Groups["element"].Value, "", "")}</code>"
            : Has(found, "section") && !Has(found, "text") ? Pointers.Html(found.Groups["section"].Value, "§")
            : Has(found, "section") || Has(found, "source") ? Has(found, "text") ? Inner(found, "text") : $"[{found.Groups["source"]}]"
            : Has(found, "emphasis") && hasMarkdown ? $"<em>{Inner(found, "emphasis")}</em>"
            : Has(found, "label") && hasMarkdown ? $"<a href=#>{Inner(found, "label")}</a>"
            : Has(found, "emphasis") || Has(found, "label") ? found.Value[0] + Expand(found.Value[1..], hasCode, hasMarkdown)
            : found.Value);

        string Inner(Match found, string group) => Expand(found.Groups[group].Value, hasCode, hasMarkdown);
    }

    /// <summary>Puts each block of code on one line, out of the reach of Markdown and shorthands. Of IDL only the ids are kept.</summary>
    public static string SealCode(string source) => CodeBlock().Replace(source, block =>
    {
        var (tag, code) = (block.Groups["tag"].Success ? block.Groups["tag"].Value : "<pre>", block.Groups["code"].Value);
        return !Unshown().IsMatch(tag) ? $"{tag.Replace("<xmp", "<pre")}{Syntax().Replace(code, Entity)}</pre>"
            : tag.Contains("idl", StringComparison.Ordinal) ? $"<hr>{SourceIds.OfIdl(code)}<hr>"
            : "<hr>";
    });

    private static string Entity(Match character) => $"&#{(int)character.Value[0]};";

    private static bool Has(Match found, string group) => found.Groups[group].Success;

    private static string Code(string text) => $"<code>{text.Trim().Replace("<", "&lt;")}</code>";

    /// <summary>A target is a term, or <c>owner/term</c>.</summary>
    private static string Link(string target, string text, string memberType)
    {
        var slash = target.LastIndexOf('/');
        var (owner, term) = (target[..Math.Max(slash, 0)].Trim(), target[(slash + 1)..].Trim());
        var type = owner.Length > 0 ? memberType : "";
        var attributes = $"{type} for=\"{WebUtility.HtmlEncode(owner)}\" lt=\"{WebUtility.HtmlEncode(term)}\"";
        return $"<a{attributes}>{(text.Length > 0 ? text.Trim() : term)}</a>";
    }

    [GeneratedRegex("""
        <\{(?<element>[^{}]+)\}>|\[\^(?<element>[^\^]+)\^\]
        |<[a-zA-Z][^<>|`*\[{]*[|`*\[{][^<>]*>
        |\\(?<escaped>\[\[|\[=|\{\{|\|)|(?<escaped>\[\[)\\|\\(?<punctuation>[*_`\[\]\#.])
        |``(?<code>.{1,300}?)``|`(?<code>[^`]{1,300})`
        |\|(?<variable>\w([\w\s-]{0,60}\w)?)(:[^|]{1,60})?\|
        |\[=(?!")(?<term>[^=|]{1,300})(\|(?<text>[^=]{1,300}))?=\]
        |\[\$(?<term>[^$|]{1,300})(\|(?<text>[^$]{1,300}))?\$\]|\[:(?<term>[^:|\s]{1,100}):\]
        |\{\{(?<idl>[^{}|]{1,300})(\|(?<text>[^{}]{1,300}))?\}\}
        |\[\[\[?(?<section>[\w./-]*\#[^\]|\s]+)(\|(?<text>[^\]]+))?\]\]\]?
        |\[\[(?<!(\.|<a\b[^<>]*>|<dfn\b[^<>]*>)..)[!?]?(?<source>[\w.+-]+)(\s+\w+)?(\|(?<text>[^\]]+))?\]\]
        |\*(?<![\w*].)(?<star>\*?)(?<emphasis>[^\s*]([^*\n]{0,200}[^\s*])?)\*\k<star>(?![\w*])
        |\[(?<label>[^\[\]]{1,200})\]\((https?:|\#)[^()\s]*\)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex Shorthand();

    [GeneratedRegex(
        @"(?<tag><(?<name>pre|xmp|script|style|wpt)\b[^<>]*>)(?<code>.*?)</\k<name>>|(?<=^[ \t]*)```[^\n`]*\n(?<code>.*?)```",
        RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"^<(script|style|wpt)|\b(idl|metadata|anchors|link-defaults|biblio)\b")]
    private static partial Regex Unshown();

    [GeneratedRegex(@"[\n|`*\[{\\]")]
    private static partial Regex Syntax();
}
