using WebSpec.Core.History;
using WebSpec.Core.Records;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.References;

/// <summary>An algorithm, and how many of some quotes are among its steps.</summary>
internal sealed record QuotedAlgorithm(Spec Spec, Algorithm Algorithm, int Hits);

/// <summary>The specs in effect: the bundled ones and a team's own. Immutable, and safe to share between threads.</summary>
internal sealed class SpecLibrary
{
    private const int MaxQuoted = 8;

    private readonly IReadOnlyList<KnownSpec> _specs;
    private readonly ReferenceResolver _resolver;

    public SpecLibrary(IReadOnlyList<KnownSpec> specs, IReadOnlyList<SnapshotProblem> problems)
    {
        _specs = specs;
        _resolver = new(specs);
        Problems = problems;
        List<SpecEntry> entries = [];
        List<SpecInfo> missing = [];
        foreach (var spec in specs)
        {
            if (spec.Entry is { } entry)
            {
                entries.Add(entry);
            }
            else
            {
                missing.Add(spec.Info);
            }
        }

        Entries = entries;
        Missing = missing;
    }

    private SpecLibrary(SpecLibrary same) =>
        (_specs, _resolver, Entries, Missing, Problems) = (same._specs, same._resolver, same.Entries, same.Missing, same.Problems);

    public IReadOnlyList<SpecEntry> Entries { get; }

    /// <summary>Specs that are known and cannot be checked: this build had no source for them, or their file is damaged.</summary>
    public IReadOnlyList<SpecInfo> Missing { get; }

    /// <summary>The team's files that cannot be used.</summary>
    public IReadOnlyList<SnapshotProblem> Problems { get; }

    /// <summary>What the team has reviewed, where it keeps a record.</summary>
    public ReviewRecord? Record { get; private init; }

    /// <summary>The specs for which another version stands in. The record says nothing of those.</summary>
    private IReadOnlyList<string> Pinned { get; init; } = [];

    public static SpecLibrary Of(params Spec[] specs) =>
        new([.. specs.Select(spec => new KnownSpec(spec.Info, new SpecEntry(spec.Info, null, () => spec)))], []);

    /// <summary>Finds a spec by its name, in any letter case.</summary>
    public SpecEntry? Find(string name) => _resolver.Find(name)?.Entry;

    /// <summary>Finds what is known of a spec, in effect or missing, by its name or one of its addresses.</summary>
    public KnownSpec? FindKnown(string nameOrUrl) =>
        _resolver.Find(nameOrUrl) ?? _resolver.FindAt(nameOrUrl) ?? _resolver.Holding(SpecDirectory.Default.Find(nameOrUrl));

    /// <summary>Follows a URL or <c>SPEC#anchor</c>, taken exactly as given. Without a page or fragment, no spec is loaded.</summary>
    public Reference Resolve(string urlOrSpecHashAnchor) => _resolver.Resolve(urlOrSpecHashAnchor);

    /// <summary>Null where the spec has none. The first call for a spec loads it, so ask only for a comment that has drifted.</summary>
    public ISpecHistory? HistoryOf(Spec spec) =>
        Find(spec.Info.Name) is { IsLoaded: true } entry && entry.Spec == spec ? entry.History : null;

    public bool IsWatched(Spec spec) => Record is not null && !Pinned.Contains(spec.Info.Name);

    public SpecLibrary With(ReviewRecord record) => new(this) { Record = record };

    /// <summary>The same specs, with another version of one.</summary>
    public SpecLibrary Pinning(Spec version)
    {
        var own = new KnownSpec(version.Info, new SpecEntry(version.Info, null, () => version));
        var others = _specs.ToLookup(other => other.HasName(version.Info.Name) || other.HasUrl(version.Info.Url));
        return new([.. others[false], others[true].Aggregate(own, (merged, other) => merged.Overriding(other))], [])
        {
            Record = Record,
            Pinned = [.. Pinned, version.Info.Name],
        };
    }

    /// <inheritdoc cref="With(IEnumerable{TeamSnapshot}, IEnumerable{TeamHistory})"/>
    public SpecLibrary With(IEnumerable<(string Path, string Text)> files) =>
        With(files.Select(file => TeamSnapshot.Read(file.Path, file.Text)));

