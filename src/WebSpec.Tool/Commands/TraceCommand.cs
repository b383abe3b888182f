using System.CommandLine;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Mapping.Traces;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class TraceCommand : AnswerCommand
{
    private readonly Argument<string> _from = new("from") { Description = "The algorithm to start from: a URL or SPEC#anchor." };

    private readonly Argument<string[]> _rest = new("to-and-paths")
    {
        Description = "What to reach, unless --effects is given. Then any files and folders, to show the code of each hop.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<bool> _effects = new("--effects") { Description = "List what it may throw, fire, queue or run as script." };
    private readonly CountOption _maxDepth = new("--max-depth", "The most calls in a chain.", TraceQuestion.DefaultDepth);

    private readonly CountOption _limit = new(
        "--limit", $"The most chains. With --effects, the most of each kind, by default {EffectReport.DefaultLimit}.",
        CallChains.DefaultLimit);

    private readonly Option<string[]> _exclude = new("--exclude")
    {
        Description = "Follow no call into the anchors that match: a spec's name, an id or SPEC#id, with * and ?. May be repeated.",
        HelpName = "pattern",
    };

    private readonly SourceArguments _sources;

    public TraceCommand()
        : base(
            "trace",
            "Show how one algorithm comes to call another, or what it may throw, fire, queue or run.",
            "webspec trace DOM#dom-node-appendchild DOM#queue-a-mutation-record",
            "webspec trace ECMA-262#sec-array.prototype.at ECMA-262#sec-toprimitive src",
            "webspec trace DOM#dom-node-appendchild --effects")
    {
        _sources = new() { PathsIn = PathsIn };
        Add(_from);
        Add(_rest);
        Array.ForEach<Option>([_effects, _limit, _maxDepth, _exclude, Format], Add);
        _sources.AddSymbolsTo(this);
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var to = arguments.GetValue(_effects) ? null
            : arguments.GetValue(_rest)?.FirstOrDefault() ?? throw new ToolException($"Name what to reach, or add {_effects.Name}.");
        var run = PathsIn(arguments).Length == 0 ? null : _sources.Check(arguments, host, cancellation);
        var question = new TraceQuestion(arguments.GetRequiredValue(_from).Trim(), to?.Trim())
        {
            Limit = arguments.GetResult(_limit) is { Implicit: false } ? arguments.GetValue(_limit) : null,
            MaxDepth = arguments.GetValue(_maxDepth),
            Filter = new([], arguments.GetValue(_exclude) ?? []),
            FindCode = run is null ? null
                : steps => new(run, steps, _sources.ProjectFolder(arguments, host), host.DisplayPath, cancellation),
        };
        run?.ShowProblems(host);
        var specs = ToolSpecs.ForLookup(_sources.SpecFolder(arguments, host));
        specs = FirstUseBy(host).For(run is null ? WithProblemsShown(specs, host) : specs, question.From, cancellation);
        var status = Show(question.Answer(FirstUseBy(host).For(specs, question.To, cancellation), cancellation), arguments, host);
        return run is null ? status : status.UnlessIncomplete(run);
    }

    private string[] PathsIn(ParseResult arguments) => [.. (arguments.GetValue(_rest) ?? []).Skip(arguments.GetValue(_effects) ? 0 : 1)];
}
