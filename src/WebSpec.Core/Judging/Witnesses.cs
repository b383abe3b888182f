using WebSpec.Core.Results;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>Counts the sides on which a close quote, or the end of the algorithm, stands where a comment's step would have it.</summary>
internal static class Witnesses
{
    public static IReadOnlyList<Judgement> Heard(IReadOnlyList<Judgement> judgements) => judgements.With(judgements
        .Where(judgement => judgement.StepIndex >= 0 && (judgement.IsMoved || judgement.Verdict >= Verdict.Condensed))
        .Select(one => one with { Witnesses = Side(judgements, one, -1) + Side(judgements, one, 1) }));

    private static int Side(IReadOnlyList<Judgement> all, Judgement own, int direction)
    {
        var tree = own.Subject!.Tree;
        for (int i = own.Placed.Index + direction, gap = 1; i >= 0 && i < all.Count && gap <= FarthestWitness; i += direction, gap++)
        {
            if (all[i] is { Quote.Likeness: >= LikenessOfWitness, Verdict: not Verdict.Rewritten } other && other.Subject == own.Subject)
            {
                return (direction < 0 ? Leads(other, own, gap) : Leads(own, other, gap)) ? 1 : 0;
            }
        }

        return (direction < 0 ? own.StepIndex == 0 : tree.EndOf(own.StepIndex) == tree.Count) ? 1 : 0;
    }

    /// <summary>No step lies between the two that their comments or numbers do not account for. Substeps may be left out.</summary>
    private static bool Leads(Judgement first, Judgement second, int gap)
    {
        var (from, to, end) = (first.StepIndex, second.StepIndex, first.Subject!.Tree.EndOf(first.StepIndex));
        return from < to && (to - from <= gap + first.FurtherSteps.Count || (to >= end && to - end < gap)
            || (first.Placed.ListHead == second.Placed.ListHead && Counting.From(first, second.Placed) == to));
    }
}
