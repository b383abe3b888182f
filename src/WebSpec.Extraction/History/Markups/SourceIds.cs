using System.Net;
using System.Text.RegularExpressions;

namespace WebSpec.Extraction.History.Markups;

/// <summary>Gives terms and headings the ids, and links the targets, that a generator would.</summary>
internal static partial class SourceIds
{
    private static readonly string[] Types =
    [
        "attribute", "method", "constructor", "stringifier", "dict-member", "const", "iterator", "argument", "enum-value",
        "interface", "namespace", "dictionary", "enum", "callback", "typedef", "exception", "abstract-op",
    ];

    /// <summary>Gives the id of a term from its text, its type, and what it is a member of.</summary>
    public delegate string IdRule(string text, string type, string owner);

    public static string OldIds(string list) => string.Concat(
        list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(id => $"<span id=\"{id}\"></span>"));

    public static string Slug(string text) => NotInSlug().Replace(Separators().Replace(text.ToLowerInvariant(), "-"), "").Trim('-');

    public static string MemberId(string owner, string name) => $"dom-{Slug(owner)}-{Slug(name.Split('(')[0])}".Replace("--", "-");

    public static bool IsMember(string type) => Array.IndexOf(Types, type) is >= 0 and < 9;

    /// <summary>The ids of the types and members in some WebIDL. They stand in a comment, so that none displaces a term's.</summary>
    public static string OfIdl(string idl)
    {
        var (owner, ids) = ("", new List<string>());
        foreach (Match name in IdlName().Matches(Tag().Replace(idl, " ")))
        {
            owner = name.Groups["type"].Success ? name.Groups["type"].Value : owner;
            ids.Add(name.Groups["member"].Success ? MemberId(owner, name.Groups["member"].Value)
                : name.Groups["kind"].Value switch { "dictionary" => "dictdef-", "enum" => "enumdef-", _ => "" } + Slug(owner));
        }

        return $"<!--{string.Concat(ids.Select(id => $" id={id}"))} -->";
    }

    public static string Complete(string html, IdRule idOf) => Element().Replace(html, element =>
    {
        var (name, written, content) = (element.Groups["name"].Value, element.Groups["attributes"].Value, element.Groups["content"].Value);
        var attributes = Attributes(written);
        var type = First(attributes, "data-dfn-type", "dfn-type") ?? Types.FirstOrDefault(attributes.ContainsKey) ?? "dfn";
        var owner = First(attributes, "for", "data-dfn-for", "dfn-for", "data-link-for")?.Split(',')[0].Trim('/', ' ') ?? "";
        var text = First(attributes, "lt", "data-lt", "data-x")?.Split('|')[0] ?? WebUtility.HtmlDecode(Tag().Replace(content, "")).Trim();
        if (name == "a")
        {
            var isLink = !attributes.ContainsKey("href") && !attributes.ContainsKey("name") && content.Length > 0;
            return isLink ? $"<a href=\"#{WebUtility.HtmlEncode(idOf(text, type, owner))}\"{written}>{content}</a>" : element.Value;
        }

        var madeUp = name == "dfn" ? idOf(text, type, owner) : Slug(text);
        var id = attributes.ContainsKey("id") ? "" : $" id=\"{WebUtility.HtmlEncode(madeUp)}\"";
        var kind = name == "dfn" ? $" data-dfn-type=\"{type}\" data-dfn-for=\"{WebUtility.HtmlEncode(owner)}\"" : "";
        return $"<{name}{id}{kind}{written}>{OldIds(First(attributes, "oldids") ?? "")}{Complete(content, idOf)}</{name}>";
    });

    private static string? First(Dictionary<string, string> attributes, params string[] names) =>
        names.Select(attributes.GetValueOrDefault).FirstOrDefault(value => !string.IsNullOrEmpty(value));

    private static Dictionary<string, string> Attributes(string written)
    {
        Dictionary<string, string> attributes = [];
        foreach (Match attribute in Attribute().Matches(written))
        {
            attributes.TryAdd(attribute.Groups["name"].Value, attribute.Groups["value"].Value);
        }

        return attributes;
    }

    [GeneratedRegex("""<(?<name>a|dfn|h[2-6])(?<attributes>\s[^<>]*)?>(?<content>[^<]*(?:<[^<]*){0,40}?)</\k<name>\s*>""")]
    private static partial Regex Element();

    [GeneratedRegex("""(?<name>[\w-]+)(\s*=\s*("(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>\S*)))?""")]
    private static partial Regex Attribute();

    [GeneratedRegex(@"\b(?<kind>interface|dictionary|enum)\s+(mixin\s+)?(?<type>\w+)|\s(?<member>\w+)\s*(\([^;]*|=[^;\]]*)?;")]
    private static partial Regex IdlName();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"[\s/(,]+")]
    private static partial Regex Separators();

    [GeneratedRegex("[^a-z0-9_-]")]
    private static partial Regex NotInSlug();
}
