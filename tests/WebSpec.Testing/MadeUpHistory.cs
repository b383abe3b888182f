using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Testing;

/// <summary>
/// Makes a spec with a history, from one <see cref="MadeUpSpec"/> outline for each commit. An outline gives only the anchors that its
/// commit adds or changes, each whole. A step goes on from the one before it that has its text, or else its label: <c>2. @boil Boil it.</c>
/// Every other step is new, and every step that does not go on was removed. A subject that begins <c>Editorial:</c> or
/// <c>Normative:</c> gives the commit that kind.
/// </summary>
internal sealed partial class MadeUpHistory(string name, string url)
{
    private readonly List<SpecCommit> _commits = [];
    private readonly List<Dictionary<string, string>> _states = [];
    private int _snapshot = -1;

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<SpecCommit> Commits => _commits;

    /// <summary>Adds a commit.</summary>
    /// <param name="date">As <c>2025-02-26</c>.</param>
    /// <param name="subject">The first line of its message.</param>
    /// <param name="outline">The anchors that it adds or changes.</param>
    /// <param name="removedIds">The anchors that it removes.</param>
    public MadeUpHistory Commit(string date, string subject, string outline, params string[] removedIds)
    {
        var kind = subject.Split(':')[0] switch
        {
            "Editorial" => CommitKind.Editorial,
            "Normative" => CommitKind.Normative,
            _ => CommitKind.Unmarked,
        };
        var id = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(date + subject)))[..40];
        _commits.Add(new(_commits.Count, id, date, subject, kind, $"{url}commit/{id}"));
        var state = _states.LastOrDefault([]).Where(anchor => !removedIds.Contains(anchor.Key)).ToDictionary();
        foreach (var block in AnchorStart().Split(outline).Where(block => !string.IsNullOrWhiteSpace(block)))
        {
            state[block.Trim().TrimStart('#').Split(' ', '\n', '\r', '=')[0]] = block.Trim();
        }

        _states.Add(state);
        return this;
    }

    /// <summary>Takes the snapshot after the commits so far, so that later ones are newer than it. By default it is taken last.</summary>
    public MadeUpHistory Snapshot()
    {
        _snapshot = _commits.Count - 1;
        return this;
    }

    /// <summary>The spec as a commit left it.</summary>
    public Spec SpecAt(int commit) => Parse(commit, Label().Replace(Outline(commit), "$1"));

    /// <summary>A library of this one spec.</summary>
    public SpecLibrary ToLibrary() => new([ToKnownSpec()], []);

    /// <summary>For a library that has other specs too. The history goes through its file format.</summary>
    public KnownSpec ToKnownSpec()
    {
        var (snapshot, history) = ToFiles();
        var spec = SnapshotReader.Read(snapshot);
        return new(spec.Info, new SpecEntry(spec.Info, null, () => spec, null, new TeamHistory("", history).Open));
    }

    /// <summary>The texts of a team's <c>NAME.webspec</c> and <c>NAME.history</c>.</summary>
    public (string Snapshot, string History) ToFiles()
    {
        var current = _snapshot < 0 ? _commits.Count - 1 : _snapshot;
        var history = new HistoryContent(_commits[current]);
        var labelled = _commits.ConvertAll(commit => Parse(commit.Order, Outline(commit.Order)));
        var plain = _commits.ConvertAll(commit => SpecAt(commit.Order));
        var places = plain[..(current + 1)].SelectMany(version => version.Anchors)
            .SelectMany(anchor => anchor.Algorithms.Select((_, list) => (anchor.Id, list))).Distinct();
        foreach (var (id, list) in places)
        {
            var versions = Follow(commit => (At(plain[commit]), At(labelled[commit])), current);
            if (At(plain[current]) is { } today)
            {
                history.Algorithms[today] = versions;
            }
            else
            {
                history.Removed.Add(versions);
            }

            Algorithm? At(Spec version) => version.FindAnchor(id)?.Algorithms.ElementAtOrDefault(list);
        }

        for (var commit = 1; commit <= current; commit++)
        {
            foreach (var id in _states[commit - 1].Keys.Except(_states[commit].Keys).Except(_states[current].Keys))
            {
                history.Removers[id] = _commits[commit];
            }
        }

        var snapshot = SnapshotWriter.Write(plain[current]);
        var header = new HistoryHeader(name, HistoryFormat.FingerprintOf(snapshot)) { CommitUrl = url + "commit/" };
        return (snapshot, HistoryWriter.Write(header, plain[current], history));
    }

    private string Outline(int commit) => string.Join('\n', _states[commit].Values);

    private Spec Parse(int commit, string outline) => MadeUpSpec.Parse(new SpecInfo(name, url) { Date = _commits[commit].Date }, outline);

    private AlgorithmHistory Follow(Func<int, (Algorithm? Plain, Algorithm? Labelled)> at, int current)
    {
        List<(SpecCommit Commit, Algorithm Text, List<Line> Lines)> versions = [];
        var todays = 0;
        SpecCommit? deleter = null;
        foreach (var commit in _commits)
        {
            if (at(commit.Order) is not ({ } text, { } labelled))
            {
                deleter ??= versions.Count > 0 ? commit : null;
                continue;
            }

            deleter = null;
            if (versions is not [.., var last] || !last.Text.Steps.Select(Words).SequenceEqual(text.Steps.Select(Words)))
            {
                versions.Add((commit, text, Join(versions is [.., var before] ? [.. before.Lines] : [], text, labelled, commit)));
            }

            todays = commit.Order <= current ? versions.Count - 1 : todays;
        }

        versions[^1].Lines.ForEach(line => line.RemovedBy = deleter);
        var standing = at(current).Plain is null ? [] : versions[todays].Lines;
        var lineages = versions.SelectMany(version => version.Lines).Distinct()
            .ToDictionary(line => line, line => new StepLineage(standing.IndexOf(line), line.RemovedBy));
        return new([.. versions.Select(each => new AlgorithmVersion(each.Commit, each.Text, each.Lines.ConvertAll(Of)))], todays)
        {
            BeginsWithAddition = versions[0].Commit.Order > 0,
            DeletedBy = deleter,
        };

        StepLineage Of(Line line) => lineages[line];

        static string Words(Step step) => $"{step.Number} {step.Text}";
    }

    private static List<Line> Join(List<Line> open, Algorithm text, Algorithm labelled, SpecCommit commit)
    {
        List<Line> lines = [];
        foreach (var (step, source) in text.Steps.Zip(labelled.Steps))
        {
            var label = source.Text.StartsWith('@') ? source.Text.Split(' ')[0] : null;
            var line = open.Find(old => label is not null && old.Label == label)
                ?? open.Find(old => old.Text == step.Text && (label is null || old.Label is null)) ?? new();
            open.Remove(line);
            (line.Label, line.Text) = (label ?? line.Label, step.Text);
            lines.Add(line);
        }

        open.ForEach(line => line.RemovedBy = commit);
        return lines;
    }

    [GeneratedRegex(@"^(?=[ \t]*#)", RegexOptions.Multiline)]
    private static partial Regex AnchorStart();

    [GeneratedRegex(@"^([ \t]*[\d.]+ )@\w+ ", RegexOptions.Multiline)]
    private static partial Regex Label();

    private sealed class Line
    {
        public string? Label { get; set; }

        public string Text { get; set; } = "";

        public SpecCommit? RemovedBy { get; set; }
    }
}
