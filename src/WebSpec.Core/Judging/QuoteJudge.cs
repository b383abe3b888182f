using WebSpec.Core.Aligning;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>Judges the comments of a member that quote the step they were aligned with.</summary>
internal sealed class QuoteJudge(AlignedMember member, QuotingHabit habit, Settings settings)
{
    private readonly Dictionary<Subject, Renames> _renames = [];

    /// <summary>Whether the step has another number than the comment gives. A remark about a step may quote any of its substeps.</summary>
    public static bool IsElsewhere(PlacedComment placed, Pairing pairing) =>
        pairing is { Fit: NumberFit.None, Subject: { Algorithm.IsSentence: false, Tree: var tree } }
        && !(placed.Comment.IsRemark && Numbering.Named(placed, tree).Exists(step => tree.IsBelow(pairing.Step, step)));

    /// <summary>Null for each comment that is no quote: one that is like its step by chance, a paraphrase, or a number alone.</summary>
    public Judgement?[] JudgeQuotes()
    {
        var quotes = member.Alignments.Where(one => one.Chosen?.Words is { } words && IsMeantAsQuote(one.Placed, words)).ToList();
        quotes.ForEach(quote => RenamesOf(quote.Chosen!.Subject).Observe(quote.Chosen.Words!));
        var judgements = new Judgement?[member.Alignments.Count];
        quotes.ForEach(quote => judgements[quote.Placed.Index] = JudgeQuote(quote, quote.Chosen!, quote.Chosen!.Words!));
        return judgements;
    }

    /// <summary>Whoever retypes a step in lower case is not copying it.</summary>
    private static bool IsRetyped(Comparison words) =>
        char.IsLower(words.Comment.Text[0]) && words.Step.Text is [var first, ..] && char.IsUpper(first);

    private bool IsMeantAsQuote(PlacedComment placed, Comparison words)
    {
        if (placed.Comment.IsRemark)
        {
            // Only its number is checked, but a quote within it shows which step the number means.
            return words.IsExact ? words.IsWhole || words.SharedWeight >= WeightOfQuoteInRemark : words.Likeness >= LikenessOfQuoteInRemark;
        }

        if (words.IsExact || words.Likeness >= LikenessOfCopy || placed.Voice == Voice.Spec)
        {
            return true;
        }

        if (placed.Comment.IsDoubtful || settings.StepText == StepTextMode.Quote)
        {
            return !placed.Comment.IsDoubtful;
        }

        return habit.AreMostlyOwnWords(placed)
            ? words.Likeness >= LikenessAmongOwnWords && placed.Voice >= Voice.Formal
            : placed.Voice >= Voice.Formal
                || (placed.Voice == Voice.Sentence && (words.Likeness >= LikenessOfPlainSentence || habit.AreAllQuotes(placed)))
                || (words.Differences is [{ CommentCount: <= 1, StepCount: <= 1 }] && words.QuoteEnd > 1 && !IsRetyped(words));
    }

    private Judgement JudgeQuote(Alignment alignment, Pairing pairing, Comparison words)
    {
        var placed = alignment.Placed;
        var drift = words.IsExact || placed.Comment.IsRemark ? null : DriftJudge.Judge(words, RenamesOf(pairing.Subject));
        var reason = drift is not null ? ReasonForDrift(placed, pairing.Subject, words, drift)
            : !words.IsExact ? Reason.Remark
            : words.IsCondensed ? ReasonForCondensed(placed)
            : Reason.WordForWord;
        var isElsewhere = IsElsewhere(placed, pairing);
        return new Judgement(alignment, member.Attributions[placed.Index], reason)
        {
            Subject = pairing.Subject,
            StepIndex = pairing.Step,
            Quote = words,
            Drift = drift,
            IsMoved = isElsewhere && reason.Verdict != Verdict.Rewritten,
            IsGuessedElsewhere = isElsewhere && reason.Verdict == Verdict.Rewritten,
        };
    }

    private Reason ReasonForDrift(PlacedComment placed, Subject subject, Comparison words, Drift drift)
    {
        var isEdit = words.Likeness >= LeastLikenessOfEdit || words.Differences is [{ CommentCount: <= 1, StepCount: <= 2 }];
        var keepsMeaning = drift.Kind <= DriftKind.Wording;
        return settings.StepText == StepTextMode.Off ? Reason.TextCheckOff
            : keepsMeaning && drift.Similarity >= settings.FuzzyThreshold
                ? (words.IsCondensed ? ReasonForCondensed(placed) : Reason.WordingDiffers)
            : IsParaphrase(placed, subject, words) && drift.Kind != DriftKind.Contradiction ? Reason.Paraphrase
            : !isEdit || words.IsCondensed ? Reason.LittleInCommon
            : keepsMeaning ? Reason.BelowThreshold
            : Reason.MeaningDiffers;
    }

    private Reason ReasonForCondensed(PlacedComment placed) =>
        settings.StepText == StepTextMode.Quote || (settings.StepText == StepTextMode.Auto && habit.AreMostlyQuotes(placed))
            ? Reason.JoinsSubsteps
            : Reason.Paraphrase;

    /// <summary>Whether the author took liberties with the text, so that what it leaves out or adds is no drift.</summary>
    private bool IsParaphrase(PlacedComment placed, Subject subject, Comparison words)
    {
        if (settings.StepText == StepTextMode.Quote)
        {
            return false;
        }

        var isFinished = SpecVoice.IsFinished(placed.Phrase, words.QuoteEnd) && !IsRetyped(words);
        var isOneWord = words.Differences is [{ CommentCount: 1, StepCount: 1 }];
        return subject.Algorithm.IsSentence
            || (habit.AreMostlyOwnWords(placed)
                ? !(isFinished && placed.Voice == Voice.Spec)
                : !isFinished && !isOneWord && !habit.AreAllQuotes(placed));
    }

    private Renames RenamesOf(Subject subject) =>
        _renames.TryGetValue(subject, out var renames) ? renames : _renames[subject] = new Renames(subject.Tree.Variables);
}
