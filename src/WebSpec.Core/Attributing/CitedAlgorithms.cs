using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;
using static WebSpec.Core.Attributing.AttributingThresholds;

namespace WebSpec.Core.Attributing;

/// <summary>The lists of steps that a file's URLs lead to. A URL always gives the same <see cref="Subject"/> instances.</summary>
internal sealed class CitedAlgorithms(IReadOnlyList<Citation> all, Settings settings)
{
    private readonly Dictionary<Citation, List<Subject>> _subjects = [];
    private Dictionary<Algorithm, Subject>? _byAlgorithm;

    /// <summary>The URLs that name some part of a spec, in order.</summary>
    public IReadOnlyList<Citation> Citations { get; } =
        [.. all.Where(citation => citation.Reference.Status is not (ReferenceStatus.Foreign or ReferenceStatus.WholeSpec))];

    /// <summary>How many of some citations, which are in order, begin before an offset.</summary>
    public static int CountBefore(IReadOnlyList<Citation> citations, int offset)
    {
        var (low, high) = (0, citations.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = citations[middle].Range.Start < offset ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    public IReadOnlyList<Subject> Of(Citation citation)
    {
        if (_subjects.TryGetValue(citation, out var subjects))
        {
            return subjects;
        }

        _subjects[citation] = subjects = [];
        if (citation.Reference is { Spec: { } spec, Anchor: { } anchor } && !settings.Ignores(spec.Info.Name))
        {
            var own = spec.AlgorithmsOf(anchor);
            subjects.AddRange(own.Select(algorithm => new Subject(spec, algorithm, citation)));
            if (anchor.Kind == AnchorKind.Section)
            {
                subjects.AddRange(Within(spec, anchor).Except(own).Take(MostWithinSection)
                    .Select(algorithm => new Subject(spec, algorithm, citation) { IsIndirect = true }));
            }
        }

        return subjects;
    }

    /// <summary>The algorithms cited just before and after a place: those that a helper method there may carry on.</summary>
    public IEnumerable<Subject> Around(int offset)
    {
        var next = CountBefore(Citations, offset);
        return Citations.Skip(Math.Max(0, next - MostNeighbours)).Take(Math.Min(next, MostNeighbours) + 1).Reverse()
            .SelectMany(Of).Where(subject => !subject.IsIndirect);
    }

    /// <summary>The algorithm as some URL of the file cites it, if one does.</summary>
    public Subject? Citing(Algorithm algorithm)
    {
        _byAlgorithm ??= Citations.SelectMany(Of).Where(subject => !subject.IsIndirect).GroupBy(subject => subject.Algorithm)
            .ToDictionary(group => group.Key, group => group.First());
        return _byAlgorithm.TryGetValue(algorithm, out var found) ? found : null;
    }

    public int CountCiting(Spec spec) => Citations.Count(citation => citation.Reference.Spec == spec);

    private static IEnumerable<Algorithm> Within(Spec spec, Anchor section) =>
        spec.ChildrenOf(section).SelectMany(child => child.Algorithms).Where(algorithm => !algorithm.IsSentence);
}
