using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Changes;

/// <summary>Finds which step of one version of an algorithm is which of another.</summary>
internal sealed class StepDiff
{
    private const double AlikeInPlace = 0.4;
    private const double AlikeElsewhere = 0.7;

    /// <summary>Below this weight a text, such as "Return.", does not tell which step it is.</summary>
    private const double Telling = 3;

    private readonly Version _before;
    private readonly Version _after;
    private readonly Dictionary<int, int> _originOf = [];
    private readonly HashSet<int> _kept = [];
    private readonly HashSet<int> _reordered = [];

    private StepDiff(Algorithm before, Algorithm after) => (_before, _after) = (new Version(before), new Version(after));

    private IEnumerable<int> Removed => Enumerable.Range(0, _before.Count).Where(step => !_kept.Contains(step));

    private IEnumerable<int> Added => Enumerable.Range(0, _after.Count).Where(step => !_originOf.ContainsKey(step));

    /// <summary>In the later version's order, with each removed step where it stood.</summary>
    public static List<StepChange> Of(Algorithm before, Algorithm after)
    {
        if (before.Steps.Select(Whole).SequenceEqual(after.Steps.Select(Whole)))
        {
            return [];
        }

        var diff = new StepDiff(before, after);
        diff.Pair(Sequences.InOrder(before.Steps.Count, after.Steps.Count, diff.WorthInPlace), reordered: false);

        // A substep that says little goes where its parent went, so each round may settle one more level.
        while (Sequences.BestFirst(diff.Removed, diff.Added, diff.WorthElsewhere) is [_, ..] moved)
        {
            diff.Pair(moved, reordered: true);
        }

        return [.. diff.Changes()];

        static (string, string, string) Whole(Step step) => (step.Number, step.Branch, step.Text);
    }

    private void Pair(List<(int Before, int After)> pairs, bool reordered)
    {
        foreach (var (before, after) in pairs)
        {
            _originOf[after] = before;
            _kept.Add(before);
        }

        _reordered.UnionWith(reordered ? pairs.Select(pair => pair.After) : []);
    }

    private double Likeness(int before, int after)
    {
        if (_before.Keys[before] == _after.Keys[after])
        {
            return 2;
        }

        // A text that each version has once is that step, and no rewording of a neighbour.
        return HasTwin(_before.Keys[before]) || HasTwin(_after.Keys[after]) ? 0 : _before.Bags[before].LikenessTo(_after.Bags[after]);

        bool HasTwin(string key) => _before.Unique.Contains(key) && _after.Unique.Contains(key);
    }

    private double WorthInPlace(int before, int after)
    {
        var likeness = Likeness(before, after);
        if (likeness < AlikeInPlace)
        {
            return 0;
        }

        var (parent, newParent) = (_before.Tree.ParentOf(before), _after.Tree.ParentOf(after));
        var parents = parent < 0 || newParent < 0 ? (parent == newParent ? 2 : 0) : Likeness(parent, newParent);
        return likeness + (0.1 * parents) + (0.01 * Math.Min(_after.Bags[after].Weight, 10));
    }

    private double WorthElsewhere(int before, int after)
    {
        var likeness = Likeness(before, after);
        var followsParent = _after.Tree.ParentOf(after) is var parent && _reordered.Contains(parent)
            && _originOf[parent] == _before.Tree.ParentOf(before);
        var isTelling = _after.Bags[after].Weight >= Telling || (_before.Unique.Contains(_after.Keys[after]) && likeness > 1);
        return followsParent ? (likeness >= AlikeInPlace ? likeness + 1 : 0) : isTelling && likeness >= AlikeElsewhere ? likeness : 0;
    }

    private IEnumerable<StepChange> Changes()
    {
        var (old, now) = (_before.Tree.Algorithm.Steps, _after.Tree.Algorithm.Steps);
        var removed = new Queue<int>(Removed);
        var nextInPlace = new int[now.Count + 1];
        nextInPlace[now.Count] = old.Count;
        for (var step = now.Count - 1; step >= 0; step--)
        {
            nextInPlace[step] = _originOf.TryGetValue(step, out var origin) && !_reordered.Contains(step) ? origin : nextInPlace[step + 1];
        }

        for (var step = 0; step <= now.Count; step++)
        {
            while (removed.Count > 0 && removed.Peek() < nextInPlace[step])
            {
                yield return new StepChange(StepChangeKind.Removed, old[removed.Dequeue()], null);
            }

            if (step < now.Count && ChangeOf(step) is { } change)
            {
                yield return change;
            }
        }
    }

    private StepChange? ChangeOf(int step)
    {
        var after = _after.Tree.Algorithm.Steps[step];
        if (!_originOf.TryGetValue(step, out var origin))
        {
            return new(StepChangeKind.Added, null, after);
        }

        var before = _before.Tree.Algorithm.Steps[origin];
        var kind = _before.Keys[origin] == _after.Keys[step] ? StepChangeKind.Moved : StepChangeKind.Reworded;
        var change = new StepChange(kind, before, after) { IsReordered = _reordered.Contains(step) };
        return kind == StepChangeKind.Reworded || change.IsReordered || before.Number != after.Number ? change : null;
    }

    private sealed class Version
    {
        public Version(Algorithm algorithm)
        {
            Tree = StepTree.Of(algorithm);
            Keys = [.. algorithm.Steps.Select(step => WordDiff.KeyOf(StepChange.TextOf(step)))];
            Bags = [.. algorithm.Steps.Select(step => new WordBag([step]))];
            Unique = [.. Keys.GroupBy(key => key).Where(same => same.Count() == 1).Select(same => same.Key)];
        }

        public StepTree Tree { get; }

        public string[] Keys { get; }

        public WordBag[] Bags { get; }

        public HashSet<string> Unique { get; }

        public int Count => Keys.Length;
    }
}
