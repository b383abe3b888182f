using System.Text.Json;
using WebSpec.Core.Changes;
using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup.Sections;

namespace WebSpec.Tool.Changes;

/// <summary>The commits that changed the steps at an anchor, newest first: the answer to <c>log</c>.</summary>
internal sealed class AlgorithmLog : IAnswer
{
    private readonly SectionHistory _section;
    private readonly List<IGrouping<SpecCommit, Edit>> _commits;
    private readonly int _leftOut;

    private AlgorithmLog(SectionHistory section, Func<SpecCommit, bool> isWanted)
    {
        _section = section;
        var edits = section.Lists.SelectMany(EditsOf).ToList();
        if (section.History.RemoverOf(section.Target.Anchor) is { } remover && !edits.Exists(edit => edit.Commit == remover))
        {
            edits.Add(new(remover, "deleted", "", []));
        }

        _commits = [.. edits.GroupBy(edit => edit.Commit).OrderByDescending(commit => commit.Key.Order)];
        _leftOut = _commits.RemoveAll(commit => !isWanted(commit.Key));
    }

    public bool IsPositive => true;

    /// <summary>Gives an <see cref="AlgorithmLog"/> or a <see cref="Miss"/>.</summary>
    /// <param name="library">The specs in effect.</param>
    /// <param name="reference">The anchor, which may be one that the spec has removed.</param>
    /// <param name="since">The first day whose commits are wanted, or null for all.</param>
    /// <param name="editorial">Whether editorial commits are wanted.</param>
    public static IAnswer Of(SpecLibrary library, string reference, string? since, bool editorial)
    {
        var first = since is null ? "" : Day.Checked(since);
        return SectionHistory.Ask(library, reference, suggest: true, section => new AlgorithmLog(
            section, commit => string.CompareOrdinal(commit.Date, first) >= 0 && (editorial || commit.Kind != CommitKind.Editorial)));
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        _section.Target.WriteMembers(json);
        json.WriteStringIfAny("remark", _section.Gap.Length > 0 ? _section.Gap : null);
        json.WriteObjects("commits", _commits, commit =>
        {
            json.WriteCommitFields(commit.Key);
            json.WriteStringIfAny("pullRequestUrl", commit.Key.PullRequestUrl.Length > 0 ? commit.Key.PullRequestUrl : null);
            json.WriteStrings("testUrls", commit.Key.TestUrls);
            json.WriteBoolean("newerThanSnapshot", IsNewer(commit.Key));
            json.WriteObjects("algorithms", commit, edit =>
            {
                json.WriteString("change", edit.Kind);
                json.WriteStringIfAny("label", edit.Label.Length > 0 ? edit.Label : null);
                json.WriteObjects("steps", edit.Steps, json.WriteStep);
            });
        });
        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document().Title(_section.Target.Heading).Paragraph(_section.Target.Link, "  ", Summary());
        foreach (var commit in _commits)
        {
            document.Heading($"{commit.Key.Date} {commit.Key.ShortId} {commit.Key.Subject}").Paragraph([.. Details(commit.Key)]);
            foreach (var edit in commit)
            {
                var heading = edit.Kind == "changed" ? edit.Label : $"{edit.Label}: {Described(edit.Kind)}".TrimStart(':', ' ');
                if (heading.Length > 0)
                {
                    document.Item(0, new Run(heading, Tone.Emphasis));
                }

                StepLines.Of(edit.Steps, _ => []).ToList().ForEach(line => document.Item(heading.Length > 0 ? 1 : 0, line));
            }
        }

        return document;
    }

    private static string Described(string kind) => kind == "earliest" ? "the earliest text that could be followed" : kind;

    private static IEnumerable<Edit> EditsOf(AlgorithmHistory history)
    {
        var (first, last) = (history.Versions[0], history.Versions[^1]);
        var (kind, label) = (history.BeginsWithAddition ? "added" : "earliest", last.Text.Label);
        yield return new(first.Commit, kind, label, [.. first.Text.Steps.Select(step => new StepChange(StepChangeKind.Added, null, step))]);
        for (var version = 1; version < history.Versions.Count; version++)
        {
            yield return new(history.Versions[version].Commit, "changed", label, AlgorithmRevision.Of(history, version).Steps);
        }

        if (history.DeletedBy is { } deleter)
        {
            var removed = last.Text.Steps.Select(step => new StepChange(StepChangeKind.Removed, step, null));
            yield return new(deleter, "deleted", label, [.. removed]);
        }
    }

    private bool IsNewer(SpecCommit commit) => commit.Order > _section.History.SnapshotCommit.Order;

    private IEnumerable<Run> Details(SpecCommit commit) =>
    [
        new(commit.KindName, commit.Kind == CommitKind.Editorial ? Tone.Faint : Tone.Warning),
        IsNewer(commit) ? ", newer than the snapshot" : "",
        .. commit.TestUrls.Select(url => ("  tests: ", url)).Prepend(("  ", commit.Url)).Where(link => link.Item2.Length > 0)
            .SelectMany(link => new Run[] { link.Item1, new(link.Item2, Tone.Faint, link.Item2) }),
    ];

    private string Summary()
    {
        var kinds = Counts.Listed([.. _commits.CountBy(commit => commit.Key.KindName).Select(kind => (kind.Value, kind.Key))]);
        var leftOut = _leftOut > 0 ? $" Not shown: {Counts.Of(_leftOut)}." : "";
        return $"{Counts.Of(_commits.Count, "commit")}{(kinds.Length > 0 ? ": " + kinds : "")}.{leftOut} {_section.Gap}".TrimEnd();
    }

    /// <summary>What one commit did to one list of steps.</summary>
    /// <param name="Commit">The commit.</param>
    /// <param name="Kind"><c>added</c>, <c>earliest</c>, <c>changed</c> or <c>deleted</c>.</param>
    /// <param name="Label">The list's.</param>
    /// <param name="Steps">The steps whose words or number it changed.</param>
    private sealed record Edit(SpecCommit Commit, string Kind, string Label, IReadOnlyList<StepChange> Steps);
}
