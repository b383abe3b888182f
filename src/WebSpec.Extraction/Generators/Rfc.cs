using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Generators;

/// <summary>RFCs and Internet-Drafts, from xml2rfc or the HTTP working group's stylesheet.</summary>
internal sealed class Rfc : Generator
{
    public override string Name => "rfc";

    public override Role RoleOf(Node element) => element switch
    {
        _ when element.HasClass("pilcrow", "ears", "self") => Role.Hidden,
        _ when element.HasClass("cref") => Role.Aside,
        _ => base.RoleOf(element),
    };

    protected override bool Rendered(Page page) =>
        page.Meta("generator").Contains("xml2rfc", StringComparison.OrdinalIgnoreCase)
        || page.Has(node => node["id"]?.StartsWith("rfc.section.", StringComparison.Ordinal) == true || node.HasClass("selfRef"));
}
