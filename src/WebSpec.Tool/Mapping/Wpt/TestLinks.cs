using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using WebSpec.Tool.Languages;

namespace WebSpec.Tool.Mapping.Wpt;

/// <summary>Finds what a web platform test says that it tests: its help links, and the URLs in its comments.</summary>
internal static partial class TestLinks
{
    /// <summary>The URLs that end in one of some ids. A file that has no such id is not parsed.</summary>
    public static IEnumerable<string> To(HashSet<string> ids, string path, string text)
    {
        if (!Fragment().Matches(text).Any(fragment => WithoutPunctuation(fragment.Value).Any(EndsInId)))
        {
            return [];
        }

        var passages = Language.Of(path) is { } language ? CommentsOf(text, language) : PassagesOfPage(text);
        return passages.SelectMany(passage => Url().Matches(passage)).SelectMany(url => WithoutPunctuation(url.Value)).Where(EndsInId);

        bool EndsInId(string url) =>
            url[(url.IndexOf('#') + 1)..] is var id && (ids.Contains(id) || ids.Contains(Uri.UnescapeDataString(id)));
    }

    // An id may itself end in a bracket, so both readings are tried.
    private static string[] WithoutPunctuation(string url) =>
        [url, url.TrimEnd(".,;:'/".ToCharArray()), url.TrimEnd(".,;:'/)]*-".ToCharArray())];

    private static IEnumerable<string> CommentsOf(string text, Language language) =>
        CommentReader.Read(text, language, CancellationToken.None).Comments.Select(comment => comment.Range.Of(text));

    private static List<string> PassagesOfPage(string html)
    {
        using var page = new HtmlParser().ParseDocument(html);
        var script = Language.Of("script.js")!;
        return
        [
            .. page.All.Where(IsHelpLink).Select(link => link.GetAttribute("href") ?? ""),
            .. page.Descendants<IComment>().Select(comment => comment.Data),
            .. page.All.Where(element => Is(element, "script") || Is(element, "style"))
                .SelectMany(code => CommentsOf(code.TextContent, script)),
        ];
    }

    private static bool IsHelpLink(IElement element) =>
        Is(element, "link") && (element.GetAttribute("rel") ?? "").Split().Contains("help", StringComparer.OrdinalIgnoreCase);

    // SVG tests write html:link.
    private static bool Is(IElement element, string name) => element.LocalName.Split(':')[^1] == name;

    [GeneratedRegex("""#[^\s"<>`]+""")]
    private static partial Regex Fragment();

    [GeneratedRegex("""https?://[^\s"<>`]+""")]
    private static partial Regex Url();
}
