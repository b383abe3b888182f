using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

/// <summary>A command that asks a service one question, and shows the answer in the chosen format.</summary>
internal abstract class AnswerCommand(string name, string description, params string[] examples) : ToolCommand(name, description, examples)
{
    protected FormatOption Format { get; init; } = new(OutputFormat.Text, OutputFormat.Json, OutputFormat.Markdown);

    public static ExitStatus Show(IAnswer answer, OutputFormat format, ToolHost host)
    {
        if (format == OutputFormat.Json)
        {
            host.Out.WriteJson(answer.WriteJson);
        }
        else if (answer is Miss miss)
        {
            host.Error.WriteLine($"webspec: {Printable.Line(miss.Message)}");
        }
        else if (format == OutputFormat.Markdown)
        {
            host.Out.Write(answer.ToDocument().ToMarkdown(isForGitHub: true));
        }
        else
        {
            TextForm.Write(answer.ToDocument(), host);
        }

        return answer.IsPositive ? ExitStatus.Success : ExitStatus.Negative;
    }

    protected static Argument<string> ReferenceArgument(string more = "") =>
        new("ref") { Description = "A spec's URL with a fragment, or SPEC#anchor." + more };

    /// <summary>The specs in effect. A damaged snapshot would otherwise pass for a spec that has nothing.</summary>
    protected static SpecLibrary Specs(ToolHost host) => WithProblemsShown(ToolSpecs.ForLookup(host.CurrentDirectory), host);

    /// <summary>The same, with the spec that a reference or name is of, if that can be fetched.</summary>
    protected static SpecLibrary Specs(ToolHost host, string? reference, CancellationToken cancellation) =>
        FirstUseBy(host).For(Specs(host), reference, cancellation);

    protected static FirstUse FirstUseBy(ToolHost host) => new(host, message => host.Error.WriteLine($"webspec: {message}"));

    protected static SpecLibrary WithProblemsShown(SpecLibrary library, ToolHost host)
    {
        foreach (var problem in library.Problems)
        {
            host.Error.WriteLine($"{host.DisplayPath(problem.Path)}({problem.Line}): warning SPEC100: {problem.Message}");
        }

        return library;
    }

    protected ExitStatus Show(IAnswer answer, ParseResult arguments, ToolHost host) => Show(answer, arguments.GetValue(Format), host);
}
