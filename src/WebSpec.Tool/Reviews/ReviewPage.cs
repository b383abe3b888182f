using WebSpec.Core.Changes;
using WebSpec.Core.Coverage;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Coverage.Page;

namespace WebSpec.Tool.Reviews;

/// <summary>A review as one page, with the reviewed text and today's beside the code. It needs no other file, and has no script.</summary>
internal static class ReviewPage
{
    private const int MostLinesOfCode = 80;
    private const int MostPlaces = 5;

    public static string Of(ReviewReport report)
    {
        var style = PageParts.Resource(typeof(ReviewPage), "review.css");
        var policy = $"default-src 'none'; img-src data:; style-src {PageParts.HashOf(style)}; base-uri 'none'";
        var unrecorded = report.Unrecorded.Select(
            section => Html.Of($"<li>{Link(section)} <span class=\"faint\">{section.Places[0].ToString()}</span></li>"));
        var rest = Html.Of($"<details><summary>Not yet recorded</summary><ul>{unrecorded}</ul></details>");
        return Html.Of($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta http-equiv="x-dns-prefetch-control" content="off">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Spec changes under this code</title>
            <link rel="icon" href="data:,">
            <style>{style}</style>
            </head>
            <body>
            <h1>Spec changes under this code</h1>
            <p id="summary">{report.Summary}</p>
            {report.ToReview.Select(Section)}
            {(report.Unrecorded.Count == 0 ? Html.None : rest)}
            </body>
            </html>

            """).Markup;
    }

    private static Html Link(CitedSection section) => Html.Of($"<a href=\"{section.Url}\">{section.Name}</a>");

    private static Html Section(CitedSection section)
    {
        var isGrave = section.State <= ReviewState.Behind;
        var rows = section.Shown() is { } change ? Rows(change) : [];
        return Html.Of($"""
            <details{new Html(isGrave ? " open" : "")}>
            <summary>{Link(section)} <span class="{(isGrave ? "grave" : "faint")}">{section.Status()}</span></summary>
            <p class="faint">{section.Dates()}</p>
            <div class="sides">
            <table><thead><tr><th scope="col">Reviewed</th><th scope="col">Today</th></tr></thead><tbody>{rows}</tbody></table>
            <div>{section.Places.Take(MostPlaces).Select(Code)}</div>
            </div>
            </details>
            """);
    }

    private static IEnumerable<Html> Rows(SectionChange change) => change.Lists
        .SelectMany(list => list.Steps, (list, step) => Row(
            list.InMeaning.Contains(step) ? "meaning"
                : "slight", step.Before?.Number, TextOf(step.Before), step.After?.Number, TextOf(step.After)))
        .Concat(change.Prose.Select(one => Row("slight", "¶", one.Before, "¶", one.After)))
        .Concat(change.Idl.Select(one => Row("slight", "IDL", one.Before, "IDL", one.After)));

    private static string TextOf(Step? step) => step is null ? "" : StepChange.TextOf(step);

    private static Html Row(string kind, string? oldLabel, string old, string? label, string now) =>
        Html.Of($"<tr class=\"{kind}\">{Cell(oldLabel, now, old, "del")}{Cell(label, old, now, "ins")}</tr>");

    /// <summary>A text, with the words marked that the other lacks.</summary>
    private static Html Cell(string? label, string other, string text, string mark)
    {
        var words = ParagraphLines.Words(other, text).Where(run => run.Tone != Tone.Removed)
            .Select(run => run.Tone == Tone.Added ? Html.Of($"<{mark}>{run.Text}</{mark}>") : Html.Of($"{run.Text}"));
        return text.Length == 0 ? new Html("<td></td>") : Html.Of($"<td><b>{label ?? ""}</b> {Html.Join(words, "")}</td>");
    }

    private static Html Code(CodePlace place)
    {
        var text = place.File.Analysis.Source.Text;
        var start = text.LastIndexOf('\n', place.Offset) + 1;
        var end = place.Body.Parent is null ? text.Length : Math.Max(place.Offset, place.Body.Range.End);
        var lines = text[start..end].Split('\n').Select(line => line.TrimEnd().Replace("\t", "    ")).ToList();
        var indent = lines.Where(line => line.Length > 0).Min(line => line.Length - line.TrimStart().Length);
        var shown = lines.Take(MostLinesOfCode).Select(line => Html.Of($"{line[Math.Min(indent, line.Length)..]}"));
        var more = new Html(lines.Count > MostLinesOfCode ? "\n…" : "");
        return Html.Of($"<p class=\"place\">{place.ToString()} {place.Member}</p><pre>{shown}{more}</pre>");
    }
}
