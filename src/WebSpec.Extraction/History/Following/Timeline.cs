namespace WebSpec.Extraction.History.Following;

/// <summary>Every algorithm and id of a source, followed through its commits. It knows no snapshot.</summary>
internal sealed class Timeline
{
    private readonly Dictionary<SourceAlgorithm, Track> _standing = [];
    private readonly Dictionary<(string Id, string Label), Track> _ended = [];
    private readonly Dictionary<string, int> _idCounts = [];

    /// <summary>The ids of the commits that have been read, oldest first.</summary>
    public List<string> Commits { get; } = [];

    public List<Track> Tracks { get; } = [];

    /// <summary>For each id, the indexes of the commits that added it, removed it, added it again and so on.</summary>
    public Dictionary<string, List<int>> IdChanges { get; } = [];

    /// <summary>Takes the next commit: the algorithms and ids of the sections that it replaced, and of those that it wrote.</summary>
    public void Add(string commitId, List<SourceAlgorithm> gone, List<SourceAlgorithm> come, IEnumerable<(string Id, int Change)> ids)
    {
        var commit = Commits.Count;
        Commits.Add(commitId);
        CountIds(ids, commit);
        var join = new AlgorithmJoin(gone, come);
        var tracks = come.ConvertAll(next => join.Predecessors.TryGetValue(next, out var old) ? _standing[old] : Begin(next, join, commit));
        foreach (var old in join.Ended)
        {
            var track = _standing[old];
            var hasCopy = _standing.Keys.Any(other => AreCopies(old, other) && !join.Ended.Contains(other));
            (track.End, track.WasDeleted) = (commit, !join.IsInDoubt(old) && !hasCopy);
            _ended[(old.Id, old.LabelKey)] = track;
        }

        gone.ForEach(old => _standing.Remove(old));
        foreach (var (next, track) in come.Zip(tracks))
        {
            track.Continue(next, commit);
            _standing[next] = track;
        }
    }

    public Track TrackOf(SourceAlgorithm standing) => _standing[standing];

    /// <summary>Makes a timeline that was stored ready for more commits.</summary>
    /// <param name="standing">The algorithms of the last commit, read again, with their tracks.</param>
    /// <param name="ids">The ids of each of its sections.</param>
    public void Resume(IEnumerable<(SourceAlgorithm, Track)> standing, IEnumerable<string> ids)
    {
        foreach (var (algorithm, track) in standing)
        {
            _standing[algorithm] = track;
        }

        foreach (var track in Tracks.Where(track => track.End is not null).OrderBy(track => track.End))
        {
            _ended[(track.Latest.Id, track.Latest.LabelKey)] = track;
        }

        foreach (var (id, count) in ids.CountBy(id => id))
        {
            _idCounts[id] = count;
        }
    }

    private static bool AreCopies(SourceAlgorithm first, SourceAlgorithm second) =>
        first.Id == second.Id && first.Label == second.Label && first.IsAlone && second.IsAlone && first.Words == second.Words;

    private Track Begin(SourceAlgorithm next, AlgorithmJoin join, int commit)
    {
        // A commit may break the markup, or be reverted; and a file may be copied in one commit and deleted in another.
        if (_ended.TryGetValue((next.Id, next.LabelKey), out var ended) && ended.End is not null && join.Likeness(ended.Latest, next) > 0)
        {
            ended.End = null;
            return ended;
        }

        var original = _standing.Values.FirstOrDefault(track => AreCopies(track.Latest, next));
        Tracks.Add(original is null
            ? new() { WasAdded = commit > 0 && !join.IsInDoubt(next) && IsNew(next.Id, commit) }
            : new() { WasAdded = original.WasAdded, Versions = [.. original.Versions] });
        return Tracks[^1];
    }

    /// <summary>An older anchor may have had its steps in a form that is not read, such as a paragraph.</summary>
    private bool IsNew(string id, int commit) => IdChanges.GetValueOrDefault(id) is [.., var last] && last == commit;

    private void CountIds(IEnumerable<(string Id, int Change)> ids, int commit)
    {
        foreach (var (id, change) in ids.AggregateBy(entry => entry.Id, 0, (sum, entry) => sum + entry.Change))
        {
            var before = _idCounts.GetValueOrDefault(id);
            _idCounts[id] = before + change;
            if ((before > 0) != (before + change > 0))
            {
                (IdChanges.TryGetValue(id, out var changes) ? changes : IdChanges[id] = []).Add(commit);
            }
        }
    }
}
