using WebSpec.Core.Results;
using WebSpec.Core.Words;

namespace WebSpec.Core.Judging;

/// <summary>
/// Gives one difference one verdict throughout a file. A plain word that came or went is a small share of a long step and a large share of
/// a short one, and changes the meaning of neither.
/// </summary>
internal sealed class AcceptedWording(IEnumerable<Judgement?> quotes)
{
    private HashSet<(string, string)> Accepted =>
        field ??= [.. quotes.Where(quote => quote?.Reason == Reason.WordingDiffers).SelectMany(quote => DifferencesOf(quote!))];

    public Judgement? Apply(Judgement? quote) => quote?.Reason == Reason.BelowThreshold && quote.Drift!.Mattering.Count > 0
        && DifferencesOf(quote).All(Accepted.Contains) ? quote with { Reason = Reason.WordingDiffers } : quote;

    private static IEnumerable<(string, string)> DifferencesOf(Judgement quote) =>
        quote is { Quote: { } words, Drift: { } drift } ? drift.Mattering.Select(difference => WordsOf(words, difference)) : [];

    private static (string, string) WordsOf(Comparison words, Difference difference) =>
        (words.Comment.LettersOf(difference.CommentStart, difference.CommentEnd),
            words.Step.LettersOf(difference.StepStart, difference.StepEnd));
}
