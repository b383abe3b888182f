using System.Text.Json;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reviews.Commits;

namespace WebSpec.Tool.Reviews;

/// <summary>The answer to <c>review</c>: what changed under some code, by commit where a history tells, and else by section.</summary>
internal sealed class ReviewReport(IReadOnlyList<CitedSection> sections) : IAnswer
{
    public const string Title = "Spec changes under this code";

    private const int MostPlaces = 10;

    /// <summary>A pull request's body holds 65,536 characters. The rest is for the title and the summary.</summary>
    private const int CharactersOfPullRequest = 60_000;

    public CommitReview Commits { get; init; } = CommitReview.None;

    /// <summary>Whether editorial changes and renames are listed too, and not only counted.</summary>
    public bool ShowsAll { get; init; }

    /// <summary>Whether it is to be read as Markdown, and cut to fit a pull request's body.</summary>
    public bool IsForPullRequest { get; set; }

    /// <summary>All that differ from the record, however slightly.</summary>
    public IReadOnlyList<CitedSection> ToReview { get; } = [.. Sorted(sections).Where(section => section.State < ReviewState.Unrecorded)];

    public IReadOnlyList<CitedSection> Unrecorded { get; } =
        [.. Sorted(sections).Where(section => section.State == ReviewState.Unrecorded)];

    public IReadOnlyList<CommitEntry> ListedCommits => field ??= ShowsAll ? Commits.Entries : [.. Commits.ToReview];

    /// <summary>Those that no commit accounts for.</summary>
    public IReadOnlyList<CitedSection> ListedSections => field ??=
        [.. ToReview.Where(section => IsExplained(section) ? ShowsAll && HasOtherProse(section) : ShowsAll || !IsSlight(section))];

    public bool IsPositive => ToReview.Count == 0 && !Commits.ToReview.Any();

