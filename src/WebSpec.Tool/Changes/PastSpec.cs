using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Changes;

/// <summary>Makes a spec as it stood at the end of a day. Only steps have a history, so all else is the snapshot's.</summary>
internal static class PastSpec
{
    /// <summary>An algorithm with no history keeps the snapshot's steps. One that is older than its history gets its earliest.</summary>
    /// <exception cref="ToolException">The day is before the history.</exception>
    public static Spec At(Spec snapshot, ISpecHistory history, string day)
    {
        if (string.CompareOrdinal(day, history.Commits[0].Date) < 0)
        {
            throw new ToolException($"The history of {snapshot.Info.Name} begins on {history.Commits[0].Date}, after {day}.");
        }

        List<Anchor> anchors = [];
        foreach (var anchor in snapshot.Anchors)
        {
            var standing = anchor.Algorithms.Select(today => history.Of(today) is { } past ? TextAt(past, day) : today).OfType<Algorithm>();
            List<Algorithm> lists = [.. standing, .. Deleted(anchor.Id)];
            anchors.Add(anchor.Kind == AnchorKind.OldId && lists.Count > 0
                ? new(anchor.Id, AnchorKind.Definition) { Algorithms = lists }
                : anchor with { Algorithms = lists });
        }

        anchors.AddRange(history.FormerIds.Where(id => snapshot.FindAnchor(id) is null && history.RemoverOf(id) is not null)
            .Select(id => new Anchor(id, AnchorKind.Definition) { Algorithms = [.. Deleted(id)] })
            .Where(anchor => anchor.Algorithms.Count > 0));
        return new(snapshot.Info with { Date = day, Revision = "" }, anchors);

        IEnumerable<Algorithm> Deleted(string id) => history.OfRemoved(id).Select(past => past.At(day)?.Text).OfType<Algorithm>();
    }

    private static Algorithm? TextAt(AlgorithmHistory history, string day) =>
        (history.BeginsAfter(day) && !history.BeginsWithAddition ? history.Versions[0] : history.At(day))?.Text;
}
