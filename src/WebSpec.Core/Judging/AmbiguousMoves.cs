using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>Finds the moved comments that could as well be another step with the same text, because nothing around them tells.</summary>
internal static class AmbiguousMoves
{
    public static IReadOnlyList<Judgement> Marked(IReadOnlyList<Judgement> judgements) => !judgements.Any(judgement => judgement.IsMoved)
        ? judgements
        : judgements.With(judgements.Where(judgement => judgement.Quote is not null || judgement.IsMoved)
            .GroupBy(judgement => judgement.Subject).SelectMany(run => WithAlternatives([.. run])));

    private static IEnumerable<Judgement> WithAlternatives(List<Judgement> run)
    {
        var taken = new HashSet<int>(run.Select(judgement => judgement.StepIndex));
        for (var i = 0; i < run.Count; i++)
        {
            if (run[i] is { IsMoved: true, Quote: not null } moved
                && AlternativeOf(moved, StepAt(i - 1), StepAt(i + 1), taken) is >= 0 and var alternative)
            {
                yield return moved with { Alternative = alternative };
            }
        }

        int StepAt(int index) => index >= 0 && index < run.Count ? run[index].StepIndex : -1;
    }

    /// <summary>A text that an earlier step has too may be that of the next step still, which the spec has since added to.</summary>
    private static int RewordedInPlace(Judgement match, int next, HashSet<int> taken) =>
        match.Subject!.Tree is var tree && next < tree.Count && !taken.Contains(next)
        && StepTerms.InFirstSentence(match.Phrase) is { Count: >= LeastTermsOfRewrite } stems
        && StepTerms.Of(tree).CountIn(stems, next) >= ShareOfTermsInRewrite * stems.Count ? next : -1;

    private static int AlternativeOf(Judgement match, int before, int after, HashSet<int> taken)
    {
        var (tree, step) = (match.Subject!.Tree, match.StepIndex);
        if ((before >= 0 && (step == before + 1 || step == tree.EndOf(before))) || after == step + 1 || after == tree.EndOf(step))
        {
            return -1;
        }

        if (step < before && match.Place.Previous is not null && RewordedInPlace(match, tree.EndOf(before), taken) is >= 0 and var inPlace)
        {
            return inPlace;
        }

        var alike = tree.WithLead(tree.PhraseOf(step));
        var first = Math.Max(0, alike.BinarySearch(step) - (MostAlternatives / 2));
        return alike.Skip(first).Take(MostAlternatives)
            .Where(like => !taken.Contains(like) && like > before && (like < after || after < 0) && Support(like) >= Support(step))
            .DefaultIfEmpty(-1).First();

        // The comment's depth, and a neighbour in the same list, speak for a step.
        int Support(int other) => (tree.PathOf(other).Length == match.Place.Path?.Length ? 1 : 0)
            + (before >= 0 && (tree.ParentOf(other) == before || tree.ParentOf(other) == tree.ParentOf(before)) ? 1 : 0)
            + (after >= 0 && (tree.ParentOf(after) == other || tree.ParentOf(other) == tree.ParentOf(after)) ? 1 : 0);
    }
}