    /// <summary>What is left out or only counted, a sentence each.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            var quiet = Counts.Listed(
                Counted(Commits.Entries.Count(entry => entry.IsQuiet), "commit"),
                Counted(ToReview.Count(section => !IsExplained(section) && IsSlight(section)), "reworded or renumbered section"));
            var prose = ToReview.Where(section => IsExplained(section) && HasOtherProse(section)).Select(section => section.Name).ToList();
            string?[] notes =
            [
                ShowsAll || quiet.Length == 0 ? null : $"Editorial changes and renames: {quiet}. --all shows them.",
                ShowsAll || prose.Count == 0 ? null : $"Prose or WebIDL changed along with the steps in {Named(prose)}. --all shows how.",
                Commits.Ticked == 0 ? null : $"Accepted already: {Counts.Of(Commits.Ticked, "commit")}.",
            ];
            return notes.OfType<string>().Concat(Commits.Gaps(ShowsAll && !IsForPullRequest));
        }
    }

    public string Summary
    {
        get
        {
            var listed = Counts.Listed(
            [
                Counted(Commits.ToReview.Count(), "commit"),
                .. ListedSections.Where(section => !IsExplained(section)).GroupBy(section => section.State).Select(Counted),
            ]);
            string?[] parts =
            [
                listed.Length > 0 ? $"To review: {listed}." : IsPositive ? "Nothing to review." : "No change of behaviour to review.",
                Commits.Start is null ? $"Unchanged: {Counts.Of(Unchanged)}." : null,
                Unrecorded.Count > 0 ? $"Not yet recorded: {Counts.Of(Unrecorded.Count)}." : null,
                Commits.ToReview.Any() ? "'webspec review --accept --commit ID' ticks a commit off." : null,
                ToReview.Count + Unrecorded.Count > 0 ? "'webspec review --accept' records today's text." : null,
            ];
            return string.Join(' ', parts.OfType<string>());
        }
    }

    private int Unchanged => sections.Count - ToReview.Count - Unrecorded.Count;

    /// <summary>The commits account for all that differs in its steps.</summary>
    public bool IsExplained(CitedSection section) => Commits.Explained.Contains(section.Name);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("changed", !IsPositive);
        json.WriteNumber("unchanged", Unchanged);
        Commits.WriteFields(json, ShowsAll);
        json.WriteObjects("sections", ToReview, section => Write(json, section));
        json.WriteObjects("unrecorded", Unrecorded, section => WriteCitation(json, section));
        json.WriteEndObject();
    }

    /// <summary>Where room is short, every commit keeps its task before any gets its places, and those before its word diffs.</summary>
    public Document ToDocument()
    {
        var notes = Notes.Aggregate(new Document(), (all, note) => all.Paragraph(new Run(note, Tone.Faint)));
        var room = CharactersOfPullRequest - LengthOf(notes);
        var tasks = ListedCommits.Select(entry => Describe(entry, CommitDetail.Task)).TakeWhile(task => Takes(LengthOf(task))).ToList();
        var placed = Widen(CommitDetail.Places, Enumerable.Range(0, tasks.Count));
        var described = ListedSections.Select(section => Describe(section, !IsExplained(section)))
            .TakeWhile(part => Takes(LengthOf(part))).ToList();
        var shortened = tasks.Count - Widen(CommitDetail.Steps, placed).Count;
        var document = new Document().Title(Title);
        tasks.ForEach(task => document.Append(task));
        described.ForEach(part => document.Append(part));
        var unrecorded =
            Unrecorded.Select(section => new Run[] { new(section.Name, Url: section.Url), new($"  at {section.Places[0]}", Tone.Faint) })
            .TakeWhile(line => Takes(LengthOf(new Document().Item(0, line)))).ToList();
        var left = ListedCommits.Count + ListedSections.Count + Unrecorded.Count - tasks.Count - described.Count - unrecorded.Count;
        var cut = Counts.Listed((left, "more"), (shortened, shortened == 1 ? "commit's steps" : "commits' steps"));
        document.List("Not yet recorded", unrecorded);
        return (cut.Length > 0 ? document.Paragraph($"{cut} do not fit here. Run 'webspec review' for all.") : document)
            .Append(notes).Paragraph(new Run(Summary, Tone.Strong));

        bool Takes(int length) => length <= room && (room -= length) >= 0;

        List<int> Widen(CommitDetail detail, IEnumerable<int> indexes) => [.. indexes.Where(index =>
        {
            var wider = Describe(ListedCommits[index], detail);
            var fits = Takes(LengthOf(wider) - LengthOf(tasks[index]));
            tasks[index] = fits ? wider : tasks[index];
            return fits;
        })];
    }

    private static bool IsSlight(CitedSection section) => section.State == ReviewState.Reworded;

    private static bool HasOtherProse(CitedSection section) => section.Change is { } change && change.Prose.Count + change.Idl.Count > 0;

    private static string Named(List<string> names) =>
        names.Count > MostPlaces ? Counts.Of(names.Count, "section") : string.Join(", ", names);

    private static (int, string) Counted(int count, string noun) => (count, count == 1 ? noun : noun + "s");

    private static IEnumerable<CitedSection> Sorted(IEnumerable<CitedSection> all) =>
        all.OrderBy(section => section.State).ThenBy(section => section.Name, StringComparer.Ordinal);

    private static (int, string) Counted(IGrouping<ReviewState, CitedSection> same) => (same.Count(), same.Key switch
    {
        ReviewState.Damaged => "with a damaged record",
        ReviewState.Gone => "gone",
        ReviewState.Behind => "newer than the snapshot",
        ReviewState.Prose => "with other prose or WebIDL",
        _ => same.First().Status(),
    });

    private static Document Describe(CitedSection section, bool showsSteps)
    {
        var places = section.Places.Take(MostPlaces).Select(place => $"{place} {place.Member}".TrimEnd());
        var more = section.Places.Count > MostPlaces ? $" and {section.Places.Count - MostPlaces} more" : "";
        return new Document().Heading($"{section.Name}: {section.Status()}")
            .Paragraph(new Run("Cited", Tone.Faint, section.Url), new Run($" at {string.Join(", ", places)}{more}", Tone.Faint))
            .Changes(section, showsSteps);
    }

    private static void WriteCitation(Utf8JsonWriter json, CitedSection section)
    {
        json.WriteString("spec", section.Spec.Info.Name);
        json.WriteString("anchor", section.Id);
        json.WriteString("url", section.Url);
        json.WriteObjects("citedAt", section.Places, place => place.WriteMembers(json));
    }

    private static void Write(Utf8JsonWriter json, CitedSection section)
    {
        json.WriteString("state", section.State.ToString().ToLowerInvariant());
        WriteCitation(json, section);
        json.WriteStringIfAny("problem", section.State == ReviewState.Damaged ? section.File!.Problem : null);
        json.WriteStringIfAny("from", section.File!.Section?.Text.Info.Date);
        json.WriteString("to", section.Spec.Info.Date);
        var change = section.Shown();
        json.WriteObjects("steps", change?.Lists.SelectMany(list => list.Steps, (list, step) => (list, step)) ?? [], one =>
        {
            json.WriteStringIfAny("label", (one.list.After ?? one.list.Before)!.Label is { Length: > 0 } label ? label : null);
            json.WriteStep(one.step);
            json.WriteBoolean("inMeaning", one.list.InMeaning.Contains(one.step) && section.AltersMeaning(one.list));
            json.WriteStrings("at", section.CommentsOn(one.step).Select(place => place.ToString()));
        });
        json.WriteParagraphs(change?.Prose ?? [], change?.Idl ?? []);
    }

    private int LengthOf(Document part) => IsForPullRequest ? part.ToMarkdown(isForGitHub: true).Length + 1 : 0;

    private Document Describe(CommitEntry entry, CommitDetail detail) => CommitLines.Of(entry, detail, spellsLinks: !IsForPullRequest);
}
