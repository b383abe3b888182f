using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Extraction.Algorithms;
using WebSpec.Extraction.Anchors;
using WebSpec.Extraction.History.Markups;
using WebSpec.Extraction.Markup;
using WebSpec.Extraction.Pages;

namespace WebSpec.Extraction.History.Following;

/// <summary>One section of a source file, with the algorithms and ids that its rendering has.</summary>
internal sealed partial class SourceSection
{
    public SourceSection(byte[] bytes, SourceMarkup markup)
    {
        Bytes = bytes;
        var html = markup.Render(Encoding.UTF8.GetString(bytes).Replace("\r\n", "\n"));
        Ids = [.. Id().Matches(html).Select(id => id.Groups["id"].Value).Distinct()];
        try
        {
            Algorithms = html.Contains("<ol", StringComparison.Ordinal) || !markup.Generator.StepsBelongToClauses ? Find(html, markup) : [];
        }
        catch (UnusableSpecException)
        {
            // Some commits leave the markup broken. Their algorithms are taken up again when it is mended.
            Algorithms = [];
        }
    }

    public byte[] Bytes { get; }

    public string[] Ids { get; }

    public SourceAlgorithm[] Algorithms { get; }

    private static SourceAlgorithm[] Find(string html, SourceMarkup markup)
    {
        var page = Page.Parse(new("", Encoding.UTF8.GetBytes("<!doctype html><meta charset=utf-8><body>" + html)), CancellationToken.None);
        Layout.Apply(page.Root, markup.Generator.RoleOf);
        var anchors = new AnchorTable("https://source.invalid/", [page]);
        var outline = new SectionDivider(anchors, markup.Generator);
        outline.Read(page);
        foreach (var section in outline.Sections)
        {
            Definitions.Read(section, anchors);
        }

        var finder = new AlgorithmFinder(anchors, markup.Generator);
        foreach (var section in outline.Sections)
        {
            finder.Read(section);
        }

        return
        [
            .. from anchor in anchors.All
               let lists = anchor.Lists.Where(list => list.Owner == anchor && !list.IsSuperseded).Distinct().ToList()
               from list in lists
               select new SourceAlgorithm(anchor.Id, anchor.Title.Split('(')[0].Trim(), list.Label, [.. list.Steps])
               {
                   IsSentence = list.IsSentence,
                   IsAlone = lists.Count(other => other.Label == list.Label) == 1,
               },
        ];
    }

    [GeneratedRegex("""\sid=("(?<id>[^"<>]+)"|'(?<id>[^'<>]+)'|(?<id>[^\s"'<>]+))""")]
    private static partial Regex Id();
}
