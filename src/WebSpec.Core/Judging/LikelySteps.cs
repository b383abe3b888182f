using WebSpec.Core.Results;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>Finds the comments whose step is the best guess and no more, so that a message does not state it as a fact.</summary>
internal static class LikelySteps
{
    public static IReadOnlyList<Judgement> Marked(IReadOnlyList<Judgement> judgements) =>
        judgements.With(judgements.Where(IsGuess).Select(one => one with { IsOnlyLikely = true }));

    /// <summary>Among lost comments, a relative marker has a step only by a parent that is itself a guess.</summary>
    private static bool IsGuess(Judgement one) => one.IsMoved
        ? one.Placed.HasStepText && (one.Witnesses < 2 || one.IsAmongLost) && ShowsLittle(one)
        : one is { IsAmongLost: true, Verdict: Verdict.Changed or Verdict.Rewritten, Step: { } step, IsMovedOut: false }
            && one.WrittenNumber != step.Number && ShowsLittle(one);

    private static bool ShowsLittle(Judgement one) => one.Quote is not { } quote ? !one.FollowsNeighbours
        : one.Verdict == Verdict.Changed ? quote.Likeness < LikenessOfCopy || (one.IsAmongLost && quote.SharedWeight < WeightOfFarRewrite)
        : one.Witnesses == 0 && quote.SharedWeight < (quote.IsExact ? WeightOfStockStep : WeightOfFarRewrite);
}
