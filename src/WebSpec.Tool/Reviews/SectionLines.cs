using WebSpec.Core.Changes;
using WebSpec.Core.Coverage;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Changes;

namespace WebSpec.Tool.Reviews;

/// <summary>Shows what changed in one cited section since it was reviewed.</summary>
internal static class SectionLines
{
    public static string Status(this CitedSection section) => section.State switch
    {
        ReviewState.Damaged => "its record is damaged",
        ReviewState.Changed => "changed in meaning",
        ReviewState.Gone => "the anchor is gone",
        ReviewState.Behind => "the snapshot is behind",
        ReviewState.Prose => "prose or WebIDL changed",
        _ => "reworded or renumbered",
    };

    public static string Dates(this CitedSection section) => section.File?.Section is not { } reviewed ? section.File!.Problem
        : (reviewed.Text.Info.Date is [_, ..] then ? $"Reviewed as of {then}" : "The reviewed text has no date")
            + (section.Spec.Info.Date is [_, ..] now ? $"; the snapshot is of {now}." : ".")
            + (section.State == ReviewState.Behind ? $" Run 'webspec update {section.Spec.Info.Name}'." : "");

    /// <summary>None where the snapshot is behind, since that would show the changes backwards.</summary>
    public static SectionChange? Shown(this CitedSection section) => section.State == ReviewState.Behind ? null : section.Change;

    /// <summary>The comments that stand for a step today.</summary>
    public static IEnumerable<CodePlace> CommentsOn(this CitedSection section, StepChange change) =>
        from file in section.Places.Select(place => place.File).Distinct()
        from step in file.Analysis.Steps
        where step.Step?.Number is { } number && number == change.After?.Number && step.Step.Text == change.After.Text
            && step.Subject!.Citation?.Reference.Anchor?.Id == section.Id
        select new CodePlace(file, step.Comment.Range.Start, step.Comment.Scope);

    /// <summary>Empty where the anchor has only that list.</summary>
    public static string HeadingOf(this SectionChange change, ListChange list) =>
        change.Lists.Count < 2 ? "" : HeadingOf(list.After ?? list.Before!, change.Spec);

    /// <summary>Its label, or else where it stands.</summary>
    public static string HeadingOf(Algorithm list, Spec spec) => list.Label.Length > 0 ? list.Label
        : spec.FindAnchor(list.AnchorId)?.Algorithms is [_, _, ..] lists && lists.Contains(list)
            ? $"#{list.AnchorId}, list {AlgorithmCoverage.IndexIn(spec, list) + 1}"
        : $"#{list.AnchorId}";

    public static Document Changes(this Document document, CitedSection section, bool showsSteps = true)
    {
        document.Paragraph(new Run(section.Dates(), Tone.Faint));
        if (section.Shown() is not { } change)
        {
            return document;
        }

        foreach (var list in change.Lists.Where(list => showsSteps && list.Steps.Count > 0))
        {
            if (change.HeadingOf(list) is [_, ..] heading)
            {
                document.Paragraph(new Run(heading, Tone.Emphasis));
            }

            foreach (var steps in (IReadOnlyList<StepChange>[])[list.InMeaning, [.. list.Steps.Except(list.InMeaning)]])
            {
                StepLines.Of(steps, section.CommentsOn, inMeaning: steps == list.InMeaning).ToList()
                    .ForEach(line => document.Item(0, line));
            }
        }

        return document.Paragraphs(change.Prose, change.Idl);
    }
}
