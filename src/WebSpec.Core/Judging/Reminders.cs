using WebSpec.Core.Comments;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>Some members quote their steps in one block, and then mark the code with each number and a few words of their own.</summary>
internal static class Reminders
{
    public static IReadOnlyList<Judgement> In(IReadOnlyList<Judgement> judgements)
    {
        var loose = judgements.Where(IsLoose).ToList();
        if (loose.Count == 0)
        {
            return judgements;
        }

        var quotes = judgements.Where(one => one is { IsMoved: false, Quote.Likeness: >= LikenessOfCopy })
            .ToLookup(NumberUnderUrl);
        return judgements.With(
            from one in loose
            from quote in quotes[NumberUnderUrl(one)].Take(1)
            where quote.Placed.Index < one.Placed.Index && quote.Placed.ListHead != one.Placed.ListHead
                && StepTerms.AreIn(one.Phrase, quote.Phrase, ShareOfTermsInRewrite)
            select new Judgement(one.Evidence, one.Attribution, Reason.Reminder) { Subject = quote.Subject, StepIndex = quote.StepIndex });
    }

    private static (string, Citation?) NumberUnderUrl(Judgement one) =>
        (one.WrittenNumber, one.Attribution.Nearest is [var first, ..] ? first : null);

    private static bool IsLoose(Judgement one) => one.Verdict >= Verdict.Changed
        && one is { Placed: { HasStepText: true, Voice: < Voice.Spec }, Quote: null or { Likeness: < LikenessOfCopy } };
}
