namespace WebSpec.Core.Snapshots;

/// <summary>One spec's snapshot. Safe to share between threads; an id always gives the same <see cref="Anchor"/> instance.</summary>
internal sealed class Spec
{
    private readonly IReadOnlyList<Anchor> _anchors;
    private readonly Dictionary<string, Anchor> _byId;

    /// <summary>Makes a spec of anchors that are in document order and have distinct ids.</summary>
    public Spec(SpecInfo info, IReadOnlyList<Anchor> anchors)
    {
        Info = info;
        _anchors = anchors;
        _byId = anchors.ToDictionary(anchor => anchor.Id, StringComparer.Ordinal);
    }

    public SpecInfo Info { get; }

    /// <summary>Every anchor, in document order.</summary>
    public IEnumerable<Anchor> Anchors => _anchors;

    public Anchor? FindAnchor(string id) => _byId.TryGetValue(id, out var anchor) ? anchor : null;

    /// <summary>The anchor itself, or its successor if it is an old id.</summary>
    public Anchor Current(Anchor anchor) => anchor.CurrentId is { } id ? FindAnchor(id) ?? anchor : anchor;

    /// <summary>The lists of steps that a citation of this anchor means.</summary>
    public IReadOnlyList<Algorithm> AlgorithmsOf(Anchor anchor)
    {
        anchor = Current(anchor);
        return anchor.StepsFrom.Count == 0
            ? anchor.Algorithms
            : [.. anchor.Algorithms.Concat(anchor.StepsFrom.SelectMany(id => FindAnchor(id)?.Algorithms ?? [])).Distinct()];
    }

    /// <summary>The subsections and definitions directly within a section, in document order.</summary>
    public IEnumerable<Anchor> ChildrenOf(Anchor section) => _anchors.Where(anchor => anchor.ParentId == section.Id);

    public string UrlOf(Anchor anchor) => $"{Info.Url}{anchor.Page}#{anchor.Id}";
}
