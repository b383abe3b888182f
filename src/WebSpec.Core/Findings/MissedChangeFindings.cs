using WebSpec.Core.Results;

namespace WebSpec.Core.Findings;

/// <summary>SPEC017: a member's comments are older than a change to what their algorithm does, and so its code may be.</summary>
internal static class MissedChangeFindings
{
    private const int MostNamed = 3;

    public static IEnumerable<Finding> Of(JudgedMember member)
    {
        if (member.MissedChanges is not [{ Subject: var subject }, ..] changes)
        {
            yield break;
        }

        var commits = changes.Select(change => change.Commit).Distinct().OrderBy(commit => commit.Date, StringComparer.Ordinal).ToList();
        var named = string.Join("; ", Enumerable.Reverse(commits).Take(MostNamed).Select(Wording.ByCommit));
        var more = commits.Count > MostNamed ? $"; and by {commits.Count - MostNamed} more" : "";
        var names = string.Join(" and ", changes.Select(change => Wording.NameOf(change.Subject)).Distinct());
        var message = $"Check this code: since its comments were written, {names} was changed {named}{more} {Wording.DateOf(subject.Spec)}";

        // A URL on the type or on another member may serve several.
        var first = member.Judgements.First(one => one.Subject == subject);
        var range = subject.Citation is { } url && url.Scope.Body == member.Scope ? url.Range : first.Comment.Marker.Range;
        yield return new Finding(Rule.MissedChange, range, message)
        {
            Url = subject.Url,
            Citation = subject.Citation,
            Confidence = Confidence.Proven,
            Commits = commits,
            Member = member,
        };
    }
}
