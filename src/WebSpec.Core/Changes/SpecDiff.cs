using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Changes;

/// <summary>What became of one list of steps.</summary>
/// <param name="Before">Null where it was added.</param>
/// <param name="After">Null where it was removed.</param>
/// <param name="Steps">Empty unless both versions have the list.</param>
internal sealed record AlgorithmChange(Algorithm? Before, Algorithm? After, IReadOnlyList<StepChange> Steps)
{
    /// <summary>It now stands at another anchor.</summary>
    public bool IsMoved => Before is not null && After is not null && Before.AnchorId != After.AnchorId;
}

/// <summary>Finds which algorithm of one version of a spec is which of another.</summary>
internal sealed class SpecDiff
{
    private const double AlikeUnderOneName = 0.3;
    private const double AlikeUnderAnyName = 0.8;

    private readonly Spec _before;
    private readonly Spec _after;
    private readonly Dictionary<Algorithm, Algorithm> _originOf = [];
    private readonly HashSet<Algorithm> _kept = [];
    private readonly Dictionary<Algorithm, WordBag> _bags = [];

    private SpecDiff(Spec before, Spec after) => (_before, _after) = (before, after);

    /// <summary>In the later version's order, and then those that were removed.</summary>
    public static List<AlgorithmChange> Of(Spec before, Spec after, CancellationToken cancellation = default)
    {
        var diff = new SpecDiff(before, after);
        var owners = before.Anchors.Where(anchor => anchor.Algorithms.Count > 0).ToList();
        owners.ForEach(owner => diff.PairLists(owner.Algorithms, after.FindAnchor(owner.Id)?.Algorithms));
        owners.ForEach(owner => diff.PairLists(owner.Algorithms, after.FindAnchor(owner.Id) is { } now ? after.AlgorithmsOf(now) : null));

        var (old, current) = (owners.SelectMany(owner => owner.Algorithms), after.Anchors.SelectMany(anchor => anchor.Algorithms).ToList());
        diff.Pair(old, current, (one, other) =>
        {
            cancellation.ThrowIfCancellationRequested();
            return diff.WorthUnderNewId(one, other);
        });
        return
        [
            .. current.Select(diff.ChangeOf).Where(change => change.Before is null || change.IsMoved || change.Steps.Count > 0),
            .. old.Except(diff._kept).Select(algorithm => new AlgorithmChange(algorithm, null, [])),
        ];
    }

    private AlgorithmChange ChangeOf(Algorithm after) =>
        _originOf.TryGetValue(after, out var before) ? new(before, after, StepDiff.Of(before, after)) : new(null, after, []);

    private void PairLists(IReadOnlyList<Algorithm> before, IReadOnlyList<Algorithm>? after) => Pair(before, after ?? [], (one, other) =>
        before.Count == 1 && after!.Count == 1 ? 1
        : one.Label == other.Label && one.Label.Length > 0 ? 1 + Likeness(one, other)
        : Likeness(one, other) is >= AlikeUnderOneName and var likeness ? likeness
        : 0);

    private void Pair(IEnumerable<Algorithm> before, IEnumerable<Algorithm> after, Func<Algorithm, Algorithm, double> worth)
    {
        foreach (var (one, other) in Sequences.BestFirst(before.Except(_kept), after.Where(list => !_originOf.ContainsKey(list)), worth))
        {
            _originOf[other] = one;
            _kept.Add(one);
        }
    }

    // Many short algorithms differ in one word, so their text alone shows nothing.
    private double WorthUnderNewId(Algorithm before, Algorithm after)
    {
        var title = _before.FindAnchor(before.AnchorId)!.Title;
        var hasSameTitle = title.Length > 0 && title == _after.FindAnchor(after.AnchorId)!.Title;
        var likeness = hasSameTitle || Math.Min(before.Steps.Count, after.Steps.Count) > 2 ? Likeness(before, after) : 0;
        return likeness >= (hasSameTitle ? AlikeUnderOneName : AlikeUnderAnyName) ? likeness + (hasSameTitle ? 1 : 0) : 0;
    }

    // Equal words in another order must lose to the very same text.
    private double Likeness(Algorithm before, Algorithm after) =>
        before.Steps.Select(step => step.Text).SequenceEqual(after.Steps.Select(step => step.Text))
            ? 1.5
            : BagOf(before).LikenessTo(BagOf(after));

    private WordBag BagOf(Algorithm algorithm) => _bags.TryGetValue(algorithm, out var bag) ? bag : _bags[algorithm] = new(algorithm.Steps);
}
