using System.CommandLine;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands.Options;

/// <summary><c>--history</c>, and the options that say where a spec's source is kept. Each of those implies it.</summary>
internal sealed class HistoryOptions
{
    private readonly Option<bool> _history = new("--history")
    {
        Description = "Also read the spec's Git history, into a file beside the snapshot. A spec that has that file keeps it up to date.",
    };

    private readonly Option<string?> _repository = new("--repository")
    {
        Description = "The Git repository of the spec's source. Default: the one last read, or the one that is listed for the spec.",
        HelpName = "URL|DIR",
    };

    private readonly Option<string[]> _sources = new("--source")
    {
        Description = "A source file in that repository, or a pattern. May be repeated. Default: the files that have the spec's steps.",
        HelpName = "path",
    };

    public IEnumerable<Option> All => [_history, _repository, _sources];

    public HistoryUpdater UpdaterFor(int specs, string? mirror, ParseResult arguments, ToolHost host)
    {
        var (repository, paths) = (arguments.GetValue(_repository), arguments.GetValue(_sources) ?? []);
        var isNamed = repository is not null || paths.Length > 0;
        if (isNamed && specs > 1)
        {
            throw new ToolException("--repository and --source are for one spec.");
        }

        var source = new HistorySource(repository is null ? "" : HistorySource.Locate(repository, host), [.. paths.Select(AsPattern)]);
        return new(Mirrors.ChooseRepositories(mirror, host), host) { Asked = isNamed || arguments.GetValue(_history) ? source : null };
    }

    /// <summary>Git takes paths with forward slashes, and from the repository's root.</summary>
    private static string AsPattern(string path) =>
        string.Join('/', path.Split('/', '\\').Where(part => part is not ("" or "."))) is { Length: > 0 } pattern
            ? pattern
            : throw new ToolException($"--source cannot be '{path}'. Give a file or a pattern, from the repository's root.");
}
