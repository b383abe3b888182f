using WebSpec.Core.Aligning;
using WebSpec.Core.Matching;
using WebSpec.Core.Results;
using WebSpec.Core.Words;

namespace WebSpec.Core.Judging;

/// <summary>Tells the unchecked comments that are plainly a spec's steps from those that may be an author's own list.</summary>
internal static class UncheckedSteps
{
    public static List<Judgement> In(IReadOnlyList<Judgement> judgements, QuotingHabit habit) => !judgements.Any(IsLeft) ? [] :
    [
        .. judgements.Where(IsLeft).GroupBy(judgement => judgement.Reason)
            .Where(same => same.Key == Reason.FollowsPullRequest || same.Key == Reason.NewerThanSnapshot
                || same.Any(judgement => IsPlainlyStep(judgement, habit))
                || ListSubjects.BegunElsewhere(same.Select(one => one.Placed)).Any())
            .SelectMany(same => same)
            .OrderBy(judgement => judgement.Placed.Index),
    ];

    private static bool IsLeft(Judgement judgement) => judgement.Reason.LeavesStepUnchecked;

    /// <summary>
    /// Anybody writes "If so, then ...", so that counts only under a spec's URL, or where the file's other comments quote one.
    /// </summary>
    private static bool IsPlainlyStep(Judgement judgement, QuotingHabit habit) => judgement.Placed is { HasStepText: true } placed
        && placed.VoiceIfFinished switch
        {
            Voice.Spec => judgement.Attribution.Nearest.Count > 0 || habit.AreMostlyQuotes(placed) || !placed.Phrase.IsCondition,
            Voice.Formal => habit.AreAllQuotes(placed),
            _ => false,
        };
}
