using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.History;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Snapshots;

/// <summary>Writes the history files beside snapshots that were just written. One that fails keeps its old file.</summary>
internal sealed class HistoryUpdater(RepositorySource repositories, ToolHost host)
{
    /// <summary>What the user said of the source. Null where no history was asked for, so that only existing files are written.</summary>
    public HistorySource? Asked { get; init; }

    /// <summary>Tells whether all went well. A history that was not asked for may fail.</summary>
    /// <param name="updates">The snapshots.</param>
    /// <param name="areNamed">The user named each spec. Otherwise it is no error that one, such as an RFC, has no history to read.</param>
    /// <param name="cancellation">Stops it.</param>
    public async Task<bool> UpdateAsync(IEnumerable<SnapshotUpdate> updates, bool areNamed, CancellationToken cancellation)
    {
        var isWhole = true;

        // One at a time, because a reading holds every version of every algorithm.
        foreach (var update in updates.Where(update => update is { After: not null, StaysBundled: false }))
        {
            var (info, snapshotPath, before) = update.Target;
            var old = ToolSpecs.HistoriesBeside([TeamFolder.ReadFile(snapshotPath)]).FirstOrDefault();
            if (Asked is not null || old is not null)
            {
                var failure = await TryWriteAsync(update.After!, snapshotPath, old, cancellation);
                isWhole &= failure is null || Asked is null || (failure is UnusableHistoryException && !areNamed && old is null);
            }
            else if (before is { IsBundled: true } && ToolSpecs.HasHistory(before) && HistorySource.ListedFor(info) is not null)
            {
                host.Out.WriteLine($"The copy has no history, unlike the bundled text. 'webspec update {info.Name} --history' adds it.");
            }
        }

        return isWhole;
    }

    /// <summary>Says what came of it, and gives the failure, if any.</summary>
    private async Task<Exception?> TryWriteAsync(Spec spec, string snapshotPath, TeamHistory? old, CancellationToken cancellation)
    {
        var (path, name) = (HistoryFormat.PathBeside(snapshotPath), spec.Info.Name);
        var shown = host.DisplayPath(path);

        // A folder is stored relative to the one that holds .webspec, so that it means the same in every checkout.
        var root = Path.GetDirectoryName(Path.GetDirectoryName(path))!;
        var source = SourceOf(spec.Info, old?.Header, root);
        try
        {
            var repository = await FindAsync(source, root, cancellation);
            var text = HistoryReader.Read(repository, spec, repositories.UserCache, cancellation);
            var verb = !TeamFolder.Write(path, text) ? "is up to date in" : old is null ? "was added as" : "was updated in";
            host.Out.WriteLine($"The history of {name} {verb} {shown} ({Figures(new TeamHistory(path, text), spec)}).");
            return null;
        }
        catch (Exception failure)
            when (failure is UnusableHistoryException or SpecSourceException or IOException or UnauthorizedAccessException)
        {
            var cause = failure is IOException or UnauthorizedAccessException ? $"{shown} cannot be written: {failure.Message}"
                : source.Repository is "" ? failure.Message
                : failure.Message.Replace(source.Repository, CommitLabels.WithoutCredentials(source.Repository), StringComparison.Ordinal);
            var isStale = old?.FaultFor(TeamFolder.ReadFile(snapshotPath).Fingerprint) is not null;
            var effect = isStale ? $" {shown} does not fit the snapshot, and is not used. Write it again, or delete it." : "";
            host.Error.WriteLine($"webspec: {name}: Its history was not written. {cause.TrimEnd('.')}.{effect}");
            return failure;
        }
    }

    private static string Figures(TeamHistory file, Spec spec)
    {
        var (history, algorithms) = (file.Open(spec), spec.Anchors.SelectMany(anchor => anchor.Algorithms).ToList());
        var followed = algorithms.Count(algorithm => history.Of(algorithm) is not null);
        return $"{Counts.Of(history.Commits.Count, "commit")}, {Counts.Of(followed)} of {Counts.Of(algorithms.Count, "algorithm")}";
    }

    /// <summary>What the user named, else what the old file names, else what is listed. Paths hold only for their own repository.</summary>
    private HistorySource SourceOf(SpecInfo spec, HistoryHeader? old, string root)
    {
        var (asked, listed) = (Asked ?? new("", []), HistorySource.ListedFor(spec));
        var last = old is not { Repository: { Length: > 0 } named } || named.Contains('\0', StringComparison.Ordinal) ? null
            : new HistorySource(HistorySource.IsAddress(named) ? named : Path.GetFullPath(named, root), old.Paths);
        var known = new[] { last, listed }.OfType<HistorySource>()
            .FirstOrDefault(source => asked.Repository is "" || asked.Repository == source.Repository)
            ?? new(asked.Repository, []) { MainPath = listed?.MainPath ?? "" };
        return asked.Paths.Count > 0 ? known with { Paths = asked.Paths } : known;
    }

    private async Task<SpecRepository> FindAsync(HistorySource source, string root, CancellationToken cancellation)
    {
        var (repository, paths) = source;
        if (repository is "")
        {
            throw new UnusableHistoryException("No repository is known for it. Name one with --repository.");
        }

        var shown = source.IsFolder
            ? Path.TrimEndingDirectorySeparator(Path.GetRelativePath(root, repository)).Replace(Path.DirectorySeparatorChar, '/')
            : CommitLabels.WithoutCredentials(repository);
        if (source.IsFolder && !Directory.Exists(repository))
        {
            throw new UnusableHistoryException($"Its repository {shown} is not there. Name it with --repository.");
        }

        // A first clone may take minutes.
        host.Error.WriteLine($"Reading the history in {shown}");
        var directory = source.IsFolder ? repository : await repositories.FindAsync(repository, cancellation);
        return new(directory ?? throw new UnusableHistoryException(repositories.WhyAbsent(repository)), shown, paths)
        {
            MainPath = source.MainPath,
        };
    }
}
