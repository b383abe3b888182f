using WebSpec.Core.Comments;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Coverage;

/// <summary>One algorithm, and all that a codebase's comments say of it.</summary>
internal sealed class AlgorithmCoverage
{
    private readonly ILookup<int, LocatedStep> _byStep;

    public AlgorithmCoverage(Spec spec, Algorithm algorithm, IReadOnlyList<LocatedCitation> citations, IReadOnlyList<LocatedStep> comments)
    {
        (Spec, Algorithm, Citations, Comments) = (spec, algorithm, citations, comments);
        var implementation = new Implementation(new Subject(spec, algorithm, null), [.. comments.Select(comment => comment.Match)]);
        (States, Counts) = (implementation.States, StepCounts.Of(implementation));
        _byStep = comments
            .SelectMany(comment => Implementation.StepsOf(comment.Match).Distinct().DefaultIfEmpty(-1), (comment, step) => (comment, step))
            .ToLookup(pair => pair.step, pair => pair.comment);
    }

    public Spec Spec { get; }

    public Algorithm Algorithm { get; }

    public Anchor Anchor => Spec.FindAnchor(Algorithm.AnchorId)!;

    public IReadOnlyList<LocatedCitation> Citations { get; }

    public IReadOnlyList<LocatedStep> Comments { get; }

    /// <summary>One for each of the algorithm's steps.</summary>
    public IReadOnlyList<StepState> States { get; }

    public StepCounts Counts { get; }

    /// <summary>The comments on steps that the algorithm does not have.</summary>
    public IEnumerable<LocatedStep> Strays => _byStep[-1];

    /// <summary>Where the code for it is, the commented steps first. Mentions in passing are left out.</summary>
    public IEnumerable<CodePlace> Places
    {
        get
        {
            var used = new HashSet<Citation?>(Comments.Select(comment => comment.Match.Subject!.Citation));
            var cited = Citations.Where(citation => !citation.IsMention).ToLookup(one => used.Contains(one.Citation), one => one.Place);

            // Where an anchor has several lists, a URL with no comment on this one is about another.
            var others = Comments.Count > 0 && Anchor.Algorithms.Count > 1 ? [] : cited[false];
            return cited[true].Concat(Comments.Select(comment => comment.Place)).Concat(others);
        }
    }

    /// <summary>The place in its anchor's lists, counted from 0.</summary>
    public int ListIndex => IndexIn(Spec, Algorithm);

    public static int IndexIn(Spec spec, Algorithm algorithm) =>
        spec.FindAnchor(algorithm.AnchorId)!.Algorithms.TakeWhile(other => other != algorithm).Count();

    public IEnumerable<LocatedStep> CommentsOn(int step) => _byStep[step];
}
