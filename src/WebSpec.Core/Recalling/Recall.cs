using WebSpec.Core.Comments;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Matching.MatchingThresholds;

namespace WebSpec.Core.Recalling;

/// <summary>The strongest evidence of matching: what the review record knows of a comment's step takes the place of any other.</summary>
internal sealed class Recall(IReadOnlyList<WatchedCitation> watched, FileText source)
{
    private readonly Dictionary<Citation, WatchedCitation> _watched = watched.ToDictionary(one => one.Citation);

    /// <summary>The URL under whose anchor a comment is recorded, if any.</summary>
    public static Citation? CitationOf(StepMatch match) => match.Subject?.Citation
        ?? (match.NotChecked == Reason.UnclearNumber
            ? match.Attribution.Claims.Select(one => one.Subject.Citation).FirstOrDefault() : null);

    public MatchedMember Apply(MatchedMember member)
    {
        var matches =
            member.Matches.Select(one => IsAhead(one) ? new(one.Alignment, one.Attribution) { NotChecked = Reason.SnapshotBehind } : one)
            .ToArray();
        var groups = matches.Where(one => CitationOf(one) is { } cited && _watched.ContainsKey(cited))
            .GroupBy(one => _watched[CitationOf(one)!].Change).ToList();
        foreach (var group in groups.Where(group => group.Key is { Reviewed.Members.Count: > 0 }))
        {
            var found = new NumberHistory(group.Key!, [.. group], source).Find(CommentMarks.NameOf(member.Aligned.Scope));
            foreach (var recalled in found.Where(AddsEvidence))
            {
                matches[recalled.Comment.Placed.Index] = MatchOf(recalled, group.Key!.Spec);
            }
        }

        return new(member.Aligned with { Miscited = [.. member.Aligned.Miscited.Where(one => !IsBehind(one.Citation))] }, matches);
    }

    /// <summary>
    /// An entry that was made from the comment alone tells nothing new until its steps change. Version 0.2 also recorded its guesses, as
    /// entries whose number is not their step's. It wrote carried comments alike, so those count where nothing else tells the step.
    /// </summary>
    private static bool AddsEvidence(Recalled recalled) => recalled.Entry.IsCarried || recalled.List is not { } list
        || (recalled.IsAsReviewed || recalled.IsCurrent ? list.Steps.Count > 0 : KnownStep.RestsOnNumberAlone(recalled.Comment));

    private bool IsBehind(Citation? citation) => citation is not null && _watched.TryGetValue(citation, out var one) && one.IsBehind;

    private bool IsAhead(StepMatch one) => one.NotChecked != Reason.OwnList && one.NotChecked != Reason.DoubtfulMarker
        && (IsBehind(one.Subject?.Citation) || one.Attribution.Nearest.Any(IsBehind));

    private static StepMatch MatchOf(Recalled recalled, Spec spec)
    {
        var (old, _, list, steps, isCurrent) = recalled;
        var subject = list?.After is not { } algorithm || old.Subject?.Algorithm == algorithm ? old.Subject
            : old.Attribution.Claims.Select(claim => claim.Subject).FirstOrDefault(one => one.Algorithm == algorithm)
                ?? new Subject(spec, algorithm, CitationOf(old));
        subject ??= old.Attribution.Claims[0].Subject;
        var isSame = steps.Count > 0 && old.Subject == subject && old.StepIndex == steps[0];
        if (isSame && old.IsMoved != isCurrent && steps.Count == 1)
        {
            return old.IsMoved ? old with { Evidence = Evidence.Record } : old;
        }

        // A text that was looked up tells more than the record, which knows only a number.
        var words = steps.Count == 1 && old.Placed.HasStepText ? QuoteComparer.Compare(old.Phrase, subject.Tree.PhraseOf(steps[0])) : null;
        if (old.PartOf is not null || old.Quote is { Shape: not QuoteShape.Plain } || (old.IsLookedUp && words?.IsExact != true))
        {
            return old;
        }

        var known = new StepMatch(old.Alignment, old.Attribution) { Subject = subject, Evidence = Evidence.Record };
        if (steps.Count == 0)
        {
            // A short step whose variables were renamed looks like one that went and one that came.
            var isNew = list?.Steps.Any(change => change.Before is null && change.After == old.Step) == true;
            return old is { Evidence: Evidence.SimilarText, Quote: { } quote } && (isNew || quote.Likeness >= LikenessOfCopy) ? old : known;
        }

        var reviewed = list!.Before!.Steps[recalled.Entry.Steps[0].Step];
        var isQuote = isSame ? old.IsMeantAsQuote
            : words is not null && QuoteComparer.Compare(old.Phrase, Phrase.Of(reviewed)).Likeness >= LikenessOfCopy;
        return known with
        {
            StepIndex = steps[0],
            FurtherSteps = [.. steps.Skip(1)],
            Part = isCurrent ? 0 : Recalled.PartIn(recalled.Entry, reviewed),
            IsMoved = !isCurrent,
            IsMeantAsQuote = isQuote,
            Quote = isQuote ? words : null,
        };
    }
}
