using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Coverage;

/// <summary>The comments of many files, gathered by algorithm. Several files may share one algorithm's steps.</summary>
internal sealed class Codebase
{
    private readonly List<LocatedCitation> _citations = [];
    private readonly List<LocatedCitation> _unresolved = [];
    private readonly ILookup<(string, string, int), AlgorithmCoverage> _byName;

    public Codebase(IEnumerable<AnalyzedFile> files)
    {
        var found = new Dictionary<Algorithm, (Spec Spec, List<LocatedCitation> Citations, List<LocatedStep> Comments)>();
        foreach (var file in files)
        {
            foreach (var citation in file.Analysis.Citations.Where(citation => Counts(citation.Reference, file)))
            {
                var placed = new LocatedCitation(new CodePlace(file, citation.Range.Start, citation.Scope), citation);
                (citation.Reference.Anchor is null ? _unresolved : _citations).Add(placed);
                if (citation.Reference is { Spec: { } spec, Anchor: { } anchor })
                {
                    spec.AlgorithmsOf(anchor).ToList().ForEach(algorithm => EntryOf(spec, algorithm).Citations.Add(placed));
                }
            }

            foreach (var match in file.Analysis.Steps)
            {
                if (match.Subject is { } subject)
                {
                    var place = new CodePlace(file, match.Comment.Range.Start, match.Comment.Scope);
                    EntryOf(subject.Spec, subject.Algorithm).Comments.Add(new LocatedStep(place, match));
                }
            }
        }

        Algorithms = [.. found.Select(pair => new AlgorithmCoverage(pair.Value.Spec, pair.Key, pair.Value.Citations, pair.Value.Comments))];
        _byName = Algorithms.ToLookup(covered => KeyOf(covered.Spec, covered.Algorithm));

        (Spec Spec, List<LocatedCitation> Citations, List<LocatedStep> Comments) EntryOf(Spec spec, Algorithm algorithm) =>
            found.TryGetValue(algorithm, out var entry) ? entry : found[algorithm] = (spec, [], []);
    }

    /// <summary>Those that some comment cites or quotes.</summary>
    public IReadOnlyList<AlgorithmCoverage> Algorithms { get; }

    /// <summary>The URLs that lead to an anchor, by file and position.</summary>
    public IReadOnlyList<LocatedCitation> Citations => _citations;

    /// <summary>The URLs of anchors, specs and editions that the snapshot lacks. Nothing is known of the steps under them.</summary>
    public IReadOnlyList<LocatedCitation> Unresolved => _unresolved;

    /// <summary>What the code has of an algorithm, perhaps nothing. The spec may be another load of the one that was checked.</summary>
    public AlgorithmCoverage Of(Spec spec, Algorithm algorithm) =>
        _byName[KeyOf(spec, algorithm)].OrderByDescending(covered => covered.Algorithm == algorithm).FirstOrDefault()
        ?? new AlgorithmCoverage(spec, algorithm, [], []);

    private static (string, string, int) KeyOf(Spec spec, Algorithm algorithm) =>
        (spec.Info.Name, algorithm.AnchorId, AlgorithmCoverage.IndexIn(spec, algorithm));

    private static bool Counts(Reference reference, AnalyzedFile file) =>
        reference is { Status: not (ReferenceStatus.Foreign or ReferenceStatus.WholeSpec), Fragment.Length: > 0 }
        && !file.Analysis.Settings.Ignores(reference.SpecName);
}