    /// <summary>
    /// Adds a team's snapshot files. Each overrides the bundled spec that has its name or address, even where it is damaged:
    /// the team pinned another text, and checking against the bundled one would give false warnings.
    /// </summary>
    /// <param name="files">The snapshots.</param>
    /// <param name="histories">The history files of the same folders. Each belongs to the snapshot of its file name.</param>
    public SpecLibrary With(IEnumerable<TeamSnapshot> files, IEnumerable<TeamHistory>? histories = null)
    {
        List<KnownSpec> specs = [.. _specs];
        List<SnapshotProblem> problems = [.. Problems];
        List<TeamSnapshot> taken = [];
        foreach (var file in files.OrderBy(file => file.Entry is null).ThenBy(file => file.Path, StringComparer.Ordinal))
        {
            if (taken.Exists(other => other.Path == file.Path))
            {
                continue;
            }

            var spec = new KnownSpec(file.Info, EntryOf(file, histories ?? [], problems));
            var rival = taken.Find(other => spec.HasName(other.Info.Name) || WebAddress.AreSame(other.Info.Url, file.Info.Url));
            if (file.Problem is not null || rival is not null)
            {
                problems.Add(file.Problem ?? new(file.Path, 1, $"{rival!.Path} has the same name or address, and is used instead."));
            }

            taken.Add(file);
            if (rival is null)
            {
                var overridden = specs.FindAll(other =>
                    other.Entry?.Path is null && (other.HasName(file.Info.Name) || other.HasUrl(file.Info.Url)));
                specs.RemoveAll(overridden.Contains);
                specs.Add(overridden.Aggregate(spec, (merged, other) => merged.Overriding(other)));
            }
        }

        return taken.Count == 0 ? this : new(specs, problems) { Record = Record };
    }

    /// <summary>The specs that define an id. Only those are loaded, one by one.</summary>
    public IEnumerable<(Spec Spec, Anchor Anchor)> FindElsewhere(string id)
    {
        foreach (var entry in Entries)
        {
            if (entry.Index.MayDefine(id) && entry.Spec.FindAnchor(id) is { } anchor)
            {
                yield return (entry.Spec, entry.Spec.Current(anchor));
            }
        }
    }

    /// <summary>
    /// The few algorithms that have the most of these quotes as steps, best first; of two with as many, the shorter.
    /// Those with under half the hits of the best are left out, and only the specs of those returned are loaded.
    /// </summary>
    /// <param name="quotes">The fingerprints of each.</param>
    /// <param name="minimumHits">How many an algorithm must have.</param>
    /// <param name="within">The one spec to search, if not all.</param>
    public IReadOnlyList<QuotedAlgorithm> FindQuoted(List<uint>[] quotes, int minimumHits, Spec? within = null)
    {
        if (quotes.Length < minimumHits)
        {
            return [];
        }

        List<Candidate> candidates = [];
        var best = 0;
        foreach (var entry in Entries.Where(entry => within is null || (entry.IsLoaded && entry.Spec == within)))
        {
            foreach (var hits in entry.Index.CountHits(quotes) ?? [])
            {
                if (hits.Value >= minimumHits)
                {
                    candidates.Add(new(entry, hits.Key, hits.Value));
                    best = Math.Max(best, hits.Value);
                }
            }
        }

        return candidates.Count == 0 ? [] :
        [
            .. candidates
                .Where(candidate => candidate.Hits * 2 >= best)
                .OrderByDescending(candidate => candidate.Hits)
                .ThenBy(candidate => candidate.Entry.Index.StepCountOf(candidate.Algorithm))
                .ThenBy(candidate => candidate.Algorithm)
                .Take(MaxQuoted)
                .Select(found => new QuotedAlgorithm(
                    found.Entry.Spec, found.Entry.Index.AlgorithmIn(found.Entry.Spec, found.Algorithm), found.Hits)),
        ];
    }

    private static SpecEntry? EntryOf(TeamSnapshot file, IEnumerable<TeamHistory> histories, List<SnapshotProblem> problems)
    {
        if (file.Entry is null || histories.FirstOrDefault(history => history.IsBeside(file.Path)) is not { } own)
        {
            return file.Entry;
        }

        if (own.FaultFor(file.Fingerprint) is not { } fault)
        {
            return file.EntryWith(own);
        }

        var remedy = $"{file.Info.Name} is checked without its history until 'webspec update {file.Info.Name} --history' writes it again.";
        problems.Add(new(own.Path, fault.Line, $"{fault.Message} {remedy}"));
        return file.Entry;
    }

    private sealed record Candidate(SpecEntry Entry, int Algorithm, int Hits);
}
