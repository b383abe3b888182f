using WebSpec.Core.Results;
using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Safety;

/// <summary>Finds the rewrites that would leave a member with one variable under two names.</summary>
internal static class VariableNames
{
    /// <summary>
    /// Of the comments that get their step's text, those that rename a variable which another keeps under its old name. One with no number
    /// is not among the steps.
    /// </summary>
    public static List<Judgement> Mixing(JudgedMember member, Predicate<Judgement> isRewritten, Predicate<Judgement> losesNumber)
    {
        var kept = new HashSet<long>(member.Judgements
            .Where(one => one is { StepIndex: >= 0, Drift: not null, Comment.Marker.IsUnnumbered: false })
            .Where(one => !isRewritten(one) && !losesNumber(one)).SelectMany(one => WordsLeft(one.Quote!).Concat(OldNames(one.Quote!))));
        return [.. member.Judgements.Where(one => isRewritten(one) && one.Quote is { } quote && OldNames(quote).Any(kept.Contains))];
    }

    /// <summary>The words of a quote that its step does not have there.</summary>
    private static IEnumerable<long> WordsLeft(Comparison quote) => quote.Differences
        .SelectMany(one => quote.Comment.Words.Take(one.CommentEnd).Skip(one.CommentStart))
        .Where(word => !word.Is(WordTraits.Slot | WordTraits.Quoted) && !quote.Step.Has(word.Key)).Select(word => word.Key);

    private static IEnumerable<long> OldNames(Comparison quote) => quote.Differences.Where(one => one.CommentCount == one.StepCount)
        .SelectMany(one => Renames.Pair(quote, one)).Select(pair => quote.Comment.Words[pair.OldStart].Key);
}
