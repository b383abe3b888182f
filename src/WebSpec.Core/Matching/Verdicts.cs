using WebSpec.Core.Configuration;
using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>Turns one body's alignment into verdicts.</summary>
internal sealed class Verdicts(Body body, Habits habits, Settings settings)
{
    /// <summary>Below this likeness, too little of the old text is left to say that the new one replaces it.</summary>
    private const double LeastLikenessOfEdit = 0.5;

    private readonly Dictionary<Subject, Renames> _renames = [];

    public void Decide(CancellationToken cancellation)
    {
        foreach (var match in body.Matches)
        {
            if (match.Comparison is { } comparison && !IsMeantAsQuote(match, comparison))
            {
                // Alike by chance, or a paraphrase: only the number is left to go by.
                match.Comparison = null;
                (match.Subject, match.StepIndex) = IsMoved(match) ? (null, -1) : (match.Subject, match.StepIndex);
            }
            else if (match is { Comparison: { } quote, Subject: { } subject })
            {
                RenamesOf(subject).Observe(quote);
            }
        }

        foreach (var match in body.Matches)
        {
            if (match.Comparison is { } comparison)
            {
                JudgeQuote(match, comparison);
            }
        }

        new Leftovers(body, habits, settings).Decide(cancellation);
        if (settings.StepText != StepTextMode.Off)
        {
            Labels.Relocate(body);
        }

        Shifts.Carry(body.Matches);
        Twins.Mark(body.Matches);
        StepOrder.Mark(body.Matches);
    }

    private static bool IsMoved(StepMatch match) =>
        !match.Subject!.Algorithm.IsSentence && Numbering.Fit(match, match.Subject.Tree, match.StepIndex) == NumberFit.None
        && !IsRemarkOnParent(match, match.Subject.Tree);

    /// <summary>A remark about a step may quote any of its substeps.</summary>
    private static bool IsRemarkOnParent(StepMatch match, StepTree tree) =>
        match.Comment.IsRemark && Numbering.Named(match, tree).Exists(step => tree.IsBelow(match.StepIndex, step));

    /// <summary>Whoever retypes a step in lower case is not copying it.</summary>
    private static bool IsRetyped(Comparison comparison) =>
        char.IsLower(comparison.Comment.Text[0]) && comparison.Step.Text is [var first, ..] && char.IsUpper(first);

    private bool IsMeantAsQuote(StepMatch match, Comparison comparison)
    {
        if (match.Comment.IsRemark)
        {
            // Only its number is checked, but a quote within it shows which step the number means.
            return comparison.IsExact ? comparison.IsWhole || comparison.SharedWeight >= 3 : comparison.Likeness >= 0.85;
        }

        if (comparison.IsExact || comparison.Likeness >= 0.8 || match.Voice == Voice.Spec)
        {
            return true;
        }

        if (match.Comment.IsDoubtful)
        {
            return false;
        }

        if (settings.StepText == StepTextMode.Quote)
        {
            return true;
        }

        return habits.AreMostlyOwnWords(match)
            ? comparison.Likeness >= 0.65 && match.Voice >= Voice.Formal
            : match.Voice >= Voice.Formal || (match.Voice == Voice.Sentence && (comparison.Likeness >= 0.6 || habits.AreAllQuotes(match)))
                || (comparison.Differences is [{ CommentCount: <= 1, StepCount: <= 1 }] && comparison.QuoteEnd > 1
                    && !IsRetyped(comparison));
    }

    private void JudgeQuote(StepMatch match, Comparison comparison)
    {
        match.IsMoved = IsMoved(match);
        if (comparison.IsExact || match.Comment.IsRemark)
        {
            match.Verdict = !comparison.IsExact ? Verdict.NumberOnly : comparison.IsCondensed ? Condensed(match) : Verdict.Quoted;
            return;
        }

        var drift = match.Drift = DriftJudge.Judge(comparison, RenamesOf(match.Subject!));
        var isWording = drift.Kind <= DriftKind.Wording && drift.Similarity >= settings.FuzzyThreshold;
        var isEdit = comparison.Likeness >= LeastLikenessOfEdit || comparison.Differences is [{ CommentCount: <= 1, StepCount: <= 2 }];
        match.Verdict = settings.StepText == StepTextMode.Off ? Verdict.NumberOnly
            : isWording ? (comparison.IsCondensed ? Condensed(match) : Verdict.Reworded)
            : IsParaphrase(match, comparison) && drift.Kind != DriftKind.Contradiction ? Verdict.OwnWords
            : isEdit && !comparison.IsCondensed ? Verdict.Changed
            : Verdict.Rewritten;
        match.IsMoved &= match.Verdict != Verdict.Rewritten;
    }

    private Verdict Condensed(StepMatch match) =>
        settings.StepText == StepTextMode.Quote || (settings.StepText == StepTextMode.Auto && habits.AreMostlyQuotes(match))
            ? Verdict.Condensed : Verdict.OwnWords;

    /// <summary>Whether the author took liberties with the text, so that what it leaves out or adds is no drift.</summary>
    private bool IsParaphrase(StepMatch match, Comparison comparison)
    {
        if (settings.StepText == StepTextMode.Quote)
        {
            return false;
        }

        var isFinished = SpecVoice.IsFinished(match.Phrase, comparison.QuoteEnd) && !IsRetyped(comparison);
        var isOneWord = comparison.Differences is [{ CommentCount: 1, StepCount: 1 }];
        return match.Subject!.Algorithm.IsSentence
            || (habits.AreMostlyOwnWords(match) ? !(isFinished && match.Voice == Voice.Spec)
                : !isFinished && !isOneWord && !habits.AreAllQuotes(match));
    }

    private Renames RenamesOf(Subject subject)
    {
        if (!_renames.TryGetValue(subject, out var renames))
        {
            _renames[subject] = renames = new Renames(subject.Tree.Variables);
        }

        return renames;
    }
}
