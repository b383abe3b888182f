using WebSpec.Core.History;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.References;

/// <summary>One spec of a library, loaded when it is first needed.</summary>
internal sealed class SpecEntry
{
    private readonly Lazy<Spec> _spec;
    private readonly Lazy<SpecIndex> _index;
    private readonly Lazy<ISpecHistory?> _history;

    public SpecEntry(
        SpecInfo info, string? path, Func<Spec> load, Func<SpecIndex>? loadIndex = null, Func<Spec, ISpecHistory?>? loadHistory = null)
    {
        Info = info;
        Path = path;
        _spec = new(load);
        _index = new(loadIndex ?? (() => SpecIndex.Of(Spec)));
        _history = new(() => loadHistory?.Invoke(Spec));
    }

    public SpecInfo Info { get; }

    /// <summary>The team's snapshot file, or null for a bundled spec.</summary>
    public string? Path { get; }

    public bool IsBundled => Path is null;

    public bool IsLoaded => _spec.IsValueCreated;

    public Spec Spec => _spec.Value;

    public SpecIndex Index => _index.Value;

    public ISpecHistory? History => _history.Value;

    public bool IsHistoryLoaded => _history.IsValueCreated;
}
