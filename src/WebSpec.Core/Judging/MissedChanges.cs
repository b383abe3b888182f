using WebSpec.Core.Changes;
using WebSpec.Core.Results;

namespace WebSpec.Core.Judging;

/// <summary>Finds the changes of behaviour that a member's comments are older than.</summary>
internal static class MissedChanges
{
    public static List<MissedChange> In(List<Judgement> judgements) => !judgements.Exists(IsDating) ? [] :
    [
        .. from dated in judgements.Where(IsDating).GroupBy(one => one.Past!.Subject, (_, same) => same.First().Past!)
           from version in Enumerable.Range(dated.MemberVersion + 1, Math.Max(0, dated.History.Current - dated.MemberVersion))
           where AlgorithmRevision.Of(dated.History, version).AltersBehaviour
           select new MissedChange(dated.Subject, dated.History.Versions[version].Commit),
    ];

    /// <summary>Only a comment that is proven to be out of date shows that its member is old.</summary>
    private static bool IsDating(Judgement one) =>
        one is { Past: { IsWordForWord: true, IsCurrent: false }, Confidence: Confidence.Proven, IsOutOfDate: true };
}
