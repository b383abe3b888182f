using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Coverage;

/// <summary>Which algorithms' steps are counted. Each choice takes in those before it.</summary>
internal enum CoverageScope
{
    /// <summary>Those with a step comment.</summary>
    Commented,

    /// <summary>Those that a URL cites.</summary>
    Cited,

    /// <summary>Every one in a spec that the code cites.</summary>
    All,
}

/// <summary>How much of one spec a codebase has.</summary>
/// <param name="Spec">The spec.</param>
/// <param name="Algorithms">Those that are counted, in the spec's order.</param>
/// <param name="CitedOnly">Those that a URL cites and that have no step comment, whether counted or not.</param>
internal sealed record SpecCoverage(Spec Spec, IReadOnlyList<AlgorithmCoverage> Algorithms, IReadOnlyList<AlgorithmCoverage> CitedOnly)
{
    public StepCounts Counts { get; } = StepCounts.Sum(Algorithms.Select(algorithm => algorithm.Counts));

    /// <summary>One for each spec that the code cites or quotes, by name.</summary>
    public static List<SpecCoverage> Of(Codebase code, CoverageScope scope)
    {
        var bySpec = code.Algorithms.ToLookup(covered => covered.Spec);
        var specs = bySpec.Select(group => group.Key).Union(code.Citations.Select(cited => cited.Citation.Reference.Spec!));
        return [.. specs.OrderBy(spec => spec.Info.Name, StringComparer.OrdinalIgnoreCase).Select(spec => Of(spec, bySpec[spec], scope))];
    }

    // A sentence has no numbers to comment, so it is not held against anyone.
    private static SpecCoverage Of(Spec spec, IEnumerable<AlgorithmCoverage> covered, CoverageScope scope)
    {
        var known = covered.Where(one => one.Comments.Count > 0 || (!one.Algorithm.IsSentence && one.Places.Any())).ToList();
        var others = scope < CoverageScope.All ? [] : spec.Anchors
            .SelectMany(anchor => anchor.Algorithms)
            .Where(algorithm => !algorithm.IsSentence)
            .Except(known.Select(one => one.Algorithm))
            .Select(algorithm => new AlgorithmCoverage(spec, algorithm, [], []));
        return new(
            spec,
            InOrder(known.Where(one => one.Comments.Count > 0 || scope >= CoverageScope.Cited).Concat(others)),
            InOrder(known.Where(one => one.Comments.Count == 0)));
    }

    private static List<AlgorithmCoverage> InOrder(IEnumerable<AlgorithmCoverage> algorithms) =>
        [.. algorithms.OrderBy(one => one.Spec.Table.PositionOf(one.Algorithm.AnchorId)).ThenBy(one => one.ListIndex)];
}
