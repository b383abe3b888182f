using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Tool.Baselines;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Mcp;

/// <summary>The folder that the server was started in. All reading goes through here, and each call reads what is there now.</summary>
internal sealed class ProjectFolder(ToolHost host)
{
    private readonly Boundary _boundary = new(host.CurrentDirectory);

    public string Root => host.CurrentDirectory;

    public string DisplayPath(string fullPath) => host.DisplayPath(fullPath);

    /// <summary>The specs with their prose, as they are in effect for the first of some paths.</summary>
    public SpecLibrary Specs(string[]? paths = null) => WithTeamSpecs(ToolSpecs.Bundled, FullPaths(paths)[0]);

    /// <summary>The run, and what its answer should say beside the findings.</summary>
    public (CheckRun Run, List<string> Remarks) Check(string[]? paths, bool keepAnalyses, CancellationToken cancellation)
    {
        var sources = SourceSearch.Find(FullPaths(paths), Root, cancellation, boundary: Root);
        if (sources is { Files: [], Unsupported: [var first, ..] })
        {
            throw new ToolException($"{DisplayPath(first)} is no source file.");
        }

        var checker = NewChecker();
        var run = CheckRun.Of(sources, checker, cancellation, keepAnalyses);
        return (run,
        [
            .. checker.Configs.Complaints,
            .. sources.Unsupported.Select(path => $"{DisplayPath(path)} is no source file, and was skipped."),
            .. run.Unreadable.Select(left => $"{DisplayPath(left.Path)} cannot be read: {left.Cause}"),
        ]);
    }

    public List<ReportedFinding> Unlisted(CheckRun run) => BaselineFile.UnlistedInEffect(run.Findings, _boundary);

    public FileChecker NewChecker() => new(folder => WithTeamSpecs(BundledSpecs.Library, folder), boundary: Root);

    /// <summary>A path that the agent gave, made absolute.</summary>
    public string Within(string? path) => host.FullPath(path ?? "") is var full && _boundary.Holds(full)
        ? full
        : throw new ToolException($"{path} is outside the folder that the server was started in, {Root}.");

    private List<string> FullPaths(string[]? paths) => paths is null or [] ? [Root] : [.. paths.Select(Within)];

    /// <summary>As <see cref="ToolSpecs"/> would, but never from above the root or through a link that leads out.</summary>
    private SpecLibrary WithTeamSpecs(SpecLibrary bundled, string path)
    {
        var team = Folders.Upwards(path).TakeWhile(_boundary.Holds)
            .Select(folder => Path.Combine(folder, SnapshotFormat.Extension))
            .FirstOrDefault(folder => Directory.Exists(folder) && _boundary.Holds(folder));
        var files = (team is null ? [] : Directory.GetFiles(team))
            .Where(file => file.EndsWith(SnapshotFormat.Extension, StringComparison.OrdinalIgnoreCase));
        List<TeamSnapshot> snapshots = [.. files.Select(file => _boundary.Holds(file)
            ? TeamFolder.ReadFile(file)
            : TeamSnapshot.Unusable(file, "It is a link out of the folder that the server was started in."))];
        return (team is null ? bundled : bundled.With(new RecordFolder(team, _boundary)))
            .With(snapshots, ToolSpecs.HistoriesBeside(snapshots, _boundary.Holds));
    }
}
