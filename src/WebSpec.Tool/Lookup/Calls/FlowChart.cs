using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Lookup.Links;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>One algorithm's branches, loops and exits: the answer to <c>graph --flow</c>.</summary>
internal sealed record FlowChart(Target Target, List<FlowNode> Nodes, List<FlowEdge> Edges) : IDrawing
{
    private const int LongestLabel = 120;
    private const int LabelWidth = 40;

    public bool IsPositive => true;

    /// <summary>Gives a <see cref="FlowChart"/> or a <see cref="Miss"/>.</summary>
    public static IAnswer Of(SpecLibrary library, string reference)
    {
        if (library.ResolveOrName(reference) is not { Spec: { } spec, Anchor: { } anchor })
        {
            return Misses.OfReference(library, reference);
        }

        var flow = new FlowBuilder();
        foreach (var algorithm in spec.AlgorithmsOf(anchor))
        {
            var first = new SpecStep(spec, algorithm, 0);
            flow.Add(algorithm, first.Owner.LinkTo(first.ListName).Text);
        }

        return flow.Nodes.Count == 0 ? NoSteps.At(spec, anchor) : new FlowChart(Target.Of(spec, anchor), flow.Nodes, flow.Edges);
    }

    public string ToMermaid() => string.Join('\n', (string[])
    [
        "flowchart TD",
        .. Nodes.Select((node, number) => $"  n{number}{BracketsOf(node.Kind).Open}{Mermaid(TextOf(node))}{BracketsOf(node.Kind).Close}"),
        .. Edges.Select(edge =>
            $"  n{edge.From} {(edge.IsDeferred ? "-.->" : "-->")}{(edge.Label.Length > 0 ? $"|{Mermaid(edge.Label)}|" : "")} n{edge.To}"),
    ]);

    public string ToDot() => string.Join('\n', (string[])
    [
        "digraph flow {",
        .. Nodes.Select((node, number) => $"  n{number} [label={Dot(TextOf(node))}, shape={ShapeOf(node.Kind)}];"),
        .. Edges.Select(edge => $"  n{edge.From} -> n{edge.To} [label={Dot(edge.Label)}{(edge.IsDeferred ? ", style=dashed" : "")}];"),
        "}",
    ]);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        Target.WriteMembers(json);
        json.WriteObjects("nodes", Nodes.Index(), node =>
        {
            json.WriteNumber("id", node.Index);
            json.WriteString("kind", node.Item.Kind.ToString().ToLowerInvariant());
            json.WriteString("step", node.Item.Step);
            json.WriteString("text", node.Item.Text);
        });
        json.WriteObjects("edges", Edges, edge =>
        {
            json.WriteNumber("from", edge.From);
            json.WriteNumber("to", edge.To);
            json.WriteString("label", edge.Label);
            json.WriteBoolean("deferred", edge.IsDeferred);
        });
        json.WriteEndObject();
    }

    public Document ToDocument() => new Document().Code("mermaid", ToMermaid());

    private static string TextOf(FlowNode node) => node.Step.Length == 0 ? node.Text : $"{node.Step}. {node.Text}";

    private static (string Open, string Close) BracketsOf(FlowKind kind) => kind switch
    {
        FlowKind.Step => ("[", "]"),
        FlowKind.Branch => ("{{", "}}"),
        FlowKind.Loop => ("[/", "/]"),
        FlowKind.Throw => (">", "]"),
        _ => ("([", "])"),
    };

    private static string ShapeOf(FlowKind kind) => kind switch
    {
        FlowKind.Step => "box",
        FlowKind.Branch => "hexagon",
        FlowKind.Loop => "parallelogram",
        FlowKind.Throw => "octagon",
        _ => "oval",
    };

    private static string Mermaid(string text) => $"\"{string.Join("<br>", LinesOf(text).Select(DrawingText.ForMermaid))}\"";

    private static string Dot(string text) => $"\"{string.Join("\\n", LinesOf(text).Select(DrawingText.ForDot))}\"";

    private static List<string> LinesOf(string text)
    {
        List<string> lines = [];
        foreach (var word in text.Split(' '))
        {
            if (lines.Sum(line => line.Length) > LongestLabel)
            {
                lines[^1] += " …";
                break;
            }

            var fits = lines.Count > 0 && lines[^1].Length + word.Length < LabelWidth;
            lines = fits ? [.. lines[..^1], $"{lines[^1]} {word}"] : [.. lines, word];
        }

        return lines;
    }
}
