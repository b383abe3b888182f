using WebSpec.Core.Snapshots;

namespace WebSpec.Core.History;

/// <summary>The snapshot's last commit to some algorithms that its editors did not mark editorial.</summary>
/// <param name="Commit">The commit.</param>
/// <param name="IsAddition">It added the algorithm.</param>
internal sealed record LastNormativeChange(SpecCommit Commit, bool IsAddition)
{
    public string Label => IsAddition ? "Added"
        : Commit.Kind == CommitKind.Normative ? "Last normative change"
        : "Last change not marked editorial";

    /// <summary>Null where there is no such commit, or no history.</summary>
    public static LastNormativeChange? Of(ISpecHistory? spec, IEnumerable<Algorithm> algorithms)
    {
        LastNormativeChange? last = null;
        foreach (var history in algorithms.Select(algorithm => spec?.Of(algorithm)).OfType<AlgorithmHistory>())
        {
            for (var index = history.BeginsWithAddition ? 0 : 1; index <= history.Current; index++)
            {
                var commit = history.Versions[index].Commit;
                if (commit.Kind != CommitKind.Editorial && (last is null || commit.Order > last.Commit.Order))
                {
                    last = new(commit, IsAddition: index == 0 && algorithms.Count() == 1);
                }
            }
        }

        return last;
    }
}
