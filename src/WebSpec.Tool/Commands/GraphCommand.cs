using System.CommandLine;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup.Calls;
using WebSpec.Tool.Lookup.Links;

namespace WebSpec.Tool.Commands;

internal sealed class GraphCommand : AnswerCommand
{
    private readonly Argument<string> _reference = ReferenceArgument();
    private readonly DirectionOption _direction = new(LinkDirection.Outgoing);
    private readonly CountOption _maxDepth = new("--max-depth", "The most links to follow from the anchor.", 2);
    private readonly CountOption _maxNodes = new("--max-nodes", "The most anchors to draw. The nearest are kept.", 150);
    private readonly Option<bool> _flow = new("--flow") { Description = "Draw the algorithm's own branches, loops and exits." };
    private readonly Option<bool> _algorithmsOnly = new("--algorithms-only") { Description = "Leave out anchors that have no steps." };
    private readonly Option<bool> _sameSpecOnly = new("--same-spec-only") { Description = "Leave out other specs." };
    private readonly Option<string[]> _include = Patterns("--include", "Keep only the anchors that match");
    private readonly Option<string[]> _exclude = Patterns("--exclude", "Leave out the anchors that match");

    public GraphCommand()
        : base(
            "graph",
            "Draw the links around an anchor, or the flow of its steps, as Mermaid or DOT.",
            "webspec graph DOM#concept-node-insert --max-depth 1",
            "webspec graph DOM#concept-node-insert --exclude INFRA --exclude \"concept-tree*\"",
            "webspec graph HTML#navigate --algorithms-only --format dot",
            "webspec graph DOM#concept-node-insert --flow")
    {
        Format = new(OutputFormat.Mermaid, OutputFormat.Dot, OutputFormat.Json, OutputFormat.Markdown);
        Add(_reference);
        Array.ForEach([_flow, .. OfLinks, Format], Add);
    }

    private Option[] OfLinks => [_direction, _maxDepth, _maxNodes, _algorithmsOnly, _sameSpecOnly, _include, _exclude];

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        if (arguments.GetValue(_flow) && Array.Find(OfLinks, option => arguments.GetResult(option) is { Implicit: false }) is { } other)
        {
            throw new ToolException($"{_flow.Name} draws one algorithm and follows no link, so it cannot go with {other.Name}.");
        }

        var bounds = new GraphBounds(
            arguments.GetValue(_direction),
            arguments.GetValue(_maxDepth),
            arguments.GetValue(_maxNodes),
            arguments.GetValue(_algorithmsOnly),
            arguments.GetValue(_sameSpecOnly))
        {
            Filter = new(arguments.GetValue(_include) ?? [], arguments.GetValue(_exclude) ?? []),
        };
        var reference = arguments.GetRequiredValue(_reference);
        var specs = Specs(host, reference, cancellation);
        var answer = arguments.GetValue(_flow) ? FlowChart.Of(specs, reference) : LinkGraph.Of(specs, reference, bounds, cancellation);
        if (answer is LinkGraph { IsCut: true })
        {
            host.Error.WriteLine($"webspec: The graph stops at {bounds.MaxNodes} anchors. {_maxNodes.Name} allows more.");
        }

        if (answer is not IDrawing graph || arguments.GetValue(Format) is OutputFormat.Json or OutputFormat.Markdown)
        {
            return Show(answer, arguments, host);
        }

        host.Out.WriteLine(arguments.GetValue(Format) == OutputFormat.Dot ? graph.ToDot() : graph.ToMermaid());
        return ExitStatus.Success;
    }

    private static Option<string[]> Patterns(string name, string effect) => new(name)
    {
        Description = $"{effect}: a spec's name, an id or SPEC#id, with * and ?. May be repeated.",
        HelpName = "pattern",
    };
}
