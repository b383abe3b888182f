using System.CommandLine;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Commands;

/// <summary>A command of the tool. It declares its arguments in its constructor, and overrides one of the two ways to run.</summary>
/// <param name="name">What the user types.</param>
/// <param name="description">One sentence for the help.</param>
/// <param name="examples">Whole command lines for the help.</param>
internal abstract class ToolCommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples { get; } = examples;

    public virtual Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation) =>
        Task.FromResult(Run(arguments, host, cancellation));

    protected virtual ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation) =>
        throw new InvalidOperationException($"{GetType().Name} must override {nameof(Run)} or {nameof(RunAsync)}.");
}
