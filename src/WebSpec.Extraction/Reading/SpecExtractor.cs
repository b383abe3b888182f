using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Algorithms;
using WebSpec.Extraction.Anchors;
using WebSpec.Extraction.Generators;
using WebSpec.Extraction.Markup;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.PlainText;
using WebSpec.Extraction.Text;

namespace WebSpec.Extraction.Reading;

/// <summary>Turns a spec's rendered HTML into a snapshot.</summary>
internal static partial class SpecExtractor
{
    /// <summary>Reads a spec from its pages, which are in reading order. A preview has only some of them.</summary>
    /// <exception cref="UnusableSpecException">A page is no whole, rendered spec.</exception>
    public static Spec Extract(SpecInfo info, IReadOnlyList<SpecPage> pages, CancellationToken cancellation = default)
    {
        var read = pages.Select(page => Load(page, cancellation)).ToList();
        if (read is not [var (front, generator), ..])
        {
            throw new UnusableSpecException("The spec has no pages.");
        }

        var parsed = read.ConvertAll(page => page.Page);
        var anchors = new AnchorTable(info.Url, parsed);
        var outline = new SectionDivider(anchors, generator);
        parsed.ForEach(outline.Read);

        // Each pass needs the one before it for the whole spec, because links lead forwards too.
        var finder = new AlgorithmFinder(anchors, generator);
        EachSection(section => Definitions.Read(section, anchors));
        EachSection(section => IdlBlocks.Read(section, anchors));
        OldIds.Read(parsed, anchors, generator);
        EachSection(finder.Read);
        if (anchors.All.All(anchor => anchor.Kind == AnchorKind.Plain))
        {
            throw Refusal(front.Name, "It has no heading or definition with an id, so nothing in it can be cited.");
        }

        var title = front.Find(node => node.Name == "title") ?? front.Find(node => node.Name == "h1");
        return new(
            info with
            {
                Title = title is not null && MarkedText.Tidy(title) is { Length: > 0 } text ? text : info.Title,
                Date = generator.DateOf(front),
                Revision = generator.RevisionOf(front),
                Generator = generator.Name,
                Obsoletes = generator.Obsoleted(front),
            },
            [.. anchors.All.Select(new AnchorWriter(anchors).Write)]);

        void EachSection(Action<Section> pass)
        {
            foreach (var section in outline.Sections)
            {
                cancellation.ThrowIfCancellationRequested();
                pass(section);
            }
        }
    }

    /// <summary>The file names of a multipage spec's other pages, in order; none for a single page.</summary>
    /// <exception cref="UnusableSpecException">The page cannot be parsed.</exception>
    public static IReadOnlyList<string> FurtherPages(byte[] indexHtml)
    {
        // Most specs are one large page, which need not be parsed twice to see that.
        if (!LinkToSibling().IsMatch(PageDecoder.Decode(indexHtml)))
        {
            return [];
        }

        var page = Page.Parse(new("", indexHtml), CancellationToken.None);
        var ownIds = page.Elements.Select(node => node.Id).ToHashSet();
        return
        [
            .. PageCheck.ContentsLinks(page)
                .Select(link => SiblingPage().Match(link))
                .Where(link => link.Success && !ownIds.Contains(link.Groups["id"].Value))
                .Select(link => link.Groups["page"].Value)
                .Where(name => name != "index.html")
                .Distinct(),
        ];
    }

    private static (Page Page, Generator Generator) Load(SpecPage source, CancellationToken cancellation)
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            var page = Page.Parse(source, cancellation);
            page = PlainRfc.AsHtml(page) is { } html ? Page.Parse(source with { Html = Encoding.UTF8.GetBytes(html) }, cancellation) : page;
            var generator = Generator.Of(page);

            // Numbers that are added here would make a generator's source look like its output.
            var isPlainHtml = generator.GetType() == typeof(Generator) && Generator.Awaited(page) is null;
            page = isPlainHtml && ScriptedNumbers.Apply(page) ? page.Reread() : page;
            Layout.Apply(page.Root, generator.RoleOf);
            return PageCheck.Fault(page, generator) is { } fault
                ? throw new UnusableSpecException(fault) { NeedsRenderingBy = Generator.Awaited(page) }
                : (page, generator);
        }
        catch (UnusableSpecException error)
        {
            throw Refusal(source.Name, error.Message, error.NeedsRenderingBy);
        }
    }

    private static UnusableSpecException Refusal(string page, string cause, string? awaited = null) =>
        new(page.Length == 0 ? $"The page is no usable spec. {cause}" : $"The page {page} is no usable spec. {cause}")
        {
            NeedsRenderingBy = awaited,
        };

    [GeneratedRegex(@"^(\./)?(?<page>[A-Za-z0-9][A-Za-z0-9_.-]*\.x?html?)(#(?<id>.*))?$")]
    private static partial Regex SiblingPage();

    [GeneratedRegex("""(href|HREF)\s*=\s*["']?(\./)?[A-Za-z0-9_.-]+\.x?html?\b""")]
    private static partial Regex LinkToSibling();
}
