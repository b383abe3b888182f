using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Matching;

/// <summary>Tells a number that is out of date from one that names the step's place in another way.</summary>
/// <param name="matches">A member's.</param>
internal sealed class WrittenNumbers(IReadOnlyList<StepMatch> matches)
{
    /// <summary>The top-level steps whose inside several comments count from 1, as in a callback or a loop's body.</summary>
    private HashSet<(Subject?, int)> CountedFromInside => field ??=
    [
        .. matches.Where(EndsAsItsStep).GroupBy(match => (match.Subject, match.RightPath[0]))
            .Where(inside => inside.Count() > 1 && inside.Key.Item2 > 1 && !FollowsOuterStep(inside.First())).Select(inside => inside.Key),
    ];

    /// <summary>
    /// The levels of a comment's number that follow its section's; else null. One level alone may as well be the step that it was under.
    /// </summary>
    public static int[]? AfterSection(StepMatch match)
    {
        if (match is not { Place.Path: { Length: > 2 } written, Subject: { Anchor: var anchor } subject })
        {
            return null;
        }

        var section = anchor.SectionNumber.Length > 0 || anchor.ParentId is null ? anchor : subject.Spec.FindAnchor(anchor.ParentId);
        var number = section?.SectionNumber.TrimEnd('.') ?? "";
        return number.Split('.').Length is > 1 and var levels && levels < written.Length && string.Join(".", written.Take(levels)) == number
            ? [.. written.Skip(levels)]
            : null;
    }

    public bool IsMoved(StepMatch match) => match.PartOf is { } whole
        ? match.Part > 0 && match.Place is { IsRelative: false, Path: not null } && IsMoved(matches[whole.Index])
        : match is { StepIndex: >= 0, Subject: { Algorithm.IsSentence: false, Tree: var tree } }
            && Numbering.Fit(match.Placed, tree, match.StepIndex) == NumberFit.None
            && !(match.Comment is { IsRemark: true } or { OwnCitation: not null }
                && Numbering.Named(match.Placed, tree).Exists(named => tree.IsBelow(match.StepIndex, named)))
            && !NumbersBullet(match) && !CountsOn(match, tree) && AfterSection(match)?.SequenceEqual(match.RightPath) != true
            && !(EndsAsItsStep(match) && CountedFromInside.Contains((match.Subject, match.RightPath[0])));

    /// <summary>It quotes one of the bullets of a step, which its author has numbered.</summary>
    private static bool NumbersBullet(StepMatch match) => match.Quote is { } words && words.StepEnd > words.Step.LeadCount
        && (Numbering.IsBelowLeaf(match.Placed, match.Subject!.Tree, match.StepIndex)
            || (words.BeginsPastLead && match.Comment.Marker is { HasKeyword: false, Number.Parts.Count: 1 }));

    /// <summary>A note may break a step's list in two, so that the page counts from 1 again where an author counts on.</summary>
    private static bool CountsOn(StepMatch match, StepTree tree) => match is { Place.Path: [.., var ordinal] written, Step.Branch: "" }
        && ordinal > tree.OrdinalOf(match.StepIndex) && tree.ParentOf(match.StepIndex) is >= 0 and var parent
        && tree.PathOf(parent).SequenceEqual(written.Take(written.Length - 1))
        && Enumerable.Range(parent + 1, match.StepIndex - parent).Count(step => tree.ParentOf(step) == parent) == ordinal;

    /// <summary>Its number is the last levels of its step's. One that the history shows at that very number has moved there.</summary>
    private static bool EndsAsItsStep(StepMatch match) =>
        match is { StepIndex: >= 0, Part: 0, Place.Path: { } written } && match.RightPath is var path && written.Length < path.Length
        && path.Skip(path.Length - written.Length).SequenceEqual(written) && match.Past?.Number != match.WrittenNumber;

    /// <summary>It counts on from a comment on a step of the outer list, and so is no list of its own.</summary>
    private bool FollowsOuterStep(StepMatch first) =>
        first.Place.Previous is { } previous && matches[previous.Index] is { StepIndex: >= 0 } above
        && above.RightPath[0] != first.RightPath[0];
}
