using WebSpec.Core.Changes;
using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Findings;

/// <summary>SPEC013, or SPEC007 where only editorial commits made the difference; and SPEC100 for a damaged file of the record.</summary>
internal static class ReviewFindings
{
    private const int MostListed = 6;

    public static IEnumerable<Finding> Of(WatchedCitation watched, IEnumerable<Judgement> steps, SpecLibrary? library = null)
    {
        var (citation, spec) = (watched.Citation, watched.Citation.Reference.Spec!);
        var name = $"{spec.Info.Name}#{citation.Reference.Anchor?.Id ?? citation.Reference.Fragment}";
        if (watched.File.Section is not { } reviewed)
        {
            yield return new Finding(Rule.UnusableInput, citation.Range, watched.File.Problem);
        }
        else if (watched.IsBehind)
        {
            yield return On(
                $"The snapshot is behind: {name} was reviewed as of {DateOf(reviewed.Text)}, and the snapshot is of {DateOf(spec)}. "
                + $"Its steps were not checked. Run 'webspec update {spec.Info.Name}'");
        }
        else if (watched.Change is { } change && change.InMeaning.Any() && Implemented(change, steps) is [_, ..] lists)
        {
            var between =
                $"between the reviewed text{(reviewed.Text.Info.Date is [_, ..] date ? $" of {date}" : "")} and {Wording.TheSpec(spec)}";
            var revisions = lists.ToDictionary(list => list, list => change.RevisionsOf(list, library?.HistoryOf(spec)));
            var grave = lists.FindAll(list => revisions[list]?.Exists(revision => revision.AltersBehaviour) != false);
            List<SpecCommit> commits =
            [
                .. revisions.Values.SelectMany(some => some ?? []).Where(revision => grave.Count == 0 || revision.AltersBehaviour)
                    .Select(revision => revision.Commit).Distinct().OrderBy(commit => commit.Order),
            ];
            var finding = grave.Count > 0
                ? On($"{name} changed {between}: {Describe(grave, change.Lists.Count > 1)}{By(commits)}. See 'webspec review'")
                : On($"{name} was only reworded {between}{By(commits)}. 'webspec review --accept' records the new text")
                    with
                { Rule = Rule.RewordedStep };
            yield return finding with { Commits = commits };
        }

        Finding On(string message) => new(Rule.UnreviewedChange, citation.Range, message) { Url = citation.Url, Citation = citation };
    }

    private static string DateOf(Spec spec) => spec.Info.Date.Length > 0 ? spec.Info.Date : "no date";

    private static string By(List<SpecCommit> commits) => commits is not [.., var last] ? ""
        : $", by {(commits.Count > 1 ? $"{commits.Count} commits, the last " : "")}'{last.Subject}' ({last.Date}"
            + (last.Url.Length > 0 ? $", {last.Url})" : ")");

    /// <summary>Such as <c>step 2 added; step 5 (was 4) changed; old step 7 removed</c>.</summary>
    private static string Describe(List<ListChange> lists, bool isOneOfSeveral) => string.Join("; ",
        lists.Take(MostListed).Select(list => (isOneOfSeveral ? $"{NameOf((list.After ?? list.Before)!)}: " : "") + Describe(list)));

    /// <summary>The lists that changed in meaning. Code that comments only a getter's steps is not concerned with the setter's.</summary>
    private static List<ListChange> Implemented(SectionChange change, IEnumerable<Judgement> steps)
    {
        var commented = change.Lists.Where(list => list.After is not null && steps.Any(step => step.Subject?.Algorithm == list.After))
            .ToList();
        return [.. change.Lists.Where(
            list => list.InMeaning.Count > 0 && (commented.Count == 0 || commented.Contains(list) || list.After is null))];
    }

    private static string NameOf(Algorithm list) => list.Label.Length > 0 ? Wording.Quote(list.Label) : $"#{list.AnchorId}";

    private static string Describe(ListChange list) =>
        list.Before is null ? "its steps were added" : list.After is null ? "its steps were removed"
        : string.Join("; ", list.InMeaning.GroupBy(VerbOf).Select(same =>
        {
            var (numbers, count) = (string.Join(", ", same.Take(MostListed).Select(NumberOf)), same.Count());
            var more = count > MostListed ? $" and {count - MostListed} more" : "";
            return $"{(same.First().After is null ? "old " : "")}step{(count > 1 ? "s" : "")} {numbers}{more} {same.Key}";
        }));

    private static string VerbOf(StepChange change) =>
        change.Kind == StepChangeKind.Reworded ? "changed" : change.Kind.ToString().ToLowerInvariant();

    private static string NumberOf(StepChange change) => change is { Before: { } old, After: { } now } && old.Number != now.Number
        ? $"{now.Number} (was {old.Number})"
        : (change.After ?? change.Before)!.Number;
}
