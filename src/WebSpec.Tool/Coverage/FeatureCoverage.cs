using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Status;

namespace WebSpec.Tool.Coverage;

/// <summary>How much of one web feature some code has, within the specs that it cites.</summary>
/// <param name="Feature">The feature.</param>
/// <param name="Anchors">How many anchors define it. Deprecated ones are not held against anyone.</param>
/// <param name="WithoutCode">Those that no code cites or quotes, in the specs' order.</param>
/// <param name="Steps">Of the numbered algorithms at those anchors.</param>
internal sealed record FeatureCoverage(WebFeature Feature, int Anchors, IReadOnlyList<Target> WithoutCode, StepCounts Steps)
{
    public int WithCode => Anchors - WithoutCode.Count;

    /// <summary>Those of <see cref="WithoutCode"/> that a member is named after, or something within them.</summary>
    public IReadOnlyList<(Target Target, NamedMember Member)> Probable { get; init; } = [];

    /// <summary>The rest, those first that a member could be named after.</summary>
    public IEnumerable<Target> Unknown => WithoutCode.Except(Probable.Select(one => one.Target)).OrderByDescending(MayBeNamed);

    /// <summary>Nothing was found for some algorithm or Web IDL. Syntax and prose have no member of their name, so say little.</summary>
    public bool LacksMembers => Unknown.Any(MayBeNamed);

    /// <summary>The widely available features first, and among those the ones with the least code, the larger before the smaller.</summary>
    public static List<FeatureCoverage> Of(
        IReadOnlyList<Spec> specs, Codebase code, Dictionary<(string Spec, string Id), NamedMember> named) =>
    [
        .. specs.DistinctBy(spec => spec.Info.Name)
            .SelectMany(spec => PartsOf(spec, code, named))
            .SelectMany(part => part.Status.Features, (part, feature) => (part, feature))
            .GroupBy(pair => pair.feature, pair => pair.part)
            .Where(parts => !parts.Key.IsDiscouraged)
            .Select(parts => new FeatureCoverage(
                parts.Key,
                parts.Count(),
                [.. parts.Where(part => !part.HasCode).Select(part => part.Target)],
                StepCounts.Sum(parts.SelectMany(part => part.Algorithms).DistinctBy(one => one.Algorithm).Select(one => one.Counts)))
            {
                Probable = [.. parts.Where(part => part.Probable is not null).Select(part => (part.Target, part.Probable!))],
            })
            .OrderByDescending(covered => covered.Feature.Baseline.IsWide)
            .ThenBy(covered => (double)(covered.WithCode + covered.Probable.Count) / covered.Anchors)
            .ThenBy(covered => covered.Steps.Percent)
            .ThenByDescending(covered => covered.Anchors)
            .ThenBy(covered => covered.Feature.Id, StringComparer.Ordinal),
    ];

    private static bool MayBeNamed(Target target) => target.HasSteps || target.Kind == AnchorKind.Idl;

    private static IEnumerable<Part> PartsOf(Spec spec, Codebase code, Dictionary<(string Spec, string Id), NamedMember> members)
    {
        var reached = IdsWithCode(spec, code);
        var probable = members.Where(one => one.Key.Spec == spec.Info.Name)
            .SelectMany(
                one => Around(spec, spec.FindAnchor(one.Key.Id)!).Index(),
                (one, around) => (around.Item.Id, Distance: around.Index, one.Value))
            .OrderBy(one => one.Distance).ToLookup(one => one.Id, one => one.Value);
        foreach (var (status, anchors) in SpecStatus.Of(spec).Parts().Where(part => !part.Status.IsDeprecated))
        {
            var lists = anchors.SelectMany(spec.AlgorithmsOf).Distinct().Select(algorithm => code.Of(spec, algorithm)).ToList();
            var isStub = IsStub(StepCounts.Sum(lists.Select(list => list.Counts)));
            var hasCode = !isStub && (anchors.Exists(anchor => reached.Contains(anchor.Id)) || lists.Exists(list => list.Places.Any()));
            var named = anchors.Find(anchor => anchor.Fragment == StatusKeys.IdOf(anchor)) ?? anchors[0];
            yield return new(status, Target.Of(spec, named), hasCode, lists.FindAll(list => !list.Algorithm.IsSentence))
            {
                Probable = hasCode || isStub ? null : anchors.SelectMany(anchor => probable[anchor.Id]).FirstOrDefault(),
            };
        }
    }

    /// <summary>An anchor, and the sections around it.</summary>
    private static IEnumerable<Anchor> Around(Spec spec, Anchor start)
    {
        HashSet<string> seen = [];
        for (var anchor = start;
            anchor is not null && seen.Add(anchor.Id);
            anchor = anchor.ParentId is { } parent ? spec.FindAnchor(parent) : null)
        {
            yield return anchor;
        }
    }

    private static bool IsStub(StepCounts steps) => steps.Todo > 0 && steps.Done + steps.Drifted == 0;

    /// <summary>The anchors that code cites or quotes, and the sections around them.</summary>
    private static HashSet<string> IdsWithCode(Spec spec, Codebase code)
    {
        var cited = code.Citations.Where(one => !one.IsMention).Select(one => one.Citation.Reference)
            .Where(reference => reference.SpecName == spec.Info.Name
                && !IsStub(StepCounts.Sum(spec.AlgorithmsOf(reference.Anchor!).Select(algorithm => code.Of(spec, algorithm).Counts))))
            .Select(reference => reference.Anchor!);
        var quoted = code.Algorithms.Where(one => one.Spec.Info.Name == spec.Info.Name && one.Counts.Done + one.Counts.Drifted > 0);
        return [.. cited.Concat(quoted.Select(one => one.Anchor)).SelectMany(start => Around(spec, start), (_, anchor) => anchor.Id)];
    }

    private sealed record Part(FeatureStatus Status, Target Target, bool HasCode, List<AlgorithmCoverage> Algorithms)
    {
        public NamedMember? Probable { get; init; }
    }
}
