using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Judging;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Recalling;

/// <summary>The last stage, with a review record: what the record knows of a comment's step takes the place of any guess.</summary>
internal sealed class Recall(IReadOnlyList<WatchedCitation> watched, FileText source, Settings settings)
{
    private readonly Dictionary<Citation, WatchedCitation> _watched = watched.ToDictionary(one => one.Citation);

    /// <summary>The URL under whose anchor a comment is recorded, if any.</summary>
    public static Citation? CitationOf(Judgement judgement) => judgement.Subject?.Citation
        ?? (judgement.Reason == Reason.UnclearNumber ? judgement.Attribution.Claims.Select(one => one.Subject.Citation).FirstOrDefault()
            : null);

    public JudgedMember Apply(JudgedMember member)
    {
        var judgements = member.Judgements.Select(one => IsAhead(one) ? new(one.Evidence, one.Attribution, Reason.SnapshotBehind) : one)
            .ToArray();
        var groups = member.Judgements.Where(one => !IsAhead(one) && CitationOf(one) is { } cited && _watched.ContainsKey(cited))
            .GroupBy(one => _watched[CitationOf(one)!].Change);
        foreach (var group in groups.Where(group => group.Key is { Reviewed.Members.Count: > 0 }))
        {
            var found = new NumberHistory(group.Key!, [.. group], source).Find(CommentMarks.NameOf(member.Scope));
            foreach (var recalled in found.Where(AddsEvidence))
            {
                judgements[recalled.Comment.Placed.Index] = Revise(recalled, member, group.Key!.Spec);
            }
        }

        return judgements.SequenceEqual(member.Judgements) ? member : member with
        {
            Judgements = StepOrder.Marked([.. judgements.Select(one => one with { IsOutOfOrder = false })]),
            Miscited = [.. member.Miscited.Where(miscited => !IsBehind(miscited.Citation))],
            UncheckedSteps = [.. member.UncheckedSteps.Where(one => judgements[one.Placed.Index].Reason == one.Reason)],
        };
    }

    /// <summary>
    /// An entry that was made from the comment alone tells nothing new until its steps change. Version 0.2 also recorded its guesses, as
    /// entries whose number is not their step's. It wrote carried comments alike, so those count where nothing else tells the step.
    /// </summary>
    private static bool AddsEvidence(Recalled recalled) => recalled.Entry.IsCarried || recalled.List is not { } list
        || (recalled.IsAsReviewed || recalled.IsCurrent ? list.Steps.Count > 0 : KnownStep.RestsOnNumberAlone(recalled.Comment));

    private bool IsBehind(Citation? citation) => citation is not null && _watched.TryGetValue(citation, out var one) && one.IsBehind;

    private bool IsAhead(Judgement one) => one.Reason != Reason.OwnList && one.Reason != Reason.DoubtfulMarker
        && (IsBehind(one.Subject?.Citation) || one.Attribution.Nearest.Any(IsBehind));

    private Judgement Revise(Recalled recalled, JudgedMember member, Spec spec)
    {
        var (old, _, list, steps, isCurrent) = recalled;
        var subject = list?.After is not { } algorithm || old.Subject?.Algorithm == algorithm ? old.Subject
            : old.Attribution.Claims.Select(claim => claim.Subject).FirstOrDefault(one => one.Algorithm == algorithm)
                ?? new Subject(spec, algorithm, CitationOf(old));
        subject ??= old.Attribution.Claims[0].Subject;
        var isSame = steps.Count > 0 && old.Subject == subject && old.StepIndex == steps[0];
        if (isSame && old.IsMoved != isCurrent && steps.Count == 1)
        {
            return old.IsMoved ? old with { IsRecalled = true, IsGuessedElsewhere = false, Alternative = -1 } : old;
        }

        // A text that has since been brought up to date tells more than the record.
        var words = steps.Count == 1 && old.Placed.HasStepText ? QuoteComparer.Compare(old.Phrase, subject.Tree.PhraseOf(steps[0])) : null;
        if (old.Part > 0 || old.Verdict == Verdict.Condensed || (old.Quote is { IsExact: true } && words?.IsExact != true))
        {
            return old;
        }

        var known = new Judgement(old.Evidence, old.Attribution, Reason.RecordedGone) { Subject = subject, IsRecalled = true };
        if (steps.Count == 0)
        {
            // A short step whose variables were renamed looks like one that went and one that came.
            var isNew = list?.Steps.Any(change => change.Before is null && change.After == old.Step) == true;
            return old.Quote is { } quote && (isNew || quote.Likeness >= JudgingThresholds.LikenessOfCopy) ? old : known;
        }

        var reviewed = list!.Before!.Steps[recalled.Entry.Steps[0].Step];
        known = known with { StepIndex = steps[0], FurtherSteps = [.. steps.Skip(1)], IsMoved = !isCurrent, Witnesses = 2 };
        known = known with { Part = isCurrent ? 0 : Recalled.PartIn(recalled.Entry, reviewed) };
        var wasQuote = words is not null && settings.StepText != StepTextMode.Off
            && QuoteComparer.Compare(old.Phrase, Phrase.Of(reviewed)).Likeness >= JudgingThresholds.LikenessOfCopy;
        return isSame && old.Verdict >= Verdict.Quoted ? known with { Reason = old.Reason, Quote = old.Quote, Drift = old.Drift }
            : wasQuote ? AsQuote(known, words!, member)
            : known with { Reason = old.Placed.HasStepText && !old.Comment.IsRemark ? Reason.RecordedWords : Reason.RecordedNumber };
    }

    private Judgement AsQuote(Judgement known, Comparison words, JudgedMember member)
    {
        if (words.IsExact || words.Likeness < JudgingThresholds.LeastLikenessOfEdit)
        {
            return words.IsExact ? known with { Reason = Reason.WordForWord, Quote = words }
                : known with { Reason = Reason.OtherTextInPlace };
        }

        var renames = new Renames(known.Subject!.Tree.Variables);
        member.Judgements.Where(one => one.Subject == known.Subject && one.Placed != known.Placed).Select(one => one.Quote)
            .OfType<Comparison>().Append(words).ToList().ForEach(renames.Observe);
        var drift = DriftJudge.Judge(words, renames);
        var reason = drift.Kind > DriftKind.Wording ? Reason.MeaningDiffers
            : drift.Similarity < settings.FuzzyThreshold ? Reason.BelowThreshold
            : Reason.WordingDiffers;
        return known with { Reason = reason, Quote = words, Drift = drift };
    }
}
