namespace WebSpec.Core.Snapshots;

/// <summary>One spec's snapshot. Safe to share between threads; an id always gives the same <see cref="Anchor"/> instance.</summary>
internal sealed class Spec(SpecInfo info, IAnchorTable table)
{
    private Dictionary<string, List<int>>? _children;
    private SpecText? _text;

    /// <summary>Makes a spec of anchors that are in document order and have distinct ids.</summary>
    public Spec(SpecInfo info, IReadOnlyList<Anchor> anchors)
        : this(info, new AnchorList(anchors))
    {
    }

    public SpecInfo Info { get; } = info;

    public IAnchorTable Table { get; } = table;

    /// <summary>Reads the stored <see cref="SpecText"/> of a snapshot that has no prose.</summary>
    public Func<byte[]>? ReadText { get; init; }

    /// <summary>Loaded when it is first asked for, so ask only for a comment that may quote it.</summary>
    public SpecText Text => LazyInitializer.EnsureInitialized(ref _text, () => new SpecText(this, ReadText?.Invoke()))!;

    public bool IsTextLoaded => _text is not null;

    /// <summary>
    /// Every anchor, in document order; a snapshot file keeps those that are only an id for last.
    /// This parses and keeps the whole spec, so prefer <see cref="Ids"/> or <see cref="DefinedIds"/> where ids will do.
    /// </summary>
    public IEnumerable<Anchor> Anchors
    {
        get
        {
            for (var position = 0; position < Table.Count; position++)
            {
                yield return Table[position];
            }
        }
    }

    /// <summary>Every id. Nothing is parsed or kept.</summary>
    public IEnumerable<string> Ids => IdsOf(includePlain: true);

    /// <summary>The ids of all but the plain anchors. Nothing is parsed or kept.</summary>
    public IEnumerable<string> DefinedIds => IdsOf(includePlain: false);

    public Anchor? FindAnchor(string id) => Table.PositionOf(id) is >= 0 and var position ? Table[position] : null;

    /// <summary>The anchor itself, or its successor if it is an old id.</summary>
    public Anchor Current(Anchor anchor) => anchor.CurrentId is { } id ? FindAnchor(id) ?? anchor : anchor;

    /// <summary>The lists of steps that a citation of this anchor means.</summary>
    public IReadOnlyList<Algorithm> AlgorithmsOf(Anchor anchor)
    {
        anchor = Current(anchor);
        if (anchor.StepsFrom.Count == 0)
        {
            return anchor.Algorithms;
        }

        var algorithms = new List<Algorithm>(anchor.Algorithms);
        foreach (var id in anchor.StepsFrom)
        {
            foreach (var algorithm in FindAnchor(id)?.Algorithms ?? [])
            {
                if (!algorithms.Contains(algorithm))
                {
                    algorithms.Add(algorithm);
                }
            }
        }

        return algorithms;
    }

    /// <summary>The subsections and definitions directly within a section, in document order.</summary>
    public IEnumerable<Anchor> ChildrenOf(Anchor section)
    {
        if (LazyInitializer.EnsureInitialized(ref _children, IndexChildren)!.TryGetValue(section.Id, out var positions))
        {
            foreach (var position in positions)
            {
                yield return Table[position];
            }
        }
    }

    /// <summary>Whether an anchor, or one directly within it, has numbered steps.</summary>
    public bool HasStepsAt(Anchor anchor) =>
        AlgorithmsOf(anchor).Concat(ChildrenOf(anchor).SelectMany(child => child.Algorithms)).Any(algorithm => !algorithm.IsSentence);

    public string UrlOf(Anchor anchor) => $"{Info.Url}{anchor.Page}#{anchor.Fragment}";

    private IEnumerable<string> IdsOf(bool includePlain)
    {
        for (var position = 0; position < Table.Count; position++)
        {
            if (includePlain || Table.KindAt(position) != AnchorKind.Plain)
            {
                yield return Table.IdAt(position);
            }
        }
    }

    private Dictionary<string, List<int>> IndexChildren()
    {
        var children = new Dictionary<string, List<int>>(StringComparer.Ordinal);
        for (var position = 0; position < Table.Count; position++)
        {
            if (Table.ParentIdAt(position) is { } parent)
            {
                if (!children.TryGetValue(parent, out var positions))
                {
                    children[parent] = positions = [];
                }

                positions.Add(position);
            }
        }

        return children;
    }
}
