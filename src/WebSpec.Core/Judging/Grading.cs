using WebSpec.Core.Attributing;
using WebSpec.Core.Configuration;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>
/// Gives each verdict of a member its grade. Nothing else weighs evidence: to quiet a wrong verdict, lower its kind here.
/// </summary>
internal sealed class Grading(IReadOnlyList<StepMatch> matches, Settings settings)
{
    private readonly Dictionary<Subject, bool> _isFollowed = [];

    public Confidence Of(Judgement one) => one switch
    {
        { Subject: null } or { Alignment.IsMovedToCallee: true } => Confidence.Guess,
        { Evidence: Evidence.Record } => Confidence.Proven,
        { IsLookedUp: true } => HasOnlyOneStep(one) ? Confidence.Proven : Confidence.Guess,
        { IsOutOfDate: false } => Confidence.Supported,
        _ when MayFollowOtherUrl(one) => Confidence.Guess,
        { StepIndex: < 0 } => IsShownMissing(one) ? Confidence.Supported : Confidence.Guess,
        _ => IsShownStep(one) && (one.IsMoved || IsShownDifferent(one)) ? Confidence.Supported : Confidence.Guess,
    };

    /// <summary>The nearest URL is broken, or of a spec that is not in the snapshot.</summary>
    private static bool MayFollowOtherUrl(Judgement one) =>
        one.Attribution is { Unknown: { Reference.Anchor: null } url, Nearest: var nearest } && nearest.Contains(url);

    private static bool IsTelling(Comparison words) =>
        words.SharedWeight >= WeightOfTellingText || (words.StepEnd > 1 && words.Step.AnyIs(0, words.StepEnd, WordTraits.Variable));

    /// <summary>
    /// The quotes around it fix its place. Or it is a quote with a few words changed, and has its number or a neighbour for each doubt.
    /// </summary>
    private static bool IsShownStep(Judgement one) =>
        one.Evidence == Evidence.PastNumber || (!one.IsMoved && one.Verdict <= Verdict.Reworded) || MovesWithItsList(one)
        || (one.IsPlaceFixed && !(one.IsMoved && IsOnOtherThings(one)))
        || (one is { Verdict: < Verdict.Rewritten, Quote: { } words, Drift: { ChangesFewWords: true } drift }
            && one.ConfirmedSides + (one.IsMoved ? 0 : 1) >= CountDoubts(one, words, drift));

    /// <summary>
    /// A rival and a short text count once. A change of meaning counts if it moved, and twice if it may be another list's.
    /// </summary>
    private static int CountDoubts(Judgement one, Comparison words, Drift drift) =>
        (one.Rival >= 0 ? 1 : 0)
        + (drift.Kind <= DriftKind.Wording ? (IsTelling(words) ? 0 : 1)
            : (words.SharedWeight < WeightOfTellingEdit ? 1 : 0) + (one.IsMoved ? 1 : 0) + (one.IsCited && !one.FitsOtherList ? 0 : 2));

    /// <summary>Quotes show that its list has moved as a whole, so the last level of its number is as good as it ever was.</summary>
    private static bool MovesWithItsList(Judgement one) =>
        one is { Evidence: Evidence.Neighbours, IsMoved: true, Verdict: <= Verdict.OwnWords, ConfirmedSides: > 0 }
        && one.RightPath.Last() == one.Placed.Ordinals.Last();

    /// <summary>
    /// A step that came in where another went stands between the same neighbours, and is of another kind or has other terms.
    /// </summary>
    private static bool IsOnOtherThings(Judgement one) => one.Verdict >= Verdict.Rewritten
        && one.Subject!.Tree.PhraseOf(one.StepIndex) is var step
        && !(SpecVoice.BeginAlike(one.Phrase, step) && StepTerms.AreIn(one.Phrase, step, ShareOfTermsInRewrite));

    private static bool IsCopied(Judgement one) =>
        one.Placed.Voice == Voice.Spec && SpecVoice.IsFinished(one.Phrase, one.Phrase.FirstSentenceCount());

