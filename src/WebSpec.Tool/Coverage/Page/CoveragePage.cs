using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Tool.Answers;
using static WebSpec.Tool.Coverage.Page.PageParts;

namespace WebSpec.Tool.Coverage.Page;

/// <summary>A coverage report as one page.</summary>
internal static class CoveragePage
{
    private const int MostOpenAtFirst = 8;

    private static readonly StepState[] States = [StepState.Done, StepState.Todo, StepState.Drifted, StepState.Missing];

    public static string Of(CoverageReport report)
    {
        var specs = report.Specs.Where(spec => spec.Algorithms.Count > 0).ToList();
        var isOpen = specs.Sum(spec => spec.Algorithms.Count) <= MostOpenAtFirst;
        var uncounted = report.Uncounted.Any() ? $"Not counted: {string.Join("; ", report.Uncounted)}." : "";
        var header = Html.Of($"""
            <h1>Share of steps with a comment{(specs.Count == 0 ? "" : $": {report.Total.PercentText()}")}</h1>
            <p id="summary">{report.Summary}</p>
            <p class="faint">A step is done where its comment has not drifted and is no TODO. Code without step comments is not counted.</p>
            {(specs.Count == 0 ? Html.None : Overview(specs))}
            <p id="checked" class="faint">{string.Join(" ", report.Tally.Sentences())}</p>
            <p class="faint">{uncounted}</p>
            {StatusParts.Features(report.ByFeature)}
            """);
        var options = Html.Of($"""
            <option value="">all algorithms</option>
            {States.Skip(1).Select(state => Html.Of($"<option value=\"{state.Name()}\">with {Noun(state)} steps</option>"))}
            """);
        var (style, sections) = (Resource(typeof(CoveragePage), "coverage.css"), specs.Select((spec, at) => Section(spec, at, isOpen)));
        return FilteredPage.Of("Spec coverage", style, header, "Algorithm, file or text", options, sections);
    }

    private static string Noun(StepState state) => state == StepState.Todo ? "TODO" : state.Name();

    private static Html Overview(List<SpecCoverage> specs) => Html.Of($"""
        <div class="wide"><table id="specs">
        <thead><tr><th scope="col">Spec</th><th scope="col" colspan="2">With a comment</th>
        {States.Select(state => Html.Of($"<th scope=\"col\" class=\"key {state.Name()}\">{StepTable.Label(state)}</th>"))}
        <th scope="col">Algorithms</th></tr></thead>
        <tbody>
        {specs.Select((spec, number) => Html.Of($"""
            <tr><th scope="row"><a href="#spec-{number}">{spec.Spec.Info.Name}</a></th>
            <td>{Bar(spec.Counts)}</td><td>{spec.Counts.PercentText()}</td>
            {Numbers(spec.Counts).Append(spec.Algorithms.Count).Select(count => Html.Of($"<td>{Counts.Of(count)}</td>"))}</tr>
            """))}
        </tbody>
        </table></div>
        """);

    private static Html Section(SpecCoverage spec, int number, bool isOpen) => Html.Of($"""
        <section id="spec-{number}">
        <h2>{spec.Spec.Info.Name} <span class="faint">{spec.Spec.Info.Date}</span></h2>
        {spec.Algorithms.Select(algorithm => Algorithm(algorithm, isOpen))}
        </section>
        """);

    private static Html Algorithm(AlgorithmCoverage algorithm, bool isOpen)
    {
        var (target, counts, status) = (algorithm.Target(), algorithm.Counts, algorithm.Status());
        var states = States.Zip(Numbers(counts)).Where(pair => pair.Second > 0).Select(pair => pair.First);
        var present = (algorithm.Strays.Any() ? states.Append(StepState.Drifted) : states).Select(state => state.Name());
        var link = WebAddress.Parse(target.Url) is null
            ? Html.None
            : Html.Of($"<a href=\"{target.Url}\" rel=\"noreferrer\">{target.Url}</a>");
        var places = algorithm.Places.FirstOfEachMember().Select(place => Html.Of($"<span class=\"place\">{place.ToString()}</span>"));
        return Html.Of($"""
            <details data-states="{string.Join(' ', present)}"{(isOpen ? " open" : "")}>
            <summary><span class="name"><b>{target.Title}</b> <code>{algorithm.Link().Text}</code> {StatusParts.Badges(status)}</span>
            <span class="flags">{Counts.Listed((counts.Todo, "TODO"), (counts.Drifted, "drifted"))}</span>
            {Bar(counts)} <span class="share">{counts.Done}/{counts.Total}</span></summary>
            <p class="links">{link} {StatusParts.Links(status)} {places}</p>
            {StepTable.Of(algorithm)}
            </details>
            """);
    }

    private static int[] Numbers(StepCounts counts) => [counts.Done, counts.Todo, counts.Drifted, counts.Missing];

    private static Html Bar(StepCounts counts) =>
        FilteredPage.Bar([.. States.Select(state => state.Name()).Zip(Numbers(counts))], counts.Sentence());
}
