using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction;

/// <summary>Turns a spec's rendered HTML into a snapshot.</summary>
internal static partial class SpecExtractor
{
    public static Spec Extract(SpecInfo info, IReadOnlyList<SpecPage> pages, CancellationToken cancellation = default)
    {
        var anchors = new List<Anchor>();
        var lists = new Dictionary<string, List<Algorithm>>();
        foreach (var page in pages)
        {
            cancellation.ThrowIfCancellationRequested();
            using var document = new HtmlParser().ParseDocument(Encoding.UTF8.GetString(page.Html));
            info = info.Title.Length > 0 ? info : info with { Title = document.Title ?? "" };
            string? section = null, owner = null;
            Visit(document.DocumentElement, inList: false);

            void Visit(IElement element, bool inList)
            {
                var name = element.LocalName;
                if ((element.Id ?? (name == "a" ? element.GetAttribute("name") : null)) is { Length: > 0 } id && lists.TryAdd(id, []))
                {
                    var isSection = name is "section" or "emu-clause" or "emu-annex" || (name is ['h', >= '1' and <= '6']);
                    var kind = isSection ? AnchorKind.Section : name == "dfn" ? AnchorKind.Definition : AnchorKind.Plain;
                    var title = kind == AnchorKind.Plain ? null : name is "dfn" or ['h', _] ? element : element.FirstElementChild;
                    anchors.Add(new(id, kind) { Page = page.Name, Title = Tidy(title?.TextContent ?? ""), Algorithms = lists[id] });
                    section = isSection ? id : section;
                    owner = isSection ? null : kind == AnchorKind.Definition && !inList ? owner ?? id : owner;
                }

                if (name == "p" && !inList && element.QuerySelector("dfn") is not null)
                {
                    owner = null;
                }

                if (name == "ol" && !inList && !element.ClassList.Contains("toc"))
                {
                    var target = element.ParentElement?.LocalName == "emu-alg" ? section : owner ?? section;
                    if (target is not null)
                    {
                        lists[target].Add(new(target, "", [.. Steps(element, "")]));
                    }
                }

                foreach (var child in element.ChildNodes.OfType<IElement>())
                {
                    Visit(child, inList || name == "ol");
                }
            }
        }

        return anchors.Count > 0 ? new(info, anchors) : throw new UnusableSpecException("The page has no anchors.");
    }

    /// <summary>The file names of a multipage spec's other pages, in order.</summary>
    public static IReadOnlyList<string> FurtherPages(byte[] indexHtml) =>
        [.. PageLink().Matches(Encoding.UTF8.GetString(indexHtml)).Select(match => match.Groups[1].Value).Distinct()];

    private static IEnumerable<Step> Steps(IElement list, string prefix) =>
        list.Children.Where(item => item.LocalName == "li").SelectMany((item, index) =>
        {
            var text = new StringBuilder();
            var substeps = new List<Step>();
            Read(item);
            return substeps.Prepend(new($"{prefix}{index + 1}", Tidy(text.ToString())));

            void Read(INode node)
            {
                if (node is IText)
                {
                    text.Append(node.TextContent);
                }
                else if (node is IElement { LocalName: "ol" } sublist)
                {
                    substeps.AddRange(Steps(sublist, $"{prefix}{index + 1}."));
                }
                else if (node is IElement element && !element.ClassList.Any(name => name is "note" or "example"))
                {
                    text.Append(element.LocalName switch { "sup" => "^", "p" or "li" or "dt" or "dd" => " ", _ => "" });
                    element.ChildNodes.ToList().ForEach(Read);
                }
            }
        });

    private static string Tidy(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex("""<li><a href="?([\w-]+\.html)#""")]
    private static partial Regex PageLink();
}
