using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>
/// Finds the labels in an author's own words that describe another step than the one they number. Shared words alone are weak
/// evidence, so this holds only where another comment shows that the member's numbers are out of date.
/// </summary>
internal static class Labels
{
    private const int LongestLabel = 14;

    public static void Relocate(Body body)
    {
        var found = new List<(StepMatch Match, int Step)>();
        for (var i = 0; i < body.Matches.Count; i++)
        {
            if (IsLabel(body.Matches[i], body.Covers[i]) && OtherStepDescribedBy(body.Matches[i]) is >= 0 and var step)
            {
                found.Add((body.Matches[i], step));
            }
        }

        if (found.Count == 0)
        {
            return;
        }

        var stale = body.Matches.Where(match => match.IsMoved || match.Verdict == Verdict.Missing)
            .Concat(found.Select(entry => entry.Match))
            .GroupBy(match => match.Subject).Where(group => group.Count() > 1).Select(group => group.Key).ToList();
        var quoted = new HashSet<(Subject?, int)>(
            body.Matches.Where(match => match.Comparison is not null).Select(match => (match.Subject, match.StepIndex)));
        found.RemoveAll(entry => !stale.Contains(entry.Match.Subject) || quoted.Contains((entry.Match.Subject, entry.Step)));
        foreach (var (match, step) in found)
        {
            (match.StepIndex, match.IsMoved, match.Verdict) = (step, true, Verdict.OwnWords);
        }
    }

    private static bool IsOperation(Word word) => word.Is(WordTraits.Name) && word.Is(WordTraits.Capitalized);

    private static bool IsLabel(StepMatch match, Cover cover) =>
        match is { Verdict: Verdict.OwnWords, IsMoved: false, Comparison: null, StepIndex: >= 0 }
        && match.Comment is { IsRemark: false, Marker.HasKeyword: true } && cover.Claims.Count(claim => claim.Hold < Hold.Loose) == 1;

    /// <summary>The one step that has all the label's terms that the numbered step has, and more; else -1.</summary>
    private static int OtherStepDescribedBy(StepMatch match)
    {
        var (phrase, tree) = (match.Phrase, match.Subject!.Tree);
        var count = phrase.LabelCount();
        if (count > LongestLabel || phrase.Words.Take(count).Any(word => IsOperation(word) && tree.WithWord(word.Key).Count == 0))
        {
            return -1;
        }

        var (terms, stems) = (StepStems.In(phrase, count), StepStems.Of(tree));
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
