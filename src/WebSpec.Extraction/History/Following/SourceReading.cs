using WebSpec.Extraction.History.Git;

namespace WebSpec.Extraction.History.Following;

/// <summary>A source's timeline, and where in the files of its last commit each track stands.</summary>
/// <param name="Timeline">All that has been read.</param>
/// <param name="Standing">In the order of the files' paths, and of the algorithms in each.</param>
internal sealed record SourceReading(Timeline Timeline, IReadOnlyList<Track> Standing)
{
    /// <summary>Reads the commits that follow those read so far.</summary>
    /// <param name="repository">The repository.</param>
    /// <param name="commits">All commits of the source, beginning with those read so far.</param>
    /// <param name="cancellation">Stops it.</param>
    public SourceReading Continued(SpecRepository repository, List<SourceCommit> commits, CancellationToken cancellation)
    {
        var (read, unread) = (commits[..Timeline.Commits.Count], commits[Timeline.Commits.Count..]);
        var latest = read.SelectMany(commit => commit.Files).Reverse().DistinctBy(blob => blob.Path).ToList();
        using var blobs = new BlobReader(repository, latest.Concat(unread.SelectMany(commit => commit.Files)));
        SortedDictionary<string, SourceFile> files = new(StringComparer.Ordinal);
        foreach (var blob in latest)
        {
            (files[blob.Path] = new(blob.Path)).Update(blobs.Next(blob));
        }

        var sections = files.Values.SelectMany(file => file.Sections);
        Timeline.Resume(AlgorithmsOf(sections).Zip(Standing), sections.SelectMany(section => section.Ids));
        foreach (var commit in unread)
        {
            cancellation.ThrowIfCancellationRequested();
            List<SourceSection> gone = [], come = [];
            foreach (var blob in commit.Files)
            {
                files.TryAdd(blob.Path, new(blob.Path));
                var change = files[blob.Path].Update(blobs.Next(blob));
                gone.AddRange(change.Gone);
                come.AddRange(change.Come);
            }

            Timeline.Add(commit.Id, AlgorithmsOf(gone), AlgorithmsOf(come), IdsOf(gone, -1).Concat(IdsOf(come, 1)));
        }

        return new(Timeline, AlgorithmsOf(sections).ConvertAll(Timeline.TrackOf));
    }

    private static List<SourceAlgorithm> AlgorithmsOf(IEnumerable<SourceSection> sections) =>
        [.. sections.SelectMany(section => section.Algorithms)];

    private static IEnumerable<(string, int)> IdsOf(List<SourceSection> sections, int change) =>
        sections.SelectMany(section => section.Ids).Select(id => (id, change));
}
