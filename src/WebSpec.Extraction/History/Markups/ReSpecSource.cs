using System.Text.RegularExpressions;
using WebSpec.Extraction.Generators;

namespace WebSpec.Extraction.History.Markups;

/// <summary>The HTML that ReSpec renders in a browser. A spec in plain HTML is read the same way.</summary>
/// <param name="IsReSpec">Shorthands apply.</param>
/// <param name="HasMarkdown">Its settings make its text Markdown.</param>
internal sealed partial record ReSpecSource(bool IsReSpec, bool HasMarkdown) : SourceMarkup
{
    public override Generator Generator => Shared;

    private static ReSpec Shared { get; } = new();

    public static ReSpecSource For(ReadOnlySpan<byte> content) => new(
        content.IndexOf("respecConfig"u8) >= 0,
        content.IndexOf("format: \"markdown\""u8) >= 0 || content.IndexOf("format: 'markdown'"u8) >= 0);

    public override string Render(string source)
    {
        var html = WithoutComments(source);
        if (!IsReSpec)
        {
            return html;
        }

        html = Shorthands.SealCode(html);
        html = Shorthands.Expand(HasMarkdown ? MarkdownBlocks.Render(html) : html, hasCode: true, HasMarkdown);
        return SourceIds.Complete(SectionLink().Replace(html, link => Pointers.Html(link.Groups["id"].Value, "§")), IdOf);
    }

    private static string IdOf(string text, string type, string owner) =>
        owner.Length > 0 && SourceIds.IsMember(type) ? SourceIds.MemberId(owner, text) : "dfn-" + SourceIds.Slug(text);

    [GeneratedRegex("""<a href="#(?<id>[^"]+)"[^<>]*></a>""")]
    private static partial Regex SectionLink();
}
