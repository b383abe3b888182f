using System.Collections.Concurrent;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Records;

/// <summary>A spec's anchors, with an earlier text in place of some of its lists of steps.</summary>
internal sealed class ReplacedLists(IAnchorTable today, IReadOnlyDictionary<Algorithm, Algorithm> earlier) : IAnchorTable
{
    private readonly ConcurrentDictionary<int, Anchor> _anchors = new();

    public int Count => today.Count;

    public bool HasPages => today.HasPages;

    public Anchor this[int position] => today[position] is var anchor && anchor.Algorithms.Any(earlier.ContainsKey)
        ? _anchors.GetOrAdd(position, _ => anchor with { Algorithms = [.. anchor.Algorithms.Select(Replaced)] })
        : anchor;

    public static Spec In(Spec spec, IReadOnlyDictionary<Algorithm, Algorithm> earlier) =>
        new(spec.Info, new ReplacedLists(spec.Table, earlier));

    public int PositionOf(string id) => today.PositionOf(id);

    public string IdAt(int position) => today.IdAt(position);

    public AnchorKind KindAt(int position) => today.KindAt(position);

    public string? ParentIdAt(int position) => today.ParentIdAt(position);

    public bool HasPage(string page) => today.HasPage(page);

    private Algorithm Replaced(Algorithm list) => earlier.TryGetValue(list, out var old)
        ? new(list.AnchorId, old.Label, old.Steps) { IsSentence = old.IsSentence }
        : list;
}
