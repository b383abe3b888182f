using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>
/// Finds the labels in an author's own words that describe another step than the one they number. Shared words alone are weak
/// evidence, so this holds only where another comment shows that the member's numbers are out of date.
/// </summary>
internal static class LabelMoves
{
    public static IReadOnlyList<Judgement> In(IReadOnlyList<Judgement> judgements)
    {
        var found = judgements.Where(IsLabel).Select(label => label.MovedTo(OtherStepDescribedBy(label), Reason.DescribesOtherStep))
            .Where(moved => moved.StepIndex >= 0).ToList();
        if (found.Count == 0)
        {
            return judgements;
        }

        var stale = judgements.Where(other => other.IsMoved || other.Verdict == Verdict.Missing).Concat(found)
            .ToLookup(other => other.Subject);
        var quoted = new HashSet<(Subject?, int)>(
            judgements.Where(other => other.Quote is not null).Select(quote => (quote.Subject, quote.StepIndex)));
        return judgements.With(
            found.Where(moved => stale[moved.Subject].Count() > 1 && !quoted.Contains((moved.Subject, moved.StepIndex))));
    }

    private static bool IsOperation(Word word) => word.Is(WordTraits.Name) && word.Is(WordTraits.Capitalized);

    private static bool IsLabel(Judgement match) =>
        match is { Verdict: Verdict.OwnWords, IsMoved: false, Quote: null, StepIndex: >= 0 }
        && match.Comment is { IsRemark: false, Marker.HasKeyword: true } && match.Attribution.HasOneFirmClaim;

    /// <summary>The one step that has all the label's terms that the numbered step has, and more; else -1.</summary>
    private static int OtherStepDescribedBy(Judgement match)
    {
        var (phrase, tree) = (match.Phrase, match.Subject!.Tree);
        var count = phrase.LabelCount();
        if (count > LongestLabel || phrase.Words.Take(count).Any(word => IsOperation(word) && tree.WithWord(word.Key).Count == 0))
        {
            return -1;
        }

        var (terms, stems) = (StepTerms.In(phrase, count), StepTerms.Of(tree));
        var numbered = match.StepIndex;
        var known = terms.Select(stems.With).Where(steps => steps.Count > 0).ToList();
        var lacking = known.Where(steps => !steps.Exists(step => tree.IsWithin(step, numbered))).OrderBy(steps => steps.Count).ToList();
        if (lacking.Count == 0 || known.Count < 2 || 2 * known.Count <= terms.Count)
        {
            return -1;
        }

        var fitting = lacking[0].Where(step => known.TrueForAll(steps => steps.BinarySearch(step) >= 0)).Take(2).ToList();
        return fitting is [var only] && !tree.IsBelow(numbered, only) ? only : -1;
    }
}
