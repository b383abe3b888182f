using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Commands.Options;

/// <summary><c>--pr</c>, and the mirror to read the preview from.</summary>
internal sealed class PreviewOption
{
    private readonly MirrorOption _mirror = new();

    private readonly Option<string?> _pr = new("--pr")
    {
        Description = "Read the preview of a pull request to a WHATWG or TC39 spec in its place: NUMBER, or SPEC/NUMBER.",
        HelpName = "number",
    };

    public void AddTo(Command command)
    {
        command.Add(_pr);
        command.Add(_mirror);
    }

    public bool IsGiven(ParseResult arguments) => arguments.GetValue(_pr) is not null;

    /// <param name="library">The specs in effect.</param>
    /// <param name="meant">The names of the specs that the rest of the command line is about.</param>
    /// <param name="withBase">Whether the text without the pull request is wanted too.</param>
    /// <param name="arguments">The command line, which has the option.</param>
    /// <param name="host">Is told what is read.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public Preview Read(
        SpecLibrary library, Func<IEnumerable<string>> meant, bool withBase, ParseResult arguments, ToolHost host,
            CancellationToken cancellation)
    {
        var (spec, number) = PreviewChoice.Of(arguments.GetValue(_pr)!, library, meant);
        using var sources = _mirror.Choose(arguments, host);
        return Preview.ReadAsync(sources.Source, spec, number, withBase, host, cancellation).GetAwaiter().GetResult();
    }

    /// <summary>For a look-up: the same specs, with any preview in place of the one that a reference names.</summary>
    public SpecLibrary Apply(
        SpecLibrary library, string? reference, ParseResult arguments, ToolHost host, CancellationToken cancellation) =>
        IsGiven(arguments)
            ? library.Pinning(Read(library, () => [library.Resolve(reference ?? "").SpecName], false, arguments, host, cancellation).After)
            : library;
}
