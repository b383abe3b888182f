using WebSpec.Core.Aligning;
using WebSpec.Core.Attributing;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>
/// Gives each verdict of a member its grade. Nothing else weighs evidence: to quiet a wrong verdict, lower its kind here.
/// </summary>
internal sealed class Grading(IReadOnlyList<StepMatch> matches, QuotingHabit habit, Settings settings)
{
    private readonly Dictionary<Subject, bool> _isFollowed = [];
    private readonly Dictionary<Subject, bool> _isMostlyQuoted = [];

    public Confidence Of(Judgement one) => one switch
    {
        { Subject: null } or { Alignment.IsMovedToCallee: true } => Confidence.Guess,
        { Evidence: Evidence.Record } => Confidence.Proven,
        { IsLookedUp: true } => HasOnlyOneStep(one) && !(one.IsMoved && MayBeOtherAlgorithms(one)) ? Confidence.Proven : Confidence.Guess,
        { IsOutOfDate: false } => Confidence.Supported,
        _ when MayFollowOtherUrl(one) || (one.Verdict != Verdict.Reworded && MayBeOtherAlgorithms(one)) || FitsItsNumberBetter(one) =>
            Confidence.Guess,
        { StepIndex: < 0 } => IsShownMissing(one) ? Confidence.Supported : Confidence.Guess,
        _ => IsShownStep(one) && (one.IsMoved || IsShownDifferent(one)) ? Confidence.Supported : Confidence.Guess,
    };

    /// <summary>The nearest URL is broken, or of a spec that is not in the snapshot.</summary>
    private static bool MayFollowOtherUrl(Judgement one) =>
        one.Attribution is { Unknown: { Reference.Anchor: null } url, Nearest: var nearest } && nearest.Contains(url);

    private static bool FitsItsNumberBetter(Judgement one) =>
        one is { IsMoved: true, Past: null, Quote: { } own, Verdict: >= Verdict.Changed }
        && one.Alignment.Candidates.Any(other => other is { Fit: NumberFit.Full, Words: { } words } && words.Likeness > own.Likeness);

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

    /// <summary>The comment lacks only the end of the sentence, and that holds no argument, value, sign or action.</summary>
    private static bool StopsEarly(Comparison words, Difference rest) =>
        rest.StepEnd == words.StepEnd && words.QuoteEnd == words.Comment.Count
        && !words.Step.Telling(rest.StepStart, rest.StepEnd).Any(word => word.Is(WordTraits.Symbol | WordTraits.Number)
            || Lexicon.ClassOf(word) >= WordClass.Action || Notation.OpenBrackets(words.Step.Text, word.Start) > 0);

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
    /// Algorithms of one family share many steps. One that the member's own URL does not cite must have one of its comments at the right
    /// number, or the text of most.
    /// </summary>
    private bool MayBeOtherAlgorithms(Judgement one) => !one.IsCited && !Holds(_isMostlyQuoted, one.Subject!, own =>
        own.Exists(match => match is { IsLookedUp: true, IsMoved: false })
        || 2 * own.Count(match => match.IsLookedUp || (match.Quote is { } words && Renames.ExplainAll(words)))
            > own.Count(match => match.Placed.HasStepText));

    /// <summary>An author may leave words out on purpose, unless all the others are whole copies or a setting forbids it.</summary>
    private bool MayBeAbridged(Judgement one) =>
        one is { Past: null, Quote: { AddsNothing: true } words, Drift.Mattering: var places } && !habit.AreAllQuotes(one.Placed)
        && settings.FuzzyThreshold <= Settings.Default.FuzzyThreshold
        && (places is [var only] ? StopsEarly(words, only) : one.Reason == Reason.BelowThreshold);

    /// <summary>
    /// Other words may still be true of the step and its substeps. It takes a commit, no term in common, or a fact on which the two
    /// disagree in a text that was copied.
    /// </summary>
    private bool IsShownDifferent(Judgement one) => one.Verdict <= Verdict.Reworded || settings.StepText == StepTextMode.Quote
        || one.Reason == Reason.ChangedByCommit || one.Reason == Reason.NoTermInCommon
        || (one is { Drift: { } drift, Quote: { } words } && !MaySumUpSubsteps(one, words) && !MayBeAbridged(one)
            && (one.Reason == Reason.BelowThreshold
                || ((words.SharedWeight == 0 || drift.Disagrees) && (drift.ChangesFewWords || (IsCopied(one) && HasOwnTerm(one, drift))))));

    private bool IsShownMissing(Judgement one) => one.Evidence == Evidence.PastNumber
        || (one.Comment.Marker.IsUnnumbered && one.Alignment.Past is not { IsWordForWord: true })
        || ((!one.IsMeantAsQuote || IsCopied(one) || SharesNoTerm(one))
            && !one.Alignment.Candidates.Any(like => like.Words?.Likeness >= LeastLikenessOfEdit)
            && ((one.IsPlaceFixed && one.IsMeantAsQuote)
                || (one is { AbsentNumber.Length: > 0, Place.IsRelative: false } && IsFollowed(one))));

    /// <summary>
    /// Some comment quotes the algorithm. Or it is the one that a URL cites, and most of the other comments that have words use its terms.
    /// </summary>
    private bool IsFollowed(Judgement one) => Holds(_isFollowed, one.Subject!, own =>
        own.Exists(match => match.Quote is not null && match.Evidence >= Evidence.SimilarText)
        || (one.Claim is { Hold: < Hold.Loose } && own.FindAll(match => match.Placed.HasStepText && !match.Comment.IsRemark) is var worded
            && (worded.Count <= 1 || 2 * worded.Count(SharesNoTerm) <= worded.Count)));

    /// <summary>Asks once for each algorithm whether something holds of its comments.</summary>
    private bool Holds(Dictionary<Subject, bool> known, Subject subject, Predicate<List<StepMatch>> holds) =>
        known.TryGetValue(subject, out var answer) ? answer : known[subject] = holds([.. matches.Where(match => match.Subject == subject)]);
}
