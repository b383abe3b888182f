using System.CommandLine;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Commands;

internal sealed class LogCommand : AnswerCommand
{
    private readonly Argument<string> _reference = ReferenceArgument(" It may be one that the spec has removed.");
    private readonly Option<string?> _since = new("--since") { Description = "Only the commits from this day on.", HelpName = "date" };
    private readonly Option<bool> _noEditorial = new("--no-editorial") { Description = "Leave out the commits marked editorial." };

    public LogCommand()
        : base(
            "log",
            "List the spec's commits that changed an algorithm, with the words that changed.",
            "webspec log DOM#concept-node-insert",
            "webspec log ECMA-262#sec-globaldeclarationinstantiation --since 2024-01-01 --no-editorial")
    {
        Add(_reference);
        Array.ForEach<Option>([_since, _noEditorial, Format], Add);
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var reference = arguments.GetRequiredValue(_reference).Trim();
        var log = AlgorithmLog.Of(Specs(host), reference, arguments.GetValue(_since), editorial: !arguments.GetValue(_noEditorial));
        return Show(log, arguments, host);
    }
}
