using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.History.Following;

namespace WebSpec.Extraction.History.Joining;

/// <summary>Turns a track into the history of one of a snapshot's algorithms.</summary>
internal sealed class TrackHistories(IReadOnlyList<SpecCommit> commits, PointerTexts pointers)
{
    /// <param name="track">The track.</param>
    /// <param name="current">The index of the version that the snapshot has, or of the last.</param>
    /// <param name="today">The snapshot's algorithm. Null for one that was deleted before.</param>
    public AlgorithmHistory Of(Track track, int current, Algorithm? today)
    {
        var deleter = track is { WasDeleted: true, End: { } end } ? commits[end] : null;
        var lines = LinesOf(track, deleter);
        foreach (var (index, line) in today is null ? [] : lines[current].Index())
        {
            line.Step = index;
            line.Wordings[current].Text = today!.Steps[index];
        }

        var (id, label) = (today?.AnchorId ?? track.Latest.Id, today?.Label ?? track.Latest.Label);
        var versions = track.Versions.Select((version, index) =>
        {
            var steps = version.Text.Steps.Zip(lines[index], (step, line) => Numbered(line.Wordings[index], step)).ToArray();
            var text = today is not null && index == current ? today : new(id, label, steps) { IsSentence = version.Text.IsSentence };
            return new AlgorithmVersion(commits[version.Commit], text, Array.ConvertAll(lines[index], line => line.Lineage));
        });
        return new([.. versions], current) { BeginsWithAddition = track.WasAdded, DeletedBy = deleter };
    }

    /// <summary>The line of descent of each step of each version.</summary>
    private List<Line[]> LinesOf(Track track, SpecCommit? deleter)
    {
        List<Line[]> lines = [];
        foreach (var (index, version) in track.Versions.Index())
        {
            var next = new Line[version.Text.Steps.Length];
            foreach (var (old, successor) in version.Successors.Index())
            {
                if (successor >= 0)
                {
                    next[successor] = lines[^1][old];
                }
                else if (successor == StepJoin.Removed)
                {
                    lines[^1][old].RemovedBy = commits[version.Commit];
                }
            }

            foreach (var (position, step) in version.Text.Steps.Index())
            {
                (next[position] ??= new()).Add(index, step);
            }

            lines.Add(next);
        }

        Array.ForEach(lines[^1], line => line.RemovedBy = deleter);
        return lines;
    }

    private Step Numbered(Wording wording, Step source)
    {
        var step = wording.Text = pointers.Filled(wording.Text);
        return step.Number == source.Number
            ? step
            : new(source.Number, step.Text) { LeadLength = step.LeadLength, Marks = step.Marks, Branch = step.Branch };
    }

    /// <summary>The versions in which a step has the same words share one text: the snapshot's, or else the latest.</summary>
    private sealed class Wording(Step text)
    {
        public Step Text { get; set; } = text;
    }

    private sealed class Line
    {
        private readonly Dictionary<string, Wording> _byWords = [];
        private Step? _last;

        public int Step { get; set; } = -1;

        public SpecCommit? RemovedBy { get; set; }

        /// <summary>By the index of the version.</summary>
        public Dictionary<int, Wording> Wordings { get; } = [];

        public StepLineage Lineage => field ??= new(Step, RemovedBy);

        public void Add(int version, Step step)
        {
            var wording = step == _last ? Wordings[version - 1]
                : _byWords.TryGetValue(StepWords.KeyOf(step.Text), out var known) ? known
                : _byWords[StepWords.KeyOf(step.Text)] = new(step);
            (Wordings[version], wording.Text, _last) = (wording, step, step);
        }
    }
}
