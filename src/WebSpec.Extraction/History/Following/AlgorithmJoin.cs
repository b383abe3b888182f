namespace WebSpec.Extraction.History.Following;

/// <summary>Finds which of the algorithms that a commit wrote is which of those that it replaced.</summary>
internal sealed class AlgorithmJoin
{
    private readonly List<SourceAlgorithm> _gone;
    private readonly List<SourceAlgorithm> _come;
    private readonly Dictionary<SourceAlgorithm, HashSet<uint>> _words = [];

    /// <summary>The surest evidence is used first: names and words, then names, then words.</summary>
    public AlgorithmJoin(IEnumerable<SourceAlgorithm> gone, IEnumerable<SourceAlgorithm> come)
    {
        (_gone, _come) = ([.. gone], [.. come]);
        PairBy(list => (list.Id, list.LabelKey, list.Words), inOrder: true);
        PairBy(list => list.IsAlone ? (list.Id, list.LabelKey, "") : null);
        PairBy(list => list.Title.Length > 0 ? (list.Title, list.LabelKey, list.Words) : null);
        PairBy(list => (list.Id, "", list.Words), inOrder: true);
        PairBy(list => IsDistinctive(list) ? ("", "", list.Words) : null);
        PairBy(list => list.IsAlone && list.Title.Length > 0 && list.Label.Length > 0 ? (list.Title, list.LabelKey, "") : null);
        PairAlike();
    }

    /// <summary>The old algorithm of each new one that has one.</summary>
    public Dictionary<SourceAlgorithm, SourceAlgorithm> Predecessors { get; } = [];

    /// <summary>The old algorithms that no new one goes on from.</summary>
    public IReadOnlyList<SourceAlgorithm> Ended => _gone;

    /// <summary>Whether a leftover algorithm has a like one on the other side, so that it may be neither deleted nor new.</summary>
    public bool IsInDoubt(SourceAlgorithm list) => (_gone.Contains(list) ? _come : _gone).Exists(other => Likeness(list, other) > 0);

    /// <summary>The share of words in common, or 0 where that is too low to make one the other.</summary>
    public double Likeness(SourceAlgorithm first, SourceAlgorithm second)
    {
        var isNamedAlike = first.Id == second.Id || (first.Title.Length > 0 && first.Title == second.Title);
        var (mine, theirs) = (WordsOf(first), WordsOf(second));
        var least = isNamedAlike ? JoiningThresholds.SameAnchor : JoiningThresholds.OtherAnchor;
        if ((!isNamedAlike && !(IsDistinctive(first) && IsDistinctive(second)))
            || 2.0 * Math.Min(mine.Count, theirs.Count) < least * (mine.Count + theirs.Count))
        {
            return 0;
        }

        var share = 2.0 * mine.Count(theirs.Contains) / Math.Max(1, mine.Count + theirs.Count);
        return share < least ? 0 : share + (isNamedAlike ? 1 : 0);
    }

    private bool IsDistinctive(SourceAlgorithm list) => WordsOf(list).Count >= JoiningThresholds.FewestWords;

    private HashSet<uint> WordsOf(SourceAlgorithm list) => _words.TryGetValue(list, out var known)
        ? known
        : _words[list] = [.. list.Steps.SelectMany(step => new StepWords(step).Hashes)];

    /// <summary>Pairs the algorithms that alone have a key on both sides, or, in order, all that have it.</summary>
    private void PairBy(Func<SourceAlgorithm, (string, string, string)?> keyOf, bool inOrder = false)
    {
        if (_gone.Count == 0 || _come.Count == 0)
        {
            return;
        }

        var olds = _gone.ToLookup(keyOf);
        foreach (var same in _come.GroupBy(keyOf).Where(same => same.Key is not null))
        {
            // Copies of one algorithm in two files count as one.
            var isSingle = same.Count() == 1 && olds[same.Key].DistinctBy(old => (old.Id, old.LabelKey, old.Words)).Count() == 1;
            foreach (var (next, old) in inOrder || isSingle ? same.Zip(olds[same.Key]) : [])
            {
                Predecessors[next] = old;
            }
        }

        DropPaired();
    }

    private void PairAlike()
    {
        var candidates = _gone.SelectMany(old => _come.Select(next => (Old: old, New: next, Likeness: Likeness(old, next))))
            .Where(candidate => candidate.Likeness > 0).OrderByDescending(candidate => candidate.Likeness).ToList();
        var (byOld, byNew) = (candidates.ToLookup(candidate => candidate.Old), candidates.ToLookup(candidate => candidate.New));
        HashSet<SourceAlgorithm> taken = [];
        foreach (var (old, next, likeness) in candidates.Where(IsOpen))
        {
            if (byOld[old].Concat(byNew[next]).Count(rival => IsOpen(rival) && rival.Likeness > likeness - JoiningThresholds.Margin) == 2)
            {
                Predecessors[next] = old;
                taken.UnionWith([old, next]);
            }
        }

        DropPaired();

        bool IsOpen((SourceAlgorithm Old, SourceAlgorithm New, double) pair) => !taken.Contains(pair.Old) && !taken.Contains(pair.New);
    }

    private void DropPaired()
    {
        _come.RemoveAll(Predecessors.ContainsKey);
        _gone.RemoveAll(Predecessors.Values.ToHashSet().Contains);
    }
}
