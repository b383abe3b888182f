using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Generators;

/// <summary>ECMAScript and the other TC39 specs and proposals.</summary>
internal sealed class Ecmarkup : Generator
{
    public override string Name => "ecmarkup";

    public override bool StepsBelongToClauses => true;

    public override Role RoleOf(Node element) => element switch
    {
        { Name: "emu-note" or "emu-example" } => Role.Aside,
        { Name: "emu-alg" } when element["example"] is not null => Role.Aside,
        { Name: "div" } when element["id"] is "menu" or "shortcuts-help" or "menu-toggle" => Role.Hidden,
        { Name: "h1" } when element.HasClass("title", "version") => Role.Hidden,

        // Text that is there only to be copied, such as a step's number.
        { Name: "span" } when element["aria-hidden"] == "true" => Role.Hidden,
        _ when element.HasClass("attributes-tag", "clause-attributes-tag", "normative-optional-tag") => Role.Hidden,
        _ => base.RoleOf(element),
    };

    public override bool MayBeSteps(Node list) => list.Closest(node => node.Name == "emu-alg") is not null;

    public override int LevelOf(Node heading, string number)
    {
        var level = 1;
        for (var node = heading; node is not null; node = node.Parent)
        {
            level += node.Name is "emu-clause" or "emu-annex" or "emu-intro" ? 1 : 0;
        }

        // A heading of the front matter holds no clause.
        return Math.Max(level, 2);
    }

    public override Node? SuccessorOf(Node element) => element is { Name: "span", Children: [], Id: { } id }
        ? element.Closest(node => node["oldids"]?.Split(',', StringSplitOptions.TrimEntries).Contains(id) == true)
        : null;

    public override string DateOf(Page page) =>
        SpecDate.In(page.Find(node => node.IsHeading && node.HasClass("version"))?.SourceText() ?? "");

    protected override bool Rendered(Page page) =>
        page.Has(node => node.Name is "emu-clause" or "emu-annex" or "emu-intro" || node["id"] == "spec-container");

    protected override bool IsSource(Page page) =>
        page.Has(node => node.Name == "emu-clause") && !page.Has(node => node.HasClass("secnum"))
        && !page.Has(node => node is { Name: "ol", Parent.Name: "emu-alg" });
}
