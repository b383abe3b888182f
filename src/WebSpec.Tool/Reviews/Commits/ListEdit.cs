using WebSpec.Core.Changes;
using WebSpec.Core.Coverage;
using WebSpec.Core.History;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Reviews.Commits;

internal enum EditKind
{
    Changed,
    Added,
    Deleted,
}

/// <summary>What one commit did to one list of steps.</summary>
/// <param name="Commit">The commit.</param>
/// <param name="Kind">Whether the list stood before it, and after.</param>
/// <param name="List">Null where the commit removed an id that had no steps.</param>
/// <param name="Version">The one that the commit made; for a deletion, the last.</param>
internal sealed record ListEdit(SpecCommit Commit, EditKind Kind, FollowedList? List, int Version)
{
    /// <summary>It is editorial, or only renames.</summary>
    public bool IsQuiet => Revision is { } revision ? !revision.AltersBehaviour : Commit.Kind == CommitKind.Editorial;

    /// <summary>What tells the list from its anchor's others. May be empty.</summary>
    public string Label => (List?.Today ?? Text)?.Label ?? "";

    /// <summary>Without the steps that only got another number.</summary>
    public IReadOnlyList<StepChange> Steps =>
    [
        .. Revision?.Steps.Where(step => step.Kind != StepChangeKind.Moved || step.IsReordered)
            ?? Text?.Steps.Select(step => Kind == EditKind.Added
                ? new StepChange(StepChangeKind.Added, null, step)
                : new StepChange(StepChangeKind.Removed, step, null))
            ?? [],
    ];

    private Algorithm? Text => List?.History.Versions[Version].Text;

    private AlgorithmRevision? Revision => Kind == EditKind.Changed ? AlgorithmRevision.Of(List!.History, Version) : null;

    /// <summary>Those up to the snapshot that follow a version, which is -1 for the time before the first.</summary>
    public static IEnumerable<ListEdit> After(FollowedList list, int version)
    {
        var history = list.History;
        for (var next = version < 0 && !history.BeginsWithAddition ? 1 : version + 1; next <= history.Current; next++)
        {
            yield return new(history.Versions[next].Commit, next == 0 ? EditKind.Added : EditKind.Changed, list, next);
        }

        if (list.Today is null && history.DeletedBy is { } deleter)
        {
            yield return new(deleter, EditKind.Deleted, list, history.Current);
        }
    }

    /// <summary>The comments that stand for a step. Where it begins some added ones and has none: that of a step above it.</summary>
    public IEnumerable<Judgement> CommentsOn(StepChange step, CodeUse use)
    {
        var comments = use.CommentsOn(List!.Today);
        if (List.Today is null)
        {
            return comments.Where(comment => comment.WrittenNumber == (step.Before ?? step.After)!.Number);
        }

        var byLineage = comments.ToLookup(comment => QuotedVersions.LineageOf(comment, List.History));
        var lineages = List.History.Versions[Version].Lineages;
        var own = Revision?.LineageOf(step) ?? lineages[Text!.Steps.TakeWhile(other => other != step.After).Count()];
        var found = comments.Where(comment => Implementation.StepsOf(comment).Contains(own.Step)).Union(byLineage[own]).ToList();
        var above = lineages.TakeWhile(other => other != own).ToList();
        return found.Count == 0 && step.Before is null && above is [.., var previous]
            && Revision?.Before.Lineages.Contains(previous) == true
            ? above.SelectMany(other => byLineage[other]).TakeLast(1)
            : found;
    }
}
