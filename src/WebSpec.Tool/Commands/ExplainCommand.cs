using System.CommandLine;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Explaining;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Commands;

internal sealed class ExplainCommand : AnswerCommand
{
    private readonly Argument<string> _place = new("FILE:LINE") { Description = "A line of a source file, counted from 1." };
    private readonly SourceArguments _sources = new();

    public ExplainCommand()
        : base(
            "explain",
            "Say how a line was read, which step it was taken for and why, and whether its fix is safe.",
            "webspec explain src/Tea.cs:12",
            "webspec explain src/Tea.cs:12 --format json")
    {
        Add(_place);
        _sources.AddSymbolsTo(this);
        Add(Format);
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var line = SourceLine.Parse(arguments.GetRequiredValue(_place));
        var (path, checker) = (host.FullPath(line.Path), _sources.Checker(arguments, host));
        var answer = line.Explain(path, checker, host.DisplayPath, cancellation);
        WithProblemsShown(checker.LibraryFor(path), host);
        return Show(answer, arguments, host);
    }
}
