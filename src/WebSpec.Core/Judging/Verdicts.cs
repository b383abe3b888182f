using WebSpec.Core.Aligning;
using WebSpec.Core.Configuration;
using WebSpec.Core.History;
using WebSpec.Core.Matching;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Judging;

/// <summary>Says how the text of each of a member's comments stands to the step that it was matched with.</summary>
internal sealed class Verdicts(IReadOnlyList<StepMatch> matches, QuotingHabit habit, Settings settings)
{
    private readonly Dictionary<Subject, Renames> _renames = [];

    public Judgement Of(StepMatch match)
    {
        var judgement = match switch
        {
            { NotChecked: { } reason } => new(match, reason),
            { StepIndex: < 0 } => OfMissing(match),
            { Alignment.IsMovedToCallee: true, Quote: not null } => new(match, Reason.StepOfCallee),
            { PartOf: not null } =>
                new(match, match.Alignment.FoldedInto is null ? Reason.QuotesCase : OfRegrouped(match, Reason.SplitsStep)),
            { Quote: null } => new(match, OfOwnWords(match)),
            { Quote: { IsExact: true, Shape: QuoteShape.Plain } } => new(match, Reason.WordForWord),
            { Comment.IsRemark: true } => new(match, Reason.Remark),
            _ when settings.StepText == StepTextMode.Off => new(match, Reason.TextCheckOff),
            _ => OfDrift(match, match.Quote),
        };

        // A comment that differs from the spec may quote the preview that is cited with it.
        return judgement.IsOutOfDate && match.PullRequest is { IsPreview: true }
            ? new(new StepMatch(match.Alignment, match.Attribution), Reason.FollowsPullRequest)
            : judgement;
    }

    private static Judgement OfMissing(StepMatch match) => match.Past?.Lineage.RemovedBy is { } commit
        ? new(match, Reason.Removed) { Commits = [commit], Cause = commit }
        : new(match, match.Evidence switch
        {
            Evidence.Record => Reason.RecordedGone,
            Evidence.Number => Reason.NoSuchNumber,
            _ => Reason.NoPlaceLeft,
        });

    /// <summary>An edit counts unless its editors call it editorial, or its words show that it is.</summary>
    private static bool AltersMeaning(StepEdit edit) =>
        edit.Commit.Kind != CommitKind.Editorial && DriftJudge.Between(edit.Before, edit.After) > DriftKind.Wording;

    private Reason OfOwnWords(StepMatch match)
    {
        var hasWords = match.Placed.HasStepText && !match.Comment.IsRemark && settings.StepText != StepTextMode.Off;
        return match.Evidence switch
        {
            Evidence.Record => hasWords ? Reason.RecordedWords : Reason.RecordedNumber,
            Evidence.PastNumber when match.IsMoved => hasWords ? Reason.PastWords : Reason.PastNumber,
            _ when hasWords && IsOnOtherThings(match) => Reason.NoTermInCommon,
            _ when match.IsMoved => hasWords ? Reason.WordsMovedWithNeighbours : Reason.NumberMovedWithNeighbours,
            _ => hasWords ? Reason.OwnWords
                : match.Comment.IsRemark ? Reason.Remark
                : match.Placed.HasStepText ? Reason.TextCheckOff
                : Reason.NumberExists,
        };
    }

    private bool IsOnOtherThings(StepMatch match) => match.Placed.Voice != Voice.Informal && !habit.AreMostlyOwnWords(match.Placed)
        && !ListSubjects.IsLabel(match.Placed) && !match.Attribution.HasUnknown
        && !match.Phrase.AnyIs(0, match.Phrase.Count, WordTraits.CrossReference)
        && StepTerms.Shared(match.Phrase, match.Subject!.Tree, match.StepIndex) == 0;

    private Judgement OfDrift(StepMatch match, Comparison words)
    {
        var drift = words.IsExact ? null : DriftJudge.Judge(words, RenamesOf(match.Subject!));
        var edits = match.Past?.FindEdits() ?? [];
        var cause = edits.FindLast(AltersMeaning)?.Commit;
        var reason = edits.Count > 0 && IsPastText(match.Past!.Words!) ? (cause is null ? Reason.EditorialChange : Reason.ChangedByCommit)
            : OfDifferences(match, words, drift);
        cause ??= edits.FindLast(edit => edit.Commit.Kind != CommitKind.Editorial)?.Commit;
        return new(match, reason) { Drift = drift, Commits = edits.ConvertAll(edit => edit.Commit), Cause = cause };

        bool IsPastText(Comparison then) => then.IsExact || DriftJudge.Judge(then, RenamesOf(match.Subject!)).Kind == DriftKind.Harmless;
    }

    private Reason OfDifferences(StepMatch match, Comparison words, Drift? drift)
    {
        var keepsMeaning = drift is null || drift.Kind <= DriftKind.Wording;
        var isEdit = words.Likeness >= JudgingThresholds.LeastLikenessOfEdit
            || words.Differences is [{ CommentCount: <= 1, StepCount: <= 2 }];
        return keepsMeaning && settings.StepText == StepTextMode.Auto && habit.IsRetold(match.Placed) ? Reason.Paraphrase
            : keepsMeaning && !(drift?.Similarity < settings.FuzzyThreshold) ? words.Shape switch
            {
                QuoteShape.Plain => Reason.WordingDiffers,
                QuoteShape.JoinsComments => OfRegrouped(match, Reason.SplitsStep),
                _ => OfRegrouped(match, Reason.JoinsSteps),
            }
            : IsParaphrase(match, words) && !(drift!.Kind == DriftKind.Contradiction && SpecVoice.BeginAlike(words.Comment, words.Step))
                ? Reason.Paraphrase
            : !isEdit ? (match.Evidence == Evidence.SimilarText ? Reason.LittleInCommon : Reason.OtherTextInPlace)
            : keepsMeaning ? Reason.BelowThreshold
            : !drift!.Disagrees && words.AddsNothing ? Reason.LeavesOutDetail
            : Reason.MeaningDiffers;
    }

    /// <summary>An author who does not mostly quote is free to divide the steps otherwise.</summary>
    private Reason OfRegrouped(StepMatch match, Reason reason) =>
        settings.StepText == StepTextMode.Off || (settings.StepText == StepTextMode.Auto && !habit.AreMostlyQuotes(match.Placed))
            ? Reason.Paraphrase
            : reason;

    /// <summary>Whether the author took liberties with the text, so that what it leaves out or adds is no drift.</summary>
    private bool IsParaphrase(StepMatch match, Comparison words) => settings.StepText != StepTextMode.Quote
        && (match.Subject!.Algorithm.IsSentence || habit.IsRetold(match.Placed)
            || (habit.AreMostlyOwnWords(match.Placed) ? QuotingHabit.VoiceOf(match.Placed, words) < Voice.Spec
                : QuotingHabit.VoiceOf(match.Placed, words) == Voice.Informal
                    && words.Differences is not [{ CommentCount: 1, StepCount: 1 }]
                    && !habit.AreAllQuotes(match.Placed)));

    private Renames RenamesOf(Subject subject)
    {
        if (!_renames.TryGetValue(subject, out var renames))
        {
            _renames[subject] = renames = new Renames(subject.Tree.Variables);
            foreach (var match in matches.Where(match => match.Subject == subject && match.Evidence >= Evidence.Neighbours))
            {
                if (match.Quote is { } quote)
                {
                    renames.Observe(quote);
                }
            }
        }

        return renames;
    }
}
