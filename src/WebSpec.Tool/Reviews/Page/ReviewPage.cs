using WebSpec.Tool.Answers;
using WebSpec.Tool.Coverage.Page;
using WebSpec.Tool.Reviews.Commits;

namespace WebSpec.Tool.Reviews.Page;

/// <summary>A review as one page: the list of commits, then each change beside its code. It needs no other file or script.</summary>
internal static class ReviewPage
{
    public static string Of(ReviewReport report)
    {
        var style = PageParts.Resource(typeof(ReviewPage), "review.css");
        var unrecorded = report.Unrecorded.Select(
            section => Html.Of($"<li>{Link(section.Name, section.Url)} <span class=\"faint\">{section.Places[0].ToString()}</span></li>"));
        var rest = Html.Of($"<details class=\"entry\"><summary>Not yet recorded</summary><ul>{unrecorded}</ul></details>");
        return Html.Of($"""
            <!doctype html>
            <html lang="en">
            {PageParts.Head(ReviewReport.Title, style)}
            <body>
            <h1>{ReviewReport.Title}</h1>
            <p id="summary">{report.Summary}</p>
            {(report.ListedCommits.Count == 0 ? Html.None : Html.Of($"<ol id=\"commits\">{report.ListedCommits.Select(Item)}</ol>"))}
            {report.Notes.Select(note => Html.Of($"<p class=\"faint\">{note}</p>"))}
            {report.ListedCommits.Select(Commit)}
            {report.ListedSections.Select(section => Section(section, showsSteps: !report.IsExplained(section)))}
            {(report.Unrecorded.Count == 0 ? Html.None : rest)}
            </body>
            </html>

            """).Markup;
    }

    /// <summary>A history file may come from anyone, and a link in it must not run script.</summary>
    private static Html Link(string text, string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "https" or "http"
        ? Html.Of($"<a href=\"{url}\">{text}</a>")
        : Html.Of($"{text}");

    private static Html Standing(CommitEntry entry) =>
        Html.Of($"<span class=\"{(entry.Touched < entry.Places ? "grave" : "faint")}\">{entry.Standing}</span>");

    private static Html Item(CommitEntry entry) => Html.Of($"""
        <li><a href="#commit-{entry.Commit.Id}">{entry.Commit.Subject}</a>
        <span class="faint">{entry.Spec.Info.Name}, {entry.Commit.Date}, {Counts.Of(entry.Places, "place")}.</span> {Standing(entry)}</li>
        """);

    private static Html Commit(CommitEntry entry)
    {
        var links = Html.Join(entry.Links.Select(link => Html.Of($" · {Link(link.Text, link.Url)}")), "");
        var callees = entry.NewCallees.Select(callee => Html.Of($"""
            <li>To implement: {Link(callee.Name, callee.Url)} <span class="faint">{callee.Title}, which {callee.Caller} calls</span></li>
            """));
        return Html.Of($"""
            <details class="entry" id="commit-{entry.Commit.Id}"{new Html(entry.IsQuiet ? "" : " open")}>
            <summary><h2>{entry.Commit.Subject}</h2></summary>
            <p class="faint">{entry.Spec.Info.Name} · {entry.Commit.Date} · <code>{entry.Commit.ShortId}</code>{links}</p>
            {(entry.NewCallees.Count == 0 ? Html.None : Html.Of($"<ul>{callees}</ul>"))}
            {entry.Sections.Select(Section)}
            </details>
            """);
    }

    private static Html Section(TouchedSection section)
    {
        var comments = section.Edits.SelectMany(edit => edit.Steps.SelectMany(step => section.PlacesOf(edit, step)));
        return Html.Of($"""
            <h3>{Link(section.First.Name, section.First.Url)}<span class="grave">{CommitLines.Status(section)}</span></h3>
            {Sides(ChangeTable.Of(section), CodeListing.Of(section.Uses.Select(use => use.Place), comments))}
            """);
    }

    private static Html Section(CitedSection section, bool showsSteps)
    {
        var isGrave = section.State <= ReviewState.Behind && showsSteps;
        var comments = (showsSteps ? section.Shown()?.InMeaning : null)?.SelectMany(section.CommentsOn) ?? [];
        return Html.Of($"""
            <details class="entry"{new Html(isGrave ? " open" : "")}>
            <summary>{Link(section.Name, section.Url)} <span class="{(isGrave ? "grave" : "faint")}">{section.Status()}</span></summary>
            <p class="faint">{section.Dates()}</p>
            {Sides(ChangeTable.Of(section.Shown(), showsSteps), CodeListing.Of(section.Places, comments))}
            </details>
            """);
    }

    private static Html Sides(Html table, IEnumerable<Html> code) =>
        Html.Of($"<div class=\"sides\"><div>{table}</div><div>{code}</div></div>");
}
