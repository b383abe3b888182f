using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Generators;

/// <summary>Many W3C specs, as exported after ReSpec has run in a browser.</summary>
internal sealed class ReSpec : Generator
{
    public override string Name => "respec";

    public override Role RoleOf(Node element) =>
        element.HasClass("idlHeader", "mdn", "caniuse-stats", "respec-tests-details", "permalink", "removeOnSave")
        || (element.Name == "ul" && element.HasClass("index"))
        || element["id"] == "back-to-top"
            ? Role.Hidden
            : base.RoleOf(element);

    protected override bool Rendered(Page page) =>
        page.Meta("generator").StartsWith("ReSpec", StringComparison.OrdinalIgnoreCase)
        || page.Has(node => node["id"] is "respecDocument" or "respecHeader");

    protected override bool IsSource(Page page) =>
        page.Has(node => node.Name == "script"
            && (node["src"]?.Contains("respec", StringComparison.OrdinalIgnoreCase) == true
                || (node.HasClass("remove") && page.Source.Contains("respecConfig", StringComparison.Ordinal))))
        && !Rendered(page) && !page.Has(node => node.HasClass("secno"));
}
