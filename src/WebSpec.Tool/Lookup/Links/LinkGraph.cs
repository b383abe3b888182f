using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Links;

/// <summary>How far a graph reaches.</summary>
/// <param name="Direction">Which links it follows.</param>
/// <param name="MaxDepth">The most links from its root.</param>
/// <param name="MaxNodes">The most anchors. The nearest are kept.</param>
/// <param name="AlgorithmsOnly">It leaves out anchors without steps, and so shows calls.</param>
/// <param name="SameSpecOnly">It stays within its root's spec.</param>
internal sealed record GraphBounds(LinkDirection Direction, int MaxDepth, int MaxNodes, bool AlgorithmsOnly, bool SameSpecOnly)
{
    /// <summary>The root is always kept, and no link is followed through an anchor that is not.</summary>
    public AnchorFilter Filter { get; init; } = AnchorFilter.None;

    public bool Keeps(Target target, Target root) =>
        (!AlgorithmsOnly || target.HasSteps) && (!SameSpecOnly || target.Spec == root.Spec) && Filter.Keeps(target);
}

/// <summary>The anchors within some links of one: the answer to <c>graph</c>.</summary>
internal sealed class LinkGraph : IDrawing
{
    private readonly List<(Target Target, int Depth)> _nodes = [];
    private readonly Dictionary<string, int> _numbers = [];
    private readonly SortedSet<(int From, int To)> _edges = [];

    /// <summary>Some anchors within the depth were left out, for there were too many.</summary>
    public bool IsCut { get; private set; }

    public bool IsPositive => true;

    /// <summary>Gives a <see cref="LinkGraph"/> or a <see cref="Miss"/>.</summary>
    public static IAnswer Of(SpecLibrary library, string reference, GraphBounds bounds, CancellationToken cancellation)
    {
        if (library.ResolveOrName(reference) is not { Spec: { } spec, Anchor: { } anchor })
        {
            return Misses.OfReference(library, reference);
        }

        var (graph, links) = (new LinkGraph(), new SpecLinks(library));
        graph.NumberOf(Target.Of(spec, anchor), 0, bounds);
        for (var number = 0; number < graph._nodes.Count && graph._nodes[number].Depth < bounds.MaxDepth; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (node, depth) = graph._nodes[number];
            var outgoing = bounds.Direction == LinkDirection.Incoming ? [] : links.From(node).Targets;
            var incoming = bounds.Direction == LinkDirection.Outgoing ? [] : links.To(node);
            foreach (var (index, other) in outgoing.Concat(incoming).Index())
            {
                if (graph.NumberOf(other, depth + 1, bounds) is { } otherNumber)
                {
                    graph._edges.Add(index < outgoing.Count ? (number, otherNumber) : (otherNumber, number));
                }
            }
        }

        return graph;
    }

    public string ToMermaid() => string.Join('\n', (string[])
    [
        "graph LR",
        .. _nodes.Select((node, number) => $"  n{number}[\"{string.Join("<br>", LabelOf(node.Target).Select(DrawingText.ForMermaid))}\"]"),
        .. _edges.Select(edge => $"  n{edge.From} --> n{edge.To}"),
        "  style n0 stroke-width:3px",
    ]);

    public string ToDot() => string.Join('\n', (string[])
    [
        "digraph links {",
        "  rankdir=LR;",
        "  node [shape=box];",
        .. _nodes.Select((node, number) =>
            $"  n{number} [label=\"{string.Join("\\n", LabelOf(node.Target).Select(DrawingText.ForDot))}\", "
            + $"URL=\"{DrawingText.ForDot(node.Target.Url)}\"{(number == 0 ? ", penwidth=3" : "")}];"),
        .. _edges.Select(edge => $"  n{edge.From} -> n{edge.To};"),
        "}",
    ]);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        json.WriteBoolean("truncated", IsCut);
        json.WriteObjects("nodes", _nodes, node =>
        {
            json.WriteString("id", node.Target.Reference);
            node.Target.WriteMembers(json);
            json.WriteNumber("depth", node.Depth);
        });
        json.WriteObjects("edges", _edges, edge =>
        {
            json.WriteString("from", _nodes[edge.From].Target.Reference);
            json.WriteString("to", _nodes[edge.To].Target.Reference);
        });
        json.WriteEndObject();
    }

    public Document ToDocument() => new Document().Code("mermaid", ToMermaid());

    private static string[] LabelOf(Target target) => target.Title.Length == 0 ? [target.Reference] : [target.Title, target.Reference];

    /// <summary>Adds an anchor if it is new. Null where it is out of bounds.</summary>
    private int? NumberOf(Target target, int depth, GraphBounds bounds)
    {
        if (_numbers.TryGetValue(target.Reference, out var number))
        {
            return number;
        }

        if (depth > 0 && !bounds.Keeps(target, _nodes[0].Target))
        {
            return null;
        }

        if (_nodes.Count == bounds.MaxNodes)
        {
            IsCut = true;
            return null;
        }

        _nodes.Add((target, depth));
        return _numbers[target.Reference] = _nodes.Count - 1;
    }
}
