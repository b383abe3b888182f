using System.Globalization;
using WebSpec.Core.Attributing;
using WebSpec.Core.Findings;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Explaining;

/// <summary>Puts a judgement and its evidence into words.</summary>
internal static class StepExplainer
{
    private const int MostCandidates = 5;

    public static Explanation Of(Judgement judgement, FileAnalysis analysis)
    {
        var member = analysis.Members.First(one => one.Scope == judgement.Comment.Scope.Body);
        var uncited = judgement.Reason == Reason.QuotesUncited ? member.Uncited!.Best : [];
        return new(NameOf(judgement), judgement.Reason.Name, $"{ConclusionOf(judgement)}, because {judgement.Reason.Words}.")
        {
            Url = judgement.Subject?.Url,
            Step = judgement.Step?.Number,
            Confidence = judgement.Subject is null ? null : judgement.Confidence,
            Reading = [.. ReadingOf(judgement)],
            Claimants = [.. ClaimantsOf(judgement, analysis)],
            Candidates = [.. CandidatesOf(judgement, uncited)],
            Evidence = [.. EvidenceOf(judgement)],
        };
    }

    private static string NameOf(Judgement judgement) => judgement.IsMoved ? "moved" : judgement.Verdict switch
    {
        Verdict.NumberOnly => "number-only",
        Verdict.OwnWords => "own-words",
        var verdict => verdict.ToString().ToLowerInvariant(),
    };

    private static string ConclusionOf(Judgement judgement) => judgement switch
    {
        { Verdict: Verdict.Paragraph } => "No step, and no drift",
        { Subject: null } => "Not checked",
        { Step: null } => $"No step of {Wording.NameOf(judgement.Subject)}",
        { IsMoved: true } => $"Step {judgement.Step.Number} of {Wording.NameOf(judgement.Subject)}, not {judgement.WrittenNumber}",
        _ => $"Step {judgement.Step.Number} of {Wording.NameOf(judgement.Subject)}",
    };

    private static IEnumerable<string> ReadingOf(Judgement judgement)
    {
        var (comment, place) = (judgement.Comment, judgement.Place);
        yield return comment.Marker.Numbers.Count > 1 ? $"The marker names several steps, from {judgement.WrittenNumber}."
            : place.Path is null ? $"The marker '{comment.NumberText}' is relative, and no numbered step stands above it."
            : place.IsRelative ? $"The marker '{comment.NumberText}' is relative. The comments above make it {judgement.WrittenNumber}."
            : $"The marker gives step {judgement.WrittenNumber}.";
        yield return judgement.Phrase.Count == 0 ? "It has no text." : $"The text is {Wording.Quote(comment.Text, 200)}.";
        if (judgement.Phrase.Count > 0)
        {
            yield return comment.IsRemark ? "It reads as a remark about the step." : judgement.Placed.Voice switch
            {
                Voice.Spec => "It has wording that only specs use.",
                Voice.Formal => "It is a sentence that begins as steps do.",
                Voice.Sentence => "It is a sentence that anybody might write.",
                _ => "It reads as a note or a label.",
            };
        }

        if (comment.IsTodo)
        {
            yield return "It is marked as not implemented.";
        }
    }

    private static IEnumerable<Claimant> ClaimantsOf(Judgement judgement, FileAnalysis analysis)
    {
        var claims = judgement.Attribution.Claims.Concat(judgement.Alignment.Chosen is { } chosen ? [chosen.Claim] : []).ToList();
        var idle = judgement.Attribution.Nearest.Where(citation => !claims.Exists(claim => claim.Subject.Citation == citation));
        return idle.Select(citation => new Claimant(citation.Url, $"is the nearest, but {LineExplainer.StandingOf(citation, analysis)}"))
            .Concat(claims.Select(claim => new Claimant(claim.Subject.Url, StandingOf(claim)))).Distinct();
    }

    private static string StandingOf(Claim claim) => claim.Hold switch
    {
        _ when claim.Basis == ClaimBasis.Callee => "is called by the cited algorithm, and the text quotes it",
        _ when claim.Basis == ClaimBasis.Beside => "stands within or beside the cited anchor, and the text quotes it",
        _ when claim.Basis != ClaimBasis.Url => "is not cited here, but the text quotes it",
        Hold.Nearest => "is the nearest",
        Hold.Outer => "stands further out, and resumes where the comments fit it",
        _ when claim.Subject.IsIndirect => "is within the cited section, and holds only what quotes it",
        _ => "is cited in passing or elsewhere in the file, and holds only what quotes it",
    };

