using WebSpec.Core.Aligning;
using WebSpec.Core.Attributing;
using WebSpec.Core.Matching;
using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Safety;

/// <summary>
/// What a comment's grade allows a bulk fix to do: a proven one gets its number and its text, a supported one its number and a change of a
/// few words, and a guess nothing.
/// </summary>
internal static class FixSafety
{
    /// <summary>Null where the comment may be given its step's number.</summary>
    public static Hazard? OfNumber(Judgement match, JudgedMember member) =>
        OfGrade(match)
        ?? (HasCallersNumber(match, member) ? Hazard.InCallee
            : match is { Quote: { } quote, Past: not { IsWordForWord: true, MayBeSplit: false } } && HasOtherGuard(quote) ? Hazard.Regrouped
            : Numbering.MayBeginWithSection(match.Placed, match.RightPath) || WrittenNumbers.AfterSection(match) is not null
                ? Hazard.LosesForm
            : null);

    /// <summary>Null where the comment may be given its step's text.</summary>
    /// <param name="match">The comment.</param>
    /// <param name="member">The comments around it.</param>
    /// <param name="quote">What is rewritten.</param>
    /// <param name="newText">The result.</param>
    public static Hazard? OfText(Judgement match, JudgedMember member, Comparison quote, string newText) =>
        (match.IsMoved ? OfNumber(match, member) : OfGrade(match))
        ?? (match.Past is { IsWordForWord: true } ? null : OfUnprovenText(match, member, quote, match.Drift!))
        ?? Rewrites.HazardOf(match, quote, newText);

    /// <summary>
    /// Without the old text, nothing shows which words are the author's. So only a few are written, none is dropped, and a change of
    /// meaning is made only in one place of a whole quote of the cited step, which no other step or comment may share in.
    /// </summary>
    private static Hazard? OfUnprovenText(Judgement match, JudgedMember member, Comparison quote, Drift drift) =>
        !drift.ChangesFewWords || Rewrites.AddsClause(quote) ? Hazard.ReplacesText
        : match.FitsOtherList ? Hazard.TwoStepsFit
        : Rewrites.LosesWords(quote, drift) ? Hazard.LosesClause
        : Rewrites.MayEndElsewhere(quote, drift) ? Hazard.Splice
        : match.Verdict != Verdict.Changed ? (match.Claim?.Basis == ClaimBasis.Callee ? Hazard.NotCited : null)
        : !match.IsCited ? Hazard.NotCited
        : drift.Mattering.Count > 1 || !quote.IsWhole || (quote.Comment.Declared is not null && !quote.Comment.DeclaresAs(quote.Step))
            ? Hazard.ReplacesText
        : member.Judgements.Any(other => other != match && MayHaveChangedWith(other, match)) ? Hazard.Regrouped
        : match.Alignment.Candidates.Any(other => IsFreeAndAlike(other, match, member)) ? Hazard.TwoStepsFit
        : null;

    /// <summary>A spec that turns a branch around, or divides a step otherwise, changes several comments together.</summary>
    private static bool MayHaveChangedWith(Judgement other, Judgement match) => other.Subject == match.Subject
        && ((other.Step == match.Step && other.Comment.Text != match.Comment.Text) || other.FurtherSteps.Contains(match.StepIndex)
            || (other is { Verdict: >= Verdict.Changed, Quote: { } theirs } && Rewrites.TakesWordsOf(match.Quote!, theirs))
            || (other.Place.Parent == match.Placed && !match.Subject!.Tree.IsBelow(other.StepIndex, match.StepIndex)));

    private static bool IsFreeAndAlike(Pairing other, Judgement match, JudgedMember member) =>
        other is { Words.Likeness: >= AligningThresholds.CloseLikeness } && other.Subject == match.Subject
        && !member.Judgements.Any(one => one.Subject == other.Subject && one.StepIndex == other.Step);

    private static Hazard? OfGrade(Judgement match) =>
        match.IsGuess ? (match.Rival >= 0 ? Hazard.TwoStepsFit : Hazard.WeakEvidence) : match.IsMiscited ? Hazard.UrlInDoubt : null;

    /// <summary>The spec has moved a condition into the step or out of it, so the comment is as much another step as this one.</summary>
    private static bool HasOtherGuard(Comparison quote) => quote.Shape == QuoteShape.RepeatsGuard
        || (quote is { StepStart: 0, Differences: [{ CommentStart: 0 } first, ..] } && (first.CommentCount > 1 || first.StepCount > 1)
            && quote.Comment.IsCondition != quote.Step.IsCondition && quote.Comment.IsCondition != SpecVoice.IsBranch(quote.Step));

    /// <summary>A reader takes a number for the cited algorithm's, unless some comment already has one of the other's.</summary>
    private static bool HasCallersNumber(Judgement match, JudgedMember member) => match.Alignment.IsAloneInCallee
        || (match.Claim is { Basis: not ClaimBasis.Url }
            && !member.Judgements.Any(other => other is { Quote: not null, IsMoved: false } && other.Subject == match.Subject));
}
