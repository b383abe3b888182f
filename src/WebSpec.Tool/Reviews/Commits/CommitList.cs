using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Reviews.Commits;

/// <summary>Gathers missed edits by commit, and ranks the commits.</summary>
/// <param name="specs">With their links.</param>
/// <param name="uses">All of the code's, which tell what is cited already.</param>
/// <param name="ages">Those of the code that the commits concern.</param>
internal sealed class CommitList(SpecLibrary specs, IReadOnlyList<CodeUse> uses, CodeAges ages)
{
    private readonly HashSet<Algorithm> _cited = [.. uses.SelectMany(use => use.Lists)];

    /// <summary>
    /// Code that nobody has touched since a commit cannot follow it, so those commits come first; and of equals the oldest, which the
    /// later ones may build on. A commit that changes behaviour lists only the algorithms in which it does.
    /// </summary>
    public List<CommitEntry> Of(IEnumerable<MissedEdit> missed) =>
    [
        .. missed.GroupBy(one => (one.Use.Spec, one.Edit.Commit.Id), (_, same) => EntryOf([.. same]))
            .OrderBy(entry => entry.IsQuiet)
            .ThenBy(entry => entry.Touched is null or 0 ? 0 : entry.Touched < entry.Places ? 1 : 2)
            .ThenBy(entry => entry.Commit.Date, StringComparer.Ordinal)
            .ThenBy(entry => entry.Spec.Info.Name, StringComparer.Ordinal).ThenBy(entry => entry.Commit.Order),
    ];

    /// <summary>One pull request may be several commits.</summary>
    private static bool AreTogether(SpecCommit one, SpecCommit other) =>
        one.Id == other.Id || (one.PullRequestUrl.Length > 0 && one.PullRequestUrl == other.PullRequestUrl);

    private CommitEntry EntryOf(List<MissedEdit> missed)
    {
        var (spec, commit, isQuiet) = (missed[0].Use.Spec, missed[0].Edit.Commit, missed.TrueForAll(one => one.Edit.IsQuiet));
        List<TouchedSection> sections =
        [
            .. missed.Where(one => isQuiet || !one.Edit.IsQuiet).GroupBy(one => one.Use.Id, (_, same) => new TouchedSection([.. same]))
                .OrderBy(section => section.First.Id, StringComparer.Ordinal),
        ];
        var known = sections.SelectMany(section => section.Uses).Select(ages.Of).OfType<CodeAge>().ToList();
        return new(spec, commit, sections)
        {
            IsQuiet = isQuiet,
            Touched = known.Count == 0 ? null : known.Count(age => string.CompareOrdinal(age.Touched, commit.Date) > 0),
            NewCallees = isQuiet ? [] : NewCallees(spec, commit, sections),
        };
    }

    /// <summary>Those that the new ones call in their turn are work too.</summary>
    private List<NewCallee> NewCallees(Spec spec, SpecCommit commit, List<TouchedSection> sections)
    {
        var (history, found, seen) = (specs.HistoryOf(spec)!, new List<NewCallee>(), new HashSet<string>());
        var callers = new Queue<Anchor>(sections.SelectMany(section => section.Edits).Select(edit => edit.List?.Today?.AnchorId)
            .OfType<string>().Distinct().Select(id => spec.FindAnchor(id)!));
        while (callers.TryDequeue(out var caller))
        {
            var linked = caller.Links.Where(link => link.StartsWith('#')).Select(link => spec.FindAnchor(link[1..])).OfType<Anchor>();
            foreach (var callee in linked.Select(spec.Current).Where(IsNew).Where(callee => seen.Add(callee.Id)))
            {
                found.Add(new(
                    $"{spec.Info.Name}#{callee.Id}", callee.BareTitle.Trim(), spec.UrlOf(callee), $"{spec.Info.Name}#{caller.Id}"));
                callers.Enqueue(callee);
            }
        }

        return found;

        bool IsNew(Anchor anchor) => spec.AlgorithmsOf(anchor) is [_, ..] lists && lists.All(list => !_cited.Contains(list)
            && history.Of(list) is { BeginsWithAddition: true } versions && AreTogether(versions.Versions[0].Commit, commit));
    }
}
