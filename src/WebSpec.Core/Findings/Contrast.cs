using WebSpec.Core.Results;
using WebSpec.Core.Words;

namespace WebSpec.Core.Findings;

/// <summary>Shows what a step has in place of a comment's words.</summary>
internal static class Contrast
{
    private const int MostDifferences = 3;

    /// <summary>
    /// A clause with the words that differ, and the step's text unless they tell all. Where pieces would mislead, only that.
    /// </summary>
    public static string Of(Judgement match)
    {
        if (match is not { HasDrifted: true, Quote: { } quote, Drift: { } drift })
        {
            return $"the spec says {Wording.QuoteStep(match.Subject!, match.StepIndex)}";
        }

        if (quote is { Shape: QuoteShape.JoinsSteps or QuoteShape.RepeatsGuard, Step.Text.Length: <= Wording.LongestStep })
        {
            return $"the spec says {Wording.Quote(quote.Step.Text.TrimEnd(), Wording.LongestStep)}";
        }

        var lead = match.Step!.Lead;
        var fits = quote.Shape is QuoteShape.Plain or QuoteShape.JoinsComments && quote.StepEnd <= quote.Step.LeadCount
            && lead.Length <= Wording.LongestStep;
        if (fits && GoesOnInSubsteps(match, quote, drift))
        {
            return $"the spec says {Wording.QuoteStep(match.Subject!, match.StepIndex)}";
        }

        var passages = Shown(quote, drift);
        var whole = Wording.Quote(IsCutOff(match) ? match.Step.Text : lead, Wording.LongestStep);
        var pieces = Described(quote, passages);
        if (fits && ((!drift.ChangesFewWords && drift.Mattering.Count > 1) || WouldMislead(quote, drift, passages, pieces.Count)))
        {
            return $"the spec says {whole}";
        }

        var needsStep = fits && drift.Kind > DriftKind.Wording && !TellAll(quote, passages);
        return Listed(pieces) + (needsStep ? $"; the whole step is {whole}" : "");
    }

    /// <summary>A clause with the words that differ, the gravest first.</summary>
    public static string Differences(Comparison comparison, Drift drift) => Listed(Described(comparison, Shown(comparison, drift)));

    /// <summary>The step's first paragraph stops in the middle of a sentence, which its bullets finish.</summary>
    private static bool IsCutOff(Judgement match) => !match.HasSubsteps && match.Step!.Lead is [.., not '.'];

    /// <summary>One piece, put in its place, makes the comment's sentence the step's.</summary>
    private static bool TellAll(Comparison quote, List<Difference> passages) => passages is [var only]
        && quote is { StepStart: 0, IsWhole: true } && quote.QuoteEnd >= quote.Comment.FirstSentenceCount()
        && quote.Differences.All(one => Holds(only, one));

    /// <summary>What the comment ends in has no counterpart in the step itself, and may have one below it.</summary>
    private static bool GoesOnInSubsteps(Judgement match, Comparison quote, Drift drift) =>
        match.HasSubsteps && drift.Mattering is [.., var last]
        && last.CommentEnd == quote.QuoteEnd && last.StepEnd == quote.Step.LeadCount
        && quote.Comment.AnyIs(last.CommentStart - Math.Sign(last.CommentStart), last.CommentEnd - 1, WordTraits.EndsClause);

    private static bool WouldMislead(Comparison quote, Drift drift, List<Difference> passages, int pieces) =>
        IsRebuilt(quote, passages)
        || (drift.Mattering.Count > 0 && (quote.StepStart > 0 || pieces > MostDifferences || CutFormula(quote.Step, passages)))
        || LeavesRestOfSentence(quote, drift) || passages.Exists(passage => EndsBeforeSign(quote.Step, passage));

    /// <summary>The last difference ends within a sentence of the comment, so nothing shows how far the comment's side goes.</summary>
    private static bool LeavesRestOfSentence(Comparison quote, Drift drift) => drift.Mattering is [.., { StepCount: > 0 } last]
        && last.CommentEnd == quote.QuoteEnd && quote.QuoteEnd < quote.Comment.FirstSentenceCount()
        && !quote.Comment.Words[quote.QuoteEnd].Is(WordTraits.InAside);

    /// <summary>A sign such as the one in "0x26 (&amp;)" is no word, so a piece would not show that the comment has it too.</summary>
    private static bool EndsBeforeSign(Phrase step, Difference passage) => passage.StepCount > 0
        && step.Text.AsSpan(step.Words[passage.StepEnd - 1].End) is [' ', '(', var sign, ')', ..] && !char.IsLetterOrDigit(sign);

    /// <summary>A piece closes a bracket that it did not open.</summary>
    private static bool CutFormula(Phrase step, List<Difference> passages) =>
        passages.Exists(passage => Passages.TextOf(step, passage.StepStart, passage.StepEnd) is var text
            && text.IndexOfAny([')', ']']) is >= 0 and var close && text.IndexOfAny(['(', '['], 0, close) < 0);

    /// <summary>One piece has lost what another has gained, so that neither is a change by itself.</summary>
    private static bool IsRebuilt(Comparison quote, List<Difference> passages) =>
        !passages.TrueForAll(Passages.IsOneForOne) && passages.Exists(one => passages.Exists(other => other != one
            && Surplus(quote.Comment, one.CommentStart, one.CommentEnd, quote.Step, one.StepStart, one.StepEnd).Intersect(
                Surplus(quote.Step, other.StepStart, other.StepEnd, quote.Comment, other.CommentStart, other.CommentEnd)).Any()));

    private static IEnumerable<long> Surplus(Phrase text, int start, int end, Phrase other, int otherStart, int otherEnd) =>
        text.Telling(start, end).Select(word => word.Key).Except(other.Telling(otherStart, otherEnd).Select(word => word.Key));

    private static List<string> Described(Comparison comparison, List<Difference> passages) =>
        [.. passages.Select(passage => Passages.Describe(comparison, passage)).Distinct()];

    private static string Listed(List<string> pieces)
    {
        var more = pieces.Count - MostDifferences;
        return "the spec says " + string.Join(", ", pieces.Take(MostDifferences)) + (more > 0 ? $", and {more} more" : "");
    }

    /// <summary>The gravest comes first. Beside a change of meaning, a synonym or a new name would only hide it.</summary>
    private static List<Difference> Shown(Comparison comparison, Drift drift) =>
    [
        .. Passages.Of(comparison)
            .Where(passage => drift.Kind <= DriftKind.Wording || drift.Mattering.Any(one => Holds(passage, one)))
            .OrderByDescending(passage => Holds(passage, drift.Gravest)),
    ];

    private static bool Holds(Difference passage, Difference part) =>
        passage.CommentStart <= part.CommentStart && part.CommentEnd <= passage.CommentEnd
        && passage.StepStart <= part.StepStart && part.StepEnd <= passage.StepEnd;
}
