using WebSpec.Core.Coverage;
using WebSpec.Core.History;
using WebSpec.Core.Records;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Tool.Reviews.Commits;

/// <summary>One list of steps that has a history.</summary>
/// <param name="Today">Null where it has been deleted.</param>
/// <param name="History">Its versions.</param>
internal sealed record FollowedList(Algorithm? Today, AlgorithmHistory History);

/// <summary>One place that depends on an anchor: a URL, or quotes of an algorithm that no URL there cites.</summary>
/// <param name="spec">With its prose.</param>
/// <param name="id">Today's, or as cited where the spec has no such anchor.</param>
/// <param name="place">The URL, or the first quote.</param>
/// <param name="comments">The step comments under it.</param>
internal sealed class CodeUse(Spec spec, string id, CodePlace place, IReadOnlyList<Judgement> comments)
{
    public Spec Spec => spec;

    public string Id => id;

    public string Name => $"{spec.Info.Name}#{id}";

    public Anchor? Anchor => spec.FindAnchor(id);

    public string Url => Anchor is { } anchor ? spec.UrlOf(anchor) : $"{spec.Info.Url}#{id}";

    public CodePlace Place => place;

    public IReadOnlyList<Judgement> Comments => comments;

    /// <summary>All that the anchor stands for today.</summary>
    public IReadOnlyList<Algorithm> Lists =>
        field ??= Anchor is { } anchor ? Excerpt.ListsOf(Excerpt.Of(spec, anchor, withProse: false)) : [];

    /// <summary>Code that comments only a getter's steps is not concerned with the setter's.</summary>
    public IReadOnlyList<Algorithm> ImplementedLists =>
        field ??= Lists.Where(list => CommentsOn(list).Count > 0).ToList() is [_, ..] some ? some : Lists;

    public static List<CodeUse> In(AnalyzedFile file, SpecLibrary specs)
    {
        var steps = file.Analysis.Steps;
        List<CodeUse> uses =
        [
            .. from citation in file.Analysis.Citations
               let reference = citation.Reference
               where reference is { Spec: not null, Fragment.Length: > 0 } && !file.Analysis.Settings.Ignores(reference.SpecName)
               let body = citation.Scope.Body
               select new CodeUse(
                   specs.Find(reference.SpecName)!.Spec, reference.Anchor?.Id ?? reference.Fragment,
                   new(file, citation.Range.Start, citation.Scope),
                   [.. steps.Where(step => reference.Anchor is not null ? step.Subject?.Citation == citation
                       : step.Subject is null && step.Comment.Scope.Body == body && body.Kind is ScopeKind.Member or ScopeKind.Function)]),
        ];
        var covered = uses.SelectMany(use => use.Comments.Count == 0 ? [] : use.Lists.SelectMany(use.CommentsOn))
            .Select(step => step.Comment.Range.Start).ToHashSet();
        uses.AddRange(
            from step in steps
            where step.Subject is not null && !covered.Contains(step.Comment.Range.Start)
            group step by (step.Comment.Scope.Body, step.Subject!.Algorithm) into same
            where same.Any(step => step.Quote is not null)
            let first = same.First()
            select new CodeUse(
                specs.Find(first.Subject!.Spec.Info.Name)!.Spec, same.Key.Algorithm.AnchorId,
                new(file, first.Comment.Range.Start, first.Comment.Scope), [.. same]));
        return uses;
    }

    /// <summary>They were checked against another load of the spec, so a list is known by its place.</summary>
    public List<Judgement> CommentsOn(Algorithm? list) =>
    [
        .. comments.Where(comment => comment.Subject is not { } subject ? list is null
            : list?.AnchorId == subject.Algorithm.AnchorId
                && AlgorithmCoverage.IndexIn(spec, list) == AlgorithmCoverage.IndexIn(subject.Spec, subject.Algorithm)),
    ];

    /// <summary>The deleted lists of the anchor count too, unless the code comments others.</summary>
    public List<FollowedList> Follow(IReadOnlyList<Algorithm> lists, ISpecHistory history) =>
    [
        .. lists.Select(list => history.Of(list) is { } versions ? new FollowedList(list, versions) : null).OfType<FollowedList>(),
        .. history.OfRemoved(id).Where(_ => lists == Lists || comments.Any(comment => comment.Step is null))
            .Select(versions => new FollowedList(null, versions)),
    ];

    public CodePlace PlaceOf(Judgement comment) => new(place.File, comment.Comment.Range.Start, comment.Comment.Scope);
}
