using WebSpec.Core.History;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reviews.Commits;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Reviews.Recording;

/// <summary>Ticks commits off for the code that they concern.</summary>
internal static class CommitAcceptance
{
    private const int ShortestId = 4;

    /// <summary>A recorded section with no other open commit then has today's steps accepted. Gives a line for each commit.</summary>
    /// <exception cref="ToolException">An id names no commit that concerns the code, or several. Nothing is written then.</exception>
    public static List<string> Accept(IEnumerable<string> ids, ReviewedCode code, RecordFolder record, Acceptance acceptance)
    {
        var recorded = code.Missed(null);
        var all = code.Missed(ReviewStart.Beginning).All.Concat(recorded.All).ToLookup(one => one.Edit.Commit.Id);
        var chosen = ids.Select(typed => Find(typed, [.. all.Select(same => same.First().Edit.Commit)]).Id).Distinct().ToList();
        var (ticks, lines) = (new TickedCommits(record), new List<string>());
        foreach (var missed in chosen.Select(id => all[id].ToList()))
        {
            var (commit, anchors) = (missed[0].Edit.Commit, missed.Select(one => one.Use.Id).Distinct().ToList());
            ticks.Add(missed[0].Use.Spec, commit, anchors);
            lines.Add($"Accepted {commit.ShortId} for {Counts.Of(anchors.Count, "section")}: {commit.Subject}");
        }

        var bySection = recorded.All.ToLookup(one => one.Use.Name);
        acceptance.AcceptSteps(code.Sections.Where(section => recorded.Explained.Contains(section.Name)
            && bySection[section.Name].Any(one => chosen.Contains(one.Edit.Commit.Id))
            && bySection[section.Name].All(one => one.Edit.IsQuiet || ticks.Has(one))));
        return lines;
    }

    private static SpecCommit Find(string typed, List<SpecCommit> commits) => typed.Length < ShortestId || !typed.All(char.IsAsciiHexDigit)
        ? throw new ToolException(
            $"--commit takes the id of a spec's commit, or its first {ShortestId} digits or more. '{typed}' is not one.")
        : commits.FindAll(commit => commit.Id.StartsWith(typed, StringComparison.OrdinalIgnoreCase)) switch
        {
            [var only] => only,
            [] => throw new ToolException($"No commit {typed} changed an algorithm that this code cites. 'webspec review' lists the ids."),
            var several => throw new ToolException($"{typed} is the start of {several.Count} commits' ids. Give more digits."),
        };
}
