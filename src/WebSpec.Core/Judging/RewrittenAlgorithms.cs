using WebSpec.Core.Results;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>
/// Finds the algorithms of which a member's comments mostly have another text. The spec has then written it anew, or the URL is another's,
/// and what is left alike may be so by chance.
/// </summary>
internal static class RewrittenAlgorithms
{
    public static IReadOnlyList<Judgement> Marked(IReadOnlyList<Judgement> judgements) =>
        judgements.Count(IsLost) < LeastLostOfRewritten ? judgements : judgements.With(judgements.GroupBy(one => one.Subject)
            .Where(run => run.Count(IsLost) is >= LeastLostOfRewritten and var lost && lost > run.Count(IsTrue))
            .SelectMany(run => run).Select(one => one with { IsAmongLost = true }));

    private static bool IsLost(Judgement one) => one.Verdict >= Verdict.Rewritten;

    private static bool IsTrue(Judgement one) => one is { Quote: not null, Verdict: <= Verdict.Reworded };
}
