using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Reviews.Recording;

/// <summary>The code whose step comments go into a record. A folder with a <c>.webspec</c> of its own is no part of it.</summary>
/// <param name="team">The <c>.webspec</c> folder, which need not exist yet.</param>
/// <param name="paths">The files and folders to read.</param>
/// <param name="symbols">The defined <c>#if</c> symbols.</param>
/// <param name="host">Shows paths.</param>
/// <param name="cancellation">Stops the reading.</param>
internal sealed class ServedCode(
    string team, IReadOnlyList<string> paths, IReadOnlyList<string> symbols, ToolHost host, CancellationToken cancellation)
{
    public string Team => team;

    public string Root { get; } = Path.GetDirectoryName(team)!;

    public ToolHost Host => host;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Those in effect now, with their prose and the record.</summary>
    public SpecLibrary Specs => ToolSpecs.ForLookup(Root);

    /// <summary>The paths take in all that is checked out.</summary>
    public bool HasRoot => paths.Contains(Root);

    private FoundSources Sources => field ??= Find();

    public static bool IsServedBy(string team, string file) =>
        TeamFolder.Find(Path.GetDirectoryName(file)!) is { } own ? own == team : RealPath.IsWithin(file, Path.GetDirectoryName(team)!);

    /// <summary>A checker for the specs in effect, with other versions of some.</summary>
    public FileChecker Checker(IEnumerable<Spec> versions)
    {
        var pinned = versions.Aggregate(Specs, (library, version) => library.Pinning(version));
        return new(_ => pinned, symbols);
    }

    /// <exception cref="ToolException">Some of it cannot be read.</exception>
    public CheckRun Check(params IEnumerable<Spec> versions) => Whole(CheckRun.Of(Sources, Checker(versions), cancellation));

    /// <summary>Against the specs as a build has them, so that a baseline lists what the build reports.</summary>
    /// <exception cref="ToolException">Some of it cannot be read.</exception>
    public CheckRun CheckAsBuild() => Whole(CheckRun.Of(Sources, new(_ => ToolSpecs.ForChecking(Root), symbols), cancellation));

    /// <exception cref="ToolException">The run had to leave something out.</exception>
    public CheckRun Whole(CheckRun run) => run.Unreadable is [var first, ..]
        ? throw new ToolException($"Nothing was recorded, because {host.DisplayPath(first.Path)} cannot be read: {first.Cause}")
        : run;

    private FoundSources Find()
    {
        var found = SourceSearch.Find(paths, Root, cancellation);
        return found with { Files = [.. found.Files.Where(file => IsServedBy(team, file))] };
    }
}
