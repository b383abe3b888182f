using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.History.Following;

namespace WebSpec.Extraction.History.Joining;

/// <summary>Finds the commit that a snapshot was rendered from, and the track of each of its algorithms.</summary>
internal sealed class SnapshotJoin
{
    private readonly Timeline _timeline;
    private readonly Spec _snapshot;
    private readonly IReadOnlyList<SpecCommit> _commits;
    private readonly List<(Algorithm Algorithm, SourceAlgorithm Text)> _algorithms;

    private SnapshotJoin(Timeline timeline, Spec snapshot, IReadOnlyList<SpecCommit> commits)
    {
        (_timeline, _snapshot, _commits) = (timeline, snapshot, commits);
        _algorithms =
        [
            .. from anchor in snapshot.Anchors.OrderBy(anchor => anchor.Id, StringComparer.Ordinal)
               from algorithm in anchor.Algorithms
               select (algorithm, new SourceAlgorithm(anchor.Id, anchor.BareTitle.Trim(), algorithm.Label, [.. algorithm.Steps])
               {
                   IsAlone = anchor.Algorithms.Count(other => other.Label == algorithm.Label) == 1,
               }),
        ];
    }

    public static HistoryContent Of(Timeline timeline, Spec snapshot, IReadOnlyList<SpecCommit> commits)
    {
        var join = new SnapshotJoin(timeline, snapshot, commits);
        return join.ContentAt(join.FindCommit());
    }

    /// <summary>The commit that the page names, else the one that has most of its algorithms word for word.</summary>
    private int FindCommit()
    {
        if (_commits.FirstOrDefault(IsNamedByPage) is { } named)
        {
            return named.Order;
        }

        var texts = _algorithms.Select(entry => entry.Text.Words).ToHashSet();
        var gains = new int[_commits.Count + 1];
        foreach (var track in _timeline.Tracks)
        {
            foreach (var (index, version) in track.Versions.Index().Where(version => texts.Contains(version.Item.Text.Words)))
            {
                gains[version.Commit]++;
                gains[index + 1 < track.Versions.Count ? track.Versions[index + 1].Commit : track.End ?? _commits.Count]--;
            }
        }

        // Of equal ones the last that is no later than the page, or the first.
        var (best, most, matches) = (0, 0, 0);
        foreach (var commit in _commits)
        {
            matches += gains[commit.Order];
            var isInTime = _snapshot.Info.Date.Length == 0 || string.CompareOrdinal(commit.Date, _snapshot.Info.Date) <= 0;
            (best, most) = matches > most || (matches == most && isInTime) ? (commit.Order, matches) : (best, most);
        }

        return best;
    }

    private bool IsNamedByPage(SpecCommit commit) =>
        _snapshot.Info.Revision.Length >= commit.ShortId.Length && commit.Id.StartsWith(_snapshot.Info.Revision, StringComparison.Ordinal);

    private HistoryContent ContentAt(int commit)
    {
        var standing = _timeline.Tracks.Where(track => track.VersionAt(commit) >= 0)
            .Select(track => (Track: track, track.Versions[track.VersionAt(commit)].Text)).ToList();
        var (byWords, byId) = (standing.ToLookup(entry => entry.Text.Words), standing.ToLookup(entry => entry.Text.Id));
        var byNumbers = standing.ToLookup(entry => NumbersOf(entry.Text));

        // Where the page may be newer than every commit, a difference may be a change that the history lacks.
        var isExact = commit == _commits.Count - 1 && !IsNamedByPage(_commits[commit]);
        var pointers = new PointerTexts(_snapshot);
        List<(Algorithm Algorithm, Track Track)> joined = [];
        foreach (var (algorithm, text) in _algorithms)
        {
            var found = Choose(text, [.. byWords[text.Words]])
                ?? Choose(text, [.. byId[text.Id].Where(entry => IsRendering(entry.Text, text, isExact))])
                ?? Choose(text, [.. byNumbers[NumbersOf(text)].Where(entry => IsRendering(entry.Text, text, isExact: true))]);
            if (found is not null)
            {
                joined.Add((algorithm, found));
                pointers.Learn(found.Versions[found.VersionAt(commit)].Text.Steps, algorithm.Steps);
            }
        }

        var content = new HistoryContent(_commits[commit]);
        var histories = new TrackHistories(_commits, pointers);
        joined.ForEach(entry =>
            content.Algorithms[entry.Algorithm] = histories.Of(entry.Track, entry.Track.VersionAt(commit), entry.Algorithm));
        AddRemoved(content, commit, histories, standing.Select(entry => (entry.Text.Id, entry.Text.Words)).ToHashSet());
        return content;
    }

    private void AddRemoved(HistoryContent content, int commit, TrackHistories histories, HashSet<(string, string)> standing)
    {
        foreach (var (id, changes) in _timeline.IdChanges)
        {
            if (changes.FindLastIndex(change => change <= commit) is var last && last % 2 == 1 && _snapshot.FindAnchor(id) is null)
            {
                content.Removers[id] = _commits[changes[last]];
            }
        }

        content.Removed.AddRange(
            from track in _timeline.Tracks
            where track.WasDeleted && track.End <= commit && !standing.Contains((track.Latest.Id, track.Latest.Words))
            select histories.Of(track, track.Versions.Count - 1, null));
    }

    private static string NumbersOf(SourceAlgorithm text) => string.Join(' ', text.Steps.Select(step => step.Number));

    /// <summary>Among algorithms with the snapshot's text, the one that its names single out.</summary>
    private static Track? Choose(SourceAlgorithm text, List<(Track Track, SourceAlgorithm Text)> candidates)
    {
        var best = candidates
            .GroupBy(entry => (entry.Text.Id == text.Id, entry.Text.LabelKey == text.LabelKey, entry.Text.Title == text.Title))
            .MaxBy(rank => rank.Key)?.ToList() ?? [];

        // Several will do if their pasts are the same too.
        return best.Count > 0 && best.TrueForAll(entry => Past(entry.Track).SequenceEqual(Past(best[0].Track))) ? best[0].Track : null;

        static IEnumerable<(int, string)> Past(Track track) => track.Versions.Select(version => (version.Commit, version.Text.Words));
    }

    /// <summary>Whether a source's steps are a page's, but for pointers and, unless exact, small differences of rendering.</summary>
    private static bool IsRendering(SourceAlgorithm source, SourceAlgorithm page, bool isExact) =>
        source.Steps.Length == page.Steps.Length && source.Steps.Zip(page.Steps).All(pair => pair.First.Number == pair.Second.Number
            && (PointerTexts.Fits(pair.First.Text, pair.Second.Text)
                || (!isExact && new StepWords(pair.First).Likeness(new(pair.Second)) >= JoiningThresholds.Rewording)));
}
