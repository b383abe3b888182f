using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Generators;

/// <summary>Most WHATWG, CSS and WICG specs.</summary>
internal sealed class Bikeshed : Generator
{
    public override string Name => "bikeshed";

    public override bool KeepsOldIdsInEmptySpans => true;

    public override Role RoleOf(Node element) => element switch
    {
        _ when element.HasClass("wpt-tests-block", "wpt-tests-list", "caniuse-status", "tracking-vector", "issue-return") => Role.Hidden,
        { Name: "ul" } when element.HasClass("index") => Role.Hidden,
        { Name: "dl" } when element.HasClass("non-normative") => Role.Aside,
        _ => base.RoleOf(element),
    };

    public override Node? SuccessorOf(Node element) =>
        element.HasClass("bs-old-id") ? element.Parent?.Closest(node => node.Id is not null) : null;

    // Some publishers strip the generator's name; its headings still show it.
    protected override bool Rendered(Page page) =>
        page.Meta("generator").StartsWith("Bikeshed", StringComparison.OrdinalIgnoreCase)
        || page.Has(node => node.IsHeading && node.HasClass("settled"));

    protected override bool IsSource(Page page) =>
        page.Has(node => node.Name is "pre" or "xmp" && node.HasClass("metadata")
            && node.SourceText().Contains("shortname:", StringComparison.OrdinalIgnoreCase)
            && !page.Has(other => other.Name.StartsWith("emu-", StringComparison.Ordinal)))
        && !Rendered(page);
}