    /// <summary>A comment that only lacks words may be a summary.</summary>
    private static bool HasOwnTerm(Judgement one, Drift drift) =>
        drift.Mattering.Any(place => one.Phrase.Telling(place.CommentStart, place.CommentEnd).Any(word => !one.Quote!.Step.Has(word.Key)));

    /// <summary>The comment ends in words of its own where the step goes on in substeps.</summary>
    private static bool MaySumUpSubsteps(Judgement one, Comparison words) => one.HasSubsteps && !SpecVoice.Introduces(one.Phrase)
        && words.Differences is [.., { CommentCount: > 1 } last] && last.StepEnd == words.Step.LeadCount;

    private static bool SharesNoTerm(StepMatch one) =>
        StepTerms.InFirstSentence(one.Phrase) is { Count: > 0 } terms && StepTerms.Of(one.Subject!.Tree).CountKnown(terms) == 0;

    /// <summary>
    /// A text that two steps have, that many algorithms do, or that leaves its parent, needs its old number or a neighbour.
    /// </summary>
    private bool HasOnlyOneStep(Judgement one) => !one.IsMoved || one.ConfirmedSides > 0 || (one.Rival < 0
        && (one.Past?.Number == one.WrittenNumber || ((one.Past?.Words ?? one.Quote) is { } words && IsTelling(words)
            && (words.SharedWeight >= WeightOfTellingEdit || !LeavesItsParent(one)))));

    private bool LeavesItsParent(Judgement one) => one.Place.Parent is { } above && matches[above.Index] is { Quote: not null } parent
        && parent.Subject == one.Subject && !one.Subject!.Tree.IsBelow(one.StepIndex, parent.StepIndex);

    /// <summary>
    /// Other words may still be true of the step and its substeps. It takes a commit, no term in common, or a fact on which the two
    /// disagree in a text that was copied.
    /// </summary>
    private bool IsShownDifferent(Judgement one) => one.Verdict <= Verdict.Reworded || settings.StepText == StepTextMode.Quote
        || one.Reason == Reason.ChangedByCommit || one.Reason == Reason.NoTermInCommon || one.Reason == Reason.BelowThreshold
        || (one is { Drift: { } drift, Quote: { } words } && !MaySumUpSubsteps(one, words)
            && (words.SharedWeight == 0 || drift.Disagrees) && (drift.ChangesFewWords || (IsCopied(one) && HasOwnTerm(one, drift))));

    private bool IsShownMissing(Judgement one) => one.Evidence == Evidence.PastNumber
        || (one.Comment.Marker.IsUnnumbered && one.Alignment.Past is not { IsWordForWord: true })
        || ((!one.IsMeantAsQuote || IsCopied(one) || SharesNoTerm(one))
            && !one.Alignment.Candidates.Any(like => like.Words?.Likeness >= LeastLikenessOfEdit)
            && ((one.IsPlaceFixed && one.IsMeantAsQuote)
                || (one is { AbsentNumber.Length: > 0, Place.IsRelative: false } && IsFollowed(one))));

    /// <summary>
    /// Some comment quotes the algorithm. Or it is the one that a URL cites, and most of the other comments that have words use its terms.
    /// </summary>
    private bool IsFollowed(Judgement one)
    {
        if (!_isFollowed.TryGetValue(one.Subject!, out var isFollowed))
        {
            var own = matches.Where(match => match.Subject == one.Subject).ToList();
            var worded = own.FindAll(match => match.Placed.HasStepText && !match.Comment.IsRemark);
            _isFollowed[one.Subject!] = isFollowed = own.Exists(match => match.Quote is not null && match.Evidence >= Evidence.SimilarText)
                || (one.Claim is { Hold: < Hold.Loose } && (worded.Count <= 1 || 2 * worded.Count(SharesNoTerm) <= worded.Count));
        }

        return isFollowed;
    }
}
