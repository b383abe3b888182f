using WebSpec.Core.Placing;
using WebSpec.Core.Records;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Recalling;

/// <summary>Decides what the review record may hold of a comment. What it holds later counts as proof, so it takes no guess.</summary>
internal static class KnownStep
{
    /// <summary>Null where the comment's step is not known.</summary>
    /// <param name="comment">Judged against the text that is being recorded.</param>
    /// <param name="member">The comment's.</param>
    /// <param name="source">Its file.</param>
    /// <param name="lists">Those of the recorded text.</param>
    public static ReviewedComment? EntryOf(Judgement comment, JudgedMember member, FileText source, IReadOnlyList<Algorithm> lists)
    {
        var entry = new ReviewedComment(CommentMarks.NumbersOf(comment.Comment, source), [], CommentMarks.PrintOf(comment.Comment, source));
        if (comment.Reason == Reason.RecordedGone)
        {
            return entry;
        }

        var (list, further) = (IndexOf(comment.Subject?.Algorithm, lists), comment.Comment.Marker.Numbers.Count - 1);
        if (list < 0 || comment.StepIndex < 0 || (further > 0 && comment.FurtherSteps.Count != further))
        {
            return null;
        }

        entry = entry with
        {
            Steps = [.. comment.FurtherSteps.Take(further).Prepend(comment.StepIndex).Select(step => new StepPlace(list, step))],
        };

        // A moved comment is recorded under its right number, so the record takes no part in giving it that one.
        return comment.IsRecalled ? entry with { IsCarried = true, Part = comment.Part }
            : IsGuess(comment) || comment.Part > 0 ? null
            : comment.IsMoved ? entry with { Written = string.Join(",", entry.Steps.Select(place => lists[list].Steps[place.Step].Number)) }
            : NumberHistory.Names(comment.Placed, entry, lists[list]) && !FollowsOtherNumbers(comment, member) ? entry
            : null;
    }

    /// <summary>Nothing but its number, taken as it is written, tells which step the comment is or that there is none.</summary>
    public static bool RestsOnNumberAlone(StepMatch comment) => comment is { Quote: null, IsMoved: false, Placed.ReadsLikeStep: false }
        && (comment.StepIndex < 0 || HasItsNumber(comment));

    private static bool IsGuess(Judgement comment) => comment is { IsGuess: true } or { Verdict: >= Verdict.Rewritten };

    /// <summary>It quotes nothing, and the last comment of its list whose text shows a step does not have that step's number.</summary>
    private static bool FollowsOtherNumbers(Judgement comment, JudgedMember member)
    {
        var earlier = comment;
        while (earlier is { IsRecalled: false } && RestsOnNumberAlone(earlier))
        {
            earlier = member.Of(earlier.Place.Previous);
        }

        return earlier is { IsRecalled: false, StepIndex: >= 0 } && earlier != comment && (earlier.IsMoved || !HasItsNumber(earlier));
    }

    private static bool HasItsNumber(StepMatch comment) =>
        Numbering.Fit(comment.Placed, comment.Subject!.Tree, comment.StepIndex) != NumberFit.None;

    /// <summary>The code may have been checked against another copy of the text, such as the analyzer's.</summary>
    private static int IndexOf(Algorithm? wanted, IReadOnlyList<Algorithm> lists) => wanted is null ? -1 : Enumerable.Range(0, lists.Count)
        .Where(list => lists[list].Label == wanted.Label
            && lists[list].Steps.Select(step => step.Text).SequenceEqual(wanted.Steps.Select(step => step.Text)))
        .OrderByDescending(list => lists[list].Steps == wanted.Steps).ThenByDescending(list => lists[list].AnchorId == wanted.AnchorId)
        .DefaultIfEmpty(-1).First();
}