    /// <summary>Aligning compares no more steps than it must, so the others are compared here, to be shown only.</summary>
    private static IEnumerable<Candidate> CandidatesOf(Judgement judgement, IEnumerable<Subject> uncited)
    {
        var subjects = new[] { judgement.Subject }.OfType<Subject>().Concat(judgement.Attribution.Claims.Select(claim => claim.Subject))
            .Concat(judgement.Alignment.Candidates.Select(pairing => pairing.Subject)).Concat(uncited)
            .GroupBy(subject => subject.Algorithm).Select(same => same.First());
        var compared =
            from subject in subjects
            from step in Enumerable.Range(0, subject.Tree.Count)
            let isTaken = subject == judgement.Subject && step == judgement.StepIndex
            let score = isTaken && judgement.Quote is { } quote ? quote.Likeness
                : judgement.Phrase.Count == 0 ? 0
                : QuoteComparer.Compare(judgement.Phrase, subject.Tree.PhraseOf(step)).Likeness
            where isTaken || score > 0
            orderby isTaken descending, score descending
            select new Candidate(
                subject.Url, subject.Algorithm.Steps[step].Number, Math.Round(score, 2), subject.Algorithm.Steps[step].Lead);
        return compared.Take(MostCandidates);
    }

    private static IEnumerable<string> EvidenceOf(Judgement judgement)
    {
        var evidence = judgement.Alignment;
        if (judgement.Evidence != Evidence.None)
        {
            yield return SentenceOf(judgement.Evidence);
        }

        if (judgement.Past is { IsCurrent: false } past)
        {
            yield return $"It was step {past.Number} as written {Wording.ByCommit(past.History.Versions[past.Origin.Version].Commit)}.";
        }

        foreach (var commit in judgement.Commits)
        {
            yield return $"The step was {(judgement.Step is null ? "removed" : "changed")} {Wording.ByCommit(commit)}.";
        }

        if (judgement is { Quote: { } quote })
        {
            yield return judgement.Drift is { } drift ? $"Where they differ, {Contrast.Differences(quote, drift)}."
                : quote.IsExact ? $"The quote has {quote.QuoteEnd} words, and none differs."
                : "The quote within the remark is close to the step.";
            if (quote.QuoteEnd < quote.Comment.Count)
            {
                var remark = quote.Comment.TextOf(quote.QuoteEnd, quote.Comment.Count);
                yield return $"From {Wording.Quote(remark)} on, it is the author's remark.";
            }
        }

        if (evidence is { Chosen: not null, RunnerUp: { } runnerUp, Margin: { } margin })
        {
            var step = $"step {runnerUp.Subject.Algorithm.Steps[runnerUp.Step].Number} of {Wording.NameOf(runnerUp.Subject)}";
            yield return $"The runner-up is {step}. By text and number alone, the margin to it is {Signed(margin)}.";
        }

        if (judgement.IsOutOfDate)
        {
            yield return $"On {judgement.ConfirmedSides} of its 2 sides, a close quote or the list's end bears its place out.";
        }

        if (evidence.NeighbourScore != 0)
        {
            yield return $"The comments before and after it add {Signed(evidence.NeighbourScore)} to its score.";
        }
    }

    private static string SentenceOf(Evidence evidence) => evidence switch
    {
        Evidence.Record => "The review record knows its number.",
        Evidence.Text => "It has the words of today's step.",
        Evidence.PastText => "It has the words of an earlier version's step.",
        Evidence.PastNumber => "The comments around it quote an earlier version, which has its number.",
        Evidence.SimilarText => "It has most of the step's words.",
        Evidence.Neighbours => "The comments around it count to the step.",
        Evidence.Terms => "The step speaks of the same things.",
        _ => "Only its number tells its step.",
    };

    private static string Signed(double score) => score.ToString("+0.00;-0.00;0.00", CultureInfo.InvariantCulture);
}
