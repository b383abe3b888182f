using System.CommandLine;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Commands.Options;

/// <summary><c>--since</c> and <c>--staged</c>, which name a change to the code.</summary>
internal sealed class ChangeOptions
{
    private readonly Option<string?> _since = new("--since")
    {
        Description = "Report only the findings that came in since this Git revision, or since the branch left it.",
        HelpName = "revision",
    };

    private readonly Option<bool> _staged = new("--staged") { Description = "Report only the findings that the next commit would bring." };

    public void AddTo(Command command)
    {
        command.Add(_since);
        command.Add(_staged);
    }

    /// <summary>The name of the one that was given, if any.</summary>
    public string? Given(ParseResult arguments) => (arguments.GetValue(_since), arguments.GetValue(_staged)) switch
    {
        (null, false) => null,
        (null, true) => _staged.Name,
        (_, false) => _since.Name,
        _ => throw new ToolException($"{_since.Name} cannot go with {_staged.Name}."),
    };

    public GitChange? Read(ParseResult arguments, IReadOnlyList<string> fullPaths, CancellationToken cancellation)
    {
        if (Given(arguments) is not { } name)
        {
            return null;
        }

        var root = fullPaths
            .Select(path => Git.RootOf(path) ?? throw new ToolException($"{name} needs a Git repository, and {path} is in none."))
            .Distinct().ToList() is [var only]
            ? only
            : throw new ToolException($"With {name}, all paths must be in one Git repository.");
        return arguments.GetValue(_since) is { } revision
            ? GitChange.Since(root, revision, cancellation)
            : GitChange.Staged(root, cancellation);
    }
}
