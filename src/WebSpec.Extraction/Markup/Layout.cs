using System.Collections.Frozen;

namespace WebSpec.Extraction.Markup;

/// <summary>Gives each node its role and shape, and wraps loose text in paragraphs as a browser does.</summary>
internal static class Layout
{
    private static readonly FrozenSet<string> Paragraphs = FrozenSet.Create(
        "p", "h1", "h2", "h3", "h4", "h5", "h6", "pre", "xmp", "summary", "figcaption", "caption", "hr");

    private static readonly FrozenSet<string> Containers = FrozenSet.Create(
        "html", "body", "main", "article", "section", "header", "footer", "hgroup", "nav", "aside", "div", "center", "address",
        "blockquote", "figure", "details", "ol", "ul", "li", "dl", "dt", "dd", "table", "thead", "tbody", "tfoot", "tr", "td", "th",
        "emu-clause", "emu-annex", "emu-intro", "emu-alg", "emu-note", "emu-example");

    public static void Apply(Node node, Func<Node, Role> roleOf)
    {
        if (node.Text is not null)
        {
            return;
        }

        node.Role = roleOf(node);
        if (!node.IsShown)
        {
            // A panel within a sentence must not split it.
            var standsAlone = node.Parent is { } parent && Containers.Contains(parent.Name) && OwnShape(node) != Shape.Inline;
            node.Shape = standsAlone ? Shape.Paragraph : Shape.Inline;
            return;
        }

        var holdsBlocks = false;
        foreach (var child in node.Children)
        {
            Apply(child, roleOf);
            holdsBlocks |= child.Shape != Shape.Inline;
        }

        node.Shape = holdsBlocks && node.Name != "pre" && !node.IsHeading ? Shape.Container : OwnShape(node);
        if (node.Shape == Shape.Container)
        {
            WrapLooseText(node);
        }
    }

    private static Shape OwnShape(Node node) => node.Name switch
    {
        "emu-grammar" or "emu-eqn" when node.Parent?.Name is "emu-clause" or "emu-annex" => Shape.Paragraph,
        var name when Containers.Contains(name) => Shape.Container,
        var name when Paragraphs.Contains(name) => Shape.Paragraph,
        _ => Shape.Inline,
    };

    private static void WrapLooseText(Node container)
    {
        var children = container.Children;
        var blocks = new List<Node>();
        var start = 0;
        for (var i = 0; i <= children.Length; i++)
        {
            if (i < children.Length && children[i].Shape == Shape.Inline)
            {
                continue;
            }

            if (i > start && !(i == start + 1 && children[start] is { Text: not null, IsBlank: true }))
            {
                blocks.Add(new Node("p", []) { Shape = Shape.Paragraph }.Adopt(children[start..i]));
            }

            if (i < children.Length)
            {
                blocks.Add(children[i]);
            }

            start = i + 1;
        }

        container.Adopt([.. blocks]);
    }
}
