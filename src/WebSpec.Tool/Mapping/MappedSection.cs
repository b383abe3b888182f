using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Lookup;

namespace WebSpec.Tool.Mapping;

/// <summary>An anchor with all that lies within it, and all the ids under which it is cited.</summary>
internal sealed class MappedSection
{
    public MappedSection(Spec spec, Anchor anchor)
    {
        (Spec, Anchor) = (spec, anchor);
        List<Anchor> within = [anchor];
        Ids = [anchor.Id];
        for (var next = 0; next < within.Count; next++)
        {
            // The subclauses of an operation are other operations, which it calls.
            var children = spec.ChildrenOf(within[next]).Where(child => anchor.Algorithms.Count == 0 || child.Kind != AnchorKind.Section);
            within.AddRange([.. children.Where(child => Ids.Add(child.Id))]);
        }

        Algorithms = [.. within.SelectMany(spec.AlgorithmsOf).Distinct().OrderBy(one => spec.Table.PositionOf(one.AnchorId))];
        var owners = Algorithms.Select(algorithm => algorithm.AnchorId).ToHashSet();
        Ids.UnionWith(owners);

        // A heading over one algorithm, an IDL entry, a step or a second id stands for that algorithm.
        Ids.UnionWith(spec.Anchors.Where(other => other.StepsFrom.Any(owners.Contains)).Select(other => other.Id));
        Ids.UnionWith([.. spec.AnchorsOf(AnchorKind.OldId).Where(old => Ids.Contains(old.CurrentId!)).Select(old => old.Id)]);
    }

    public Spec Spec { get; }

    public Anchor Anchor { get; }

    public HashSet<string> Ids { get; }

    /// <summary>In the spec's order.</summary>
    public IReadOnlyList<Algorithm> Algorithms { get; }

    public bool Holds(Reference reference) =>
        reference is { Spec: { } spec, Anchor: { } anchor } && spec.Info.Name == Spec.Info.Name && Ids.Contains(anchor.Id);

    /// <summary>The members that cite the section or have its steps, by file and line.</summary>
    public List<CitingMember> MembersIn(Codebase code)
    {
        var cited = code.Citations.Where(citation => Holds(citation.Citation.Reference))
            .Select(one => (one.Place, Steps: 0, one.IsMention));
        var steps = Algorithms.SelectMany(algorithm => code.Of(Spec, algorithm).Comments)
            .Select(one => (one.Place, Steps: 1, IsMention: false));
        return
        [
            .. cited.Concat(steps)
                .OrderBy(one => one.Place.File.Path, StringComparer.Ordinal)
                .ThenBy(one => one.Place.Offset)
                .GroupBy(one => one.Place.Body)
                .Select(member => new CitingMember(member.First().Place, member.Sum(one => one.Steps), member.All(one => one.IsMention))),
        ];
    }
}

/// <summary>A member whose comments are about a section.</summary>
/// <param name="Place">The first of those comments.</param>
/// <param name="StepComments">How many of them are steps.</param>
/// <param name="IsMention">They name the section only in passing.</param>
internal sealed record CitingMember(CodePlace Place, int StepComments, bool IsMention);
