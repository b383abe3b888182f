using System.Text.Json;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Reviews;

/// <summary>The answer to <c>review</c>: what changed under some code since its team reviewed it.</summary>
internal sealed class ReviewReport(IReadOnlyList<CitedSection> sections) : IAnswer
{
    private const int MostPlaces = 10;

    /// <summary>A pull request's body holds 65,536 characters.</summary>
    public int MostCharacters { get; init; } = int.MaxValue;

    public IReadOnlyList<CitedSection> ToReview { get; } = [.. Sorted(sections).Where(section => section.State < ReviewState.Unrecorded)];

    public IReadOnlyList<CitedSection> Unrecorded { get; } =
        [.. Sorted(sections).Where(section => section.State == ReviewState.Unrecorded)];

    public bool IsPositive => ToReview.Count == 0;

    public string Summary => string.Join(' ', (string[])
    [
        IsPositive ? "Nothing to review." : $"To review: {Counts.Listed([.. ToReview.GroupBy(one => one.State).Select(Counted)])}.",
        $"Unchanged: {Counts.Of(sections.Count - ToReview.Count - Unrecorded.Count)}.",
        .. Unrecorded.Count > 0 ? [$"Not yet recorded: {Counts.Of(Unrecorded.Count)}."] : (string[])[],
        .. IsPositive && Unrecorded.Count == 0 ? (string[])[] : ["'webspec review --accept' records today's text."],
    ]);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("changed", !IsPositive);
        json.WriteNumber("unchanged", sections.Count - ToReview.Count - Unrecorded.Count);
        json.WriteObjects("sections", ToReview, section => Write(json, section));
        json.WriteObjects("unrecorded", Unrecorded, section => WriteCitation(json, section));
        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var (document, room, shown) = (new Document().Title("Spec changes under this code"), MostCharacters, 0);
        foreach (var part in ToReview.Select(Describe).TakeWhile(part => room == int.MaxValue || (room -= part.ToMarkdown(true).Length) > 0))
        {
            document.Append(part);
            shown++;
        }

        var unrecorded =
            Unrecorded.Select(section => new Run[] { new(section.Name, Url: section.Url), new($"  at {section.Places[0]}", Tone.Faint) })
            .TakeWhile(line => room == int.MaxValue || (room -= line.Sum(run => (2 * run.Text.Length) + (run.Url?.Length ?? 0))) > 0)
            .ToList();
        document.List("Not yet recorded", unrecorded);
        var left = ToReview.Count + Unrecorded.Count - shown - unrecorded.Count;
        return (left > 0 ? document.Paragraph($"{Counts.Of(left)} more do not fit here. Run 'webspec review' for all.") : document)
            .Paragraph(new Run(Summary, Tone.Strong));
    }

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

    private static Document Describe(CitedSection section)
    {
        var places = section.Places.Take(MostPlaces).Select(place => $"{place} {place.Member}".TrimEnd());
        var more = section.Places.Count > MostPlaces ? $" and {section.Places.Count - MostPlaces} more" : "";
        return new Document().Heading($"{section.Name}: {section.Status()}")
            .Paragraph(new Run("Cited", Tone.Faint, section.Url), new Run($" at {string.Join(", ", places)}{more}", Tone.Faint))
            .Changes(section);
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
            json.WriteBoolean("inMeaning", one.list.InMeaning.Contains(one.step));
            json.WriteStrings("at", section.CommentsOn(one.step).Select(place => place.ToString()));
        });
        json.WriteParagraphs(change?.Prose ?? [], change?.Idl ?? []);
    }
}
