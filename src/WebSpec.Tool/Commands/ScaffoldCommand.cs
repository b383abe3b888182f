using System.CommandLine;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class ScaffoldCommand : AnswerCommand
{
    private readonly Argument<string> _reference = ReferenceArgument();

    private readonly Argument<string?> _file = new("file")
    {
        Description = "The source file whose language and comment style to follow. It need not exist, and is not changed. Default: C#.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public ScaffoldCommand()
        : base(
            "scaffold",
            "Print an algorithm's URL and steps as comments, to write its code under.",
            "webspec scaffold DOM#concept-node-insert",
            "webspec scaffold ECMA-262#sec-array.prototype.at src/array.rs")
    {
        Add(_reference);
        Add(_file);
        Add(Format);
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var (reference, path) =
            (arguments.GetRequiredValue(_reference).Trim(), host.FullPath(arguments.GetValue(_file) ?? ScaffoldAnswer.DefaultFile));
        var own = WithProblemsShown(ToolSpecs.ForLookup(TeamFolder.Find(path) is null ? host.CurrentDirectory : path), host);
        var specs = FirstUseBy(host).For(own, reference, cancellation);
        return Show(ScaffoldAnswer.Of(specs, reference, path, FileChecker.In(host.CurrentDirectory), cancellation), arguments, host);
    }
}
