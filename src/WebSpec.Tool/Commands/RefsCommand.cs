using System.CommandLine;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup.Calls;
using WebSpec.Tool.Lookup.Links;

namespace WebSpec.Tool.Commands;

internal sealed class RefsCommand : AnswerCommand
{
    private readonly Argument<string> _reference = ReferenceArgument();
    private readonly DirectionOption _direction = new(LinkDirection.Both);
    private readonly CountOption _limit = new("--limit", "The most anchors to show in each direction.", CrossReferences.DefaultLimit);
    private readonly Option<bool> _calls = new("--calls") { Description = "List only the steps that call it, with their text." };
    private readonly Option<bool> _writes = new("--writes") { Description = "List only the steps that set this field or flag." };

    public RefsCommand()
        : base(
            "refs",
            "List what an anchor links to and what links to it, across specs.",
            "webspec refs HTML#navigate --direction incoming",
            "webspec refs Window.open",
            "webspec refs DOM#stop-propagation-flag --writes",
            "webspec refs \"[[PromiseState]]\" --writes")
    {
        Add(_reference);
        Array.ForEach<Option>([_direction, _calls, _writes, _limit, Format], Add);
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var (reference, limit) = (arguments.GetRequiredValue(_reference), arguments.GetValue(_limit));
        LinkUse? use = (arguments.GetValue(_calls), arguments.GetValue(_writes)) switch
        {
            (false, false) => null,
            (true, true) => throw new ToolException($"{_calls.Name} cannot go with {_writes.Name}."),
            _ when arguments.GetValue(_direction) == LinkDirection.Outgoing =>
                throw new ToolException(
                    $"{_calls.Name} and {_writes.Name} list the steps that lead to an anchor, so they are never outgoing."),
            (var calls, _) => calls ? LinkUse.Call : LinkUse.Write,
        };
        var specs = Specs(host, reference, cancellation);
        return Show(
            use is { } one
                ? StepUses.Of(specs, reference, one, limit)
                : CrossReferences.Of(specs, reference, arguments.GetValue(_direction), limit),
            arguments,
            host);
    }
}
