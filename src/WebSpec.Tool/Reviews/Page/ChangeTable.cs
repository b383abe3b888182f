using WebSpec.Core.Changes;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Coverage.Page;
using WebSpec.Tool.Reviews.Commits;

namespace WebSpec.Tool.Reviews.Page;

/// <summary>An earlier and a later text side by side, with the words marked that differ.</summary>
internal static class ChangeTable
{
    public static Html Of(TouchedSection section) => Table("Before", "After", section.Edits.SelectMany(edit =>
        edit.Steps.Select(step => Row(step, isGrave: !edit.IsQuiet)).Prepend(Heading(section.HeadingOf(edit)))));

    public static Html Of(SectionChange? change, bool showsSteps) => change is null ? Html.None : Table("Reviewed", "Today",
    [
        .. change.Lists.Where(list => showsSteps && list.Steps.Count > 0).SelectMany(list =>
            list.Steps.Select(step => Row(step, list.InMeaning.Contains(step))).Prepend(Heading(change.HeadingOf(list)))),
        .. change.Prose.Select(one => Row("slight", "¶", one.Before, "¶", one.After)),
        .. change.Idl.Select(one => Row("slight", "IDL", one.Before, "IDL", one.After)),
    ]);

    private static Html Table(string before, string after, IEnumerable<Html> rows) => Html.Of(
        $"<table><thead><tr><th scope=\"col\">{before}</th><th scope=\"col\">{after}</th></tr></thead><tbody>{rows}</tbody></table>");

    private static Html Heading(string text) =>
        text.Length == 0 ? Html.None : Html.Of($"<tr><th colspan=\"2\" class=\"list\">{text}</th></tr>");

    private static string TextOf(Step? step) => step is null ? "" : StepChange.TextOf(step);

    private static Html Row(StepChange step, bool isGrave) =>
        Row(isGrave ? "meaning" : "slight", step.Before?.Number, TextOf(step.Before), step.After?.Number, TextOf(step.After));

    private static Html Row(string kind, string? oldLabel, string old, string? label, string now) =>
        Html.Of($"<tr class=\"{kind}\">{Cell(oldLabel, now, old, "del")}{Cell(label, old, now, "ins")}</tr>");

    /// <summary>A text, with the words marked that the other lacks.</summary>
    private static Html Cell(string? label, string other, string text, string mark)
    {
        var words = ParagraphLines.Words(other, text).Where(run => run.Tone != Tone.Removed)
            .Select(run => run.Tone == Tone.Added ? Html.Of($"<{mark}>{run.Text}</{mark}>") : Html.Of($"{run.Text}"));
        return text.Length == 0 ? new Html("<td></td>") : Html.Of($"<td><b>{label ?? ""}</b> {Html.Join(words, "")}</td>");
    }
}
