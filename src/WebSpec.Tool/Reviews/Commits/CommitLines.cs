using System.Text.Json;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Reviews.Commits;

/// <summary>How much of a commit's entry is shown, the least first.</summary>
internal enum CommitDetail
{
    Task,
    Places,
    Steps,
}

/// <summary>Shows one commit of a review, as a task with its places and word diffs, or as JSON.</summary>
internal static class CommitLines
{
    /// <param name="entry">The commit.</param>
    /// <param name="detail">How far to go.</param>
    /// <param name="spellsLinks">Whether to write addresses out, for a reader who cannot follow a link's text.</param>
    public static Document Of(CommitEntry entry, CommitDetail detail, bool spellsLinks)
    {
        var commit = entry.Commit;
        var document = new Document().Task(
            new Run(commit.Subject, Tone.Strong), new Run($"  {entry.Spec.Info.Name}, {commit.Date}, ", Tone.Faint),
            new Run(commit.ShortId, Tone.Code));
        var links = entry.Links.SelectMany(
            link => new Run[] { ", ", new(spellsLinks ? $"{link.Text} {link.Url}" : link.Text, Tone.Faint, link.Url) });
        AddUnlessEmpty([.. links.Skip(1)]);
        if (detail == CommitDetail.Task)
        {
            return document;
        }

        AddUnlessEmpty(entry.Standing.Length == 0 ? [] : [new(entry.Standing, entry.Touched < entry.Places ? Tone.Warning : Tone.Faint)]);
        foreach (var section in entry.Sections)
        {
            var places = section.Uses.Select(use => $"{use.Place} {use.Place.Member}".TrimEnd());
            document.Item(1, new Run(section.First.Name, Url: section.First.Url), new Run(Status(section), Tone.Warning),
                new Run($"  at {string.Join(", ", places)}", Tone.Faint));
            foreach (var edit in detail == CommitDetail.Steps ? section.Edits : [])
            {
                AddSteps(document, section, edit);
            }
        }

        foreach (var callee in entry.NewCallees)
        {
            document.Item(1, new Run("To implement: ", Tone.Good), new Run(callee.Name, Url: callee.Url),
                new Run($"  {callee.Title}, which {callee.Caller} calls", Tone.Faint));
        }

        return document;

        void AddUnlessEmpty(Run[] runs) => _ = runs.Length == 0 ? document : document.Item(1, runs);
    }

    public static string Status(TouchedSection section) =>
        section.Kind switch { EditKind.Added => " was added", EditKind.Deleted => " was deleted", _ => "" };

    public static void WriteFields(Utf8JsonWriter json, CommitEntry entry)
    {
        json.WriteCommitFields(entry.Commit);
        json.WriteString("spec", entry.Spec.Info.Name);
        json.WriteStringIfAny("pullRequest", entry.Commit.PullRequestUrl is [_, ..] url ? url : null);
        json.WriteStrings("tests", entry.Commit.TestUrls);
        json.WriteBoolean("altersBehaviour", !entry.IsQuiet);
        if (entry.Touched is { } touched)
        {
            json.WriteBoolean("touchedSince", touched == entry.Places);
        }

        json.WriteObjects("sections", entry.Sections, section => WriteFields(json, section));
        json.WriteObjects("newAlgorithms", entry.NewCallees, callee =>
        {
            json.WriteString("url", callee.Url);
            json.WriteString("title", callee.Title);
            json.WriteString("calledBy", callee.Caller);
        });
    }

    private static void AddSteps(Document document, TouchedSection section, ListEdit edit)
    {
        var heading = section.HeadingOf(edit);
        _ = heading.Length == 0 ? document : document.Item(2, new Run(heading, Tone.Emphasis));
        foreach (var line in StepLines.Of(edit.Steps, step => section.PlacesOf(edit, step), inMeaning: !edit.IsQuiet))
        {
            document.Item(heading.Length == 0 ? 2 : 3, line);
        }
    }

    private static void WriteFields(Utf8JsonWriter json, TouchedSection section)
    {
        json.WriteString("url", section.First.Url);
        json.WriteString("anchor", section.First.Id);
        json.WriteString("state", section.Kind.ToString().ToLowerInvariant());
        json.WriteStrings("citedAt", section.Uses.Select(use => use.Place.ToString()));
        json.WriteObjects("steps", section.Edits.SelectMany(edit => edit.Steps, (edit, step) => (edit, step)), one =>
        {
            json.WriteStringIfAny("label", one.edit.Label is [_, ..] label ? label : null);
            json.WriteStep(one.step);
            json.WriteStrings("at", section.PlacesOf(one.edit, one.step).Select(place => place.ToString()));
        });
    }
}
