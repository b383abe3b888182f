using WebSpec.Core.Aligning;
using WebSpec.Core.Changes;
using WebSpec.Core.History;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;

namespace WebSpec.Core.Judging;

/// <summary>Finds the changes of behaviour that a member's comments are older than.</summary>
internal static class MissedChanges
{
    public static List<MissedChange> In(List<Judgement> judgements) => !judgements.Exists(IsDating) ? [] :
    [
        .. from dated in judgements.Where(IsDating).GroupBy(one => one.Past!.Subject, (_, same) => same.First().Past!)
           from revision in AlgorithmRevision.Since(dated.History, dated.MemberVersion)
           where revision.AltersBehaviour && !WasTakenIn(revision, dated, judgements)
           select new MissedChange(dated.Subject, revision.Commit),
    ];

    /// <summary>Only a comment that is proven to be out of date shows that its member is old.</summary>
    private static bool IsDating(Judgement one) =>
        one is { Past: { IsWordForWord: true, IsCurrent: false }, Confidence: Confidence.Proven, IsOutOfDate: true };

    /// <summary>
    /// Members are often updated in part. One has a change if it quotes words that the commit wrote and its own version lacks, and none
    /// that the commit took out.
    /// </summary>
    private static bool WasTakenIn(AlgorithmRevision revision, PastQuote dated, List<Judgement> judgements)
    {
        var comments = judgements.Where(one => one.Subject == dated.Subject && one.Placed.HasStepText).ToLookup(LineageOf);
        var changed = revision.Steps.Where(change => change.Kind != StepChangeKind.Moved)
            .SelectMany(change => comments[revision.LineageOf(change)], (change, one) => (change.Before, change.After, Comment: one))
                .ToList();
        return changed.Exists(one => Quotes(one.Comment, one.After) && !IsOfOwnVersion(one.Comment))
            && !changed.Exists(one => Quotes(one.Comment, one.Before) && !Quotes(one.Comment, one.After));

        StepLineage? LineageOf(Judgement one) =>
            one.Past?.Lineage ?? dated.History.Versions[dated.History.Current].Lineages.ElementAtOrDefault(one.StepIndex);

        bool IsOfOwnVersion(Judgement one) => dated.History.Versions[dated.MemberVersion].Text.Steps.Any(step => Quotes(one, step));
    }

    private static bool Quotes(Judgement one, Step? step) =>
        step is not null && QuoteComparer.Exact(one.Phrase, Phrase.Of(step)) is not null;
}
