using WebSpec.Core.Coverage;
using WebSpec.Core.Quotes;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Tool.Answers;
using static WebSpec.Tool.Coverage.Page.PageParts;

namespace WebSpec.Tool.Coverage.Page;

/// <summary>
/// The cited specs' text as one page, with each requirement marked. It has the frame and the filter of the coverage page.
/// </summary>
internal static class RequirementPage
{
    public static string Of(RequirementReport report)
    {
        var style = Html.Join([Resource(typeof(RequirementPage), "coverage.css"), Resource(typeof(RequirementPage), "requirements.css")]);
        var header = Html.Of($"""
            <h1>Share of requirements that are done{(report.Specs.Count == 0 ? "" : $": {report.Total.AsSteps.PercentText()}")}</h1>
            <p id="summary">{report.Summary}</p>
            {(report.Specs.Count == 0 ? Html.None : Overview(report.Specs))}
            <p id="checked" class="faint">{string.Join(" ", report.Tally.Sentences().Append(report.Uncounted))}</p>
            """);
        var options = Html.Of($"""
            <option value="">all sections</option>
            <option value="requirement">with requirements</option>
            <option value="open-must">with a MUST that is not done</option>
            {RequirementCounts.States.Select(Option)}
            """);
        var sections = report.Specs.Select((spec, number) => Html.Of($"""
            <section id="spec-{number}">
            <h2>{spec.Spec.Info.Name} <span class="faint">{spec.Spec.Info.Title} {spec.Spec.Info.Date}</span></h2>
            {spec.Sections.Select(section => Section(spec.Spec, section))}
            </section>
            """));
        return FilteredPage.Of("Requirement coverage", style, header, "Section, file or text", options, sections);
    }

    private static Html Option(RequirementState state) =>
        Html.Of($"<option value=\"{state.Name()}\">with one that is {state.Words()}</option>");

    private static Html Overview(IReadOnlyList<RequirementCoverage> specs) => Html.Of($"""
        <div class="wide"><table id="specs">
        <thead><tr><th scope="col">Spec</th><th scope="col" colspan="2">Coverage</th>
        {RequirementCounts.States.Select(state => Html.Of($"<th scope=\"col\" class=\"key {state.Name()}\">{state.Heading()}</th>"))}
        </tr></thead>
        <tbody>
        {specs.SelectMany((spec, number) => RequirementCounts.ByLevel(spec)
            .Select(row => Row($"{spec.Spec.Info.Name} {row.Level.Keyword()}", number, row.Counts)))}
        </tbody>
        </table></div>
        """);

    private static Html Row(string name, int spec, RequirementCounts counts) => Html.Of($"""
        <tr><th scope="row"><a href="#spec-{spec}">{name}</a></th><td>{Bar(counts)}</td><td>{counts.AsSteps.PercentText()}</td>
        {RequirementCounts.States.Select(state => Html.Of($"<td>{Counts.Of(counts[state])}</td>"))}</tr>
        """);

    private static Html Section(Spec spec, SectionRequirements section)
    {
        var (requirements, url) = (section.Requirements, RequirementReport.UrlOf(spec, section.Section));
        var (counts, bySentence) = (new RequirementCounts(requirements), requirements.ToDictionary(one => one.Sentence));
        var states = requirements.SelectMany(one => new[]
        {
            "requirement", one.State.Name(), one is { IsDone: false, Sentence.Level: RequirementLevel.Must } ? "open-must" : "",
        });
        var link = WebAddress.Parse(url) is null ? Html.None : Html.Of($"<a href=\"{url}\" rel=\"noreferrer\">{url}</a>");
        var flags = Counts.Listed((counts[RequirementState.Todo], "TODO"), (counts[RequirementState.Drifted], "drifted"));
        var share = counts.Total == 0 ? Html.None : Html.Of($"{Bar(counts)} <span class=\"share\">{counts.Done}/{counts.Total}</span>");
        return Html.Of($"""
            <details data-states="{string.Join(' ', states.Distinct())}"{(counts.Total > 0 ? " open" : "")}>
            <summary><span class="name"><b>{section.Section.SectionNumber} {section.Section.Title}</b></span>
            <span class="flags">{flags}</span>
            {share}</summary>
            <p class="links">{link}</p>
            {section.Paragraphs.Select(paragraph => Paragraph(paragraph, bySentence))}
            </details>
            """);
    }

    private static Html Paragraph(SpecParagraph paragraph, Dictionary<SpecSentence, Requirement> requirements)
    {
        var sentences = paragraph.Sentences.Select(sentence =>
            requirements.TryGetValue(sentence, out var requirement) ? Marked(requirement) : Html.Of($"{sentence.Text}"));
        var marker = paragraph.Marker == "-" ? "•" : paragraph.Marker;
        return Html.Of($"<p class=\"text prose{(marker.Length > 0 ? " item" : "")}\">{marker} {Html.Join(sentences, " ")}</p>");
    }

    private static Html Marked(Requirement requirement) => Html.Of($"""
        <span class="requirement {requirement.State.Name()}"><mark>{requirement.Sentence.Text}</mark>
        <span class="badge">{requirement.Sentence.Level.Keyword()}, {requirement.State.Words()}</span>
        {(requirement.Reason.Length > 0 ? Html.Of($"<span class=\"reason\">{requirement.Reason}</span>") : Html.None)}
        {requirement.Quotes.Select(Place)}
        </span>
        """);

    private static Html Place(RequirementQuote quote) =>
        Html.Of($"<span class=\"place\" title=\"{quote.State.Words()}\">{quote.Place.ToString()}</span>");

    private static Html Bar(RequirementCounts counts) =>
        FilteredPage.Bar([.. RequirementCounts.States.Select(state => (state.Name(), counts[state]))], counts.Sentence);
}
