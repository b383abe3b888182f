using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Generators;

/// <summary>The HTML Standard, on one page or many.</summary>
internal sealed class Wattsi : Generator
{
    private const string SnapshotFolder = "/commit-snapshots/";

    public override string Name => "wattsi";

    public override bool KeepsOldIdsInEmptySpans => true;

    public override Role RoleOf(Node element) => element switch
    {
        _ when element.HasClass("status", "tracking-vector") => Role.Hidden,
        _ when element.HasClass("bookkeeping", "critical") => Role.Aside,
        _ => base.RoleOf(element),
    };

    public override string DateOf(Page page) => SpecDate.In(page.Find(node => node.HasClass("pubdate"))?.SourceText() ?? "");

    public override string RevisionOf(Page page) =>
        page.Find(node => node.Href?.Contains(SnapshotFolder, StringComparison.Ordinal) == true)?.Href is { } link
            ? link.Split(SnapshotFolder)[1].Trim('/')
            : "";

    // Few end tags are written, but a chapter ends with the same links to its neighbours as it starts with.
    public override bool LacksEnding(Page page) =>
        IsChapter(page) && page.Elements.LastOrDefault(node => node.Name is "nav" or "p" || node.IsHeading) is var last
        && (last?.Name != "nav" || !page.Has(node => node.HasClass("toc", "self-link")));

    protected override bool Rendered(Page page) =>
        page.Root.HasClass("split") || (page.Has(node => node.HasClass("pubdate")) && page.Has(node => node["id"] == "living-standard"));

    protected override bool IsSource(Page page) => page.Has(node => node["w-nodev"] is not null || node["w-nohtml"] is not null);

    private static bool IsChapter(Page page) => page.Root.HasClass("split") && !page.Root.HasClass("index");
}
