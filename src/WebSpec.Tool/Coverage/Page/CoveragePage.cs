using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Tool.Answers;
using static WebSpec.Tool.Coverage.Page.PageParts;

namespace WebSpec.Tool.Coverage.Page;

/// <summary>A coverage report as one page. It needs no other file, and only the filter needs its script.</summary>
internal static class CoveragePage
{
    private const int MostOpenAtFirst = 8;

    private static readonly StepState[] States = [StepState.Done, StepState.Todo, StepState.Drifted, StepState.Missing];

    public static string Of(CoverageReport report)
    {
        var (style, script) = (Resource(typeof(CoveragePage), "coverage.css"), Resource(typeof(CoveragePage), "coverage.js"));
        var specs = report.Specs.Where(spec => spec.Algorithms.Count > 0).ToList();
        var isOpen = specs.Sum(spec => spec.Algorithms.Count) <= MostOpenAtFirst;
        var uncounted = report.Uncounted.Any() ? $"Not counted: {string.Join("; ", report.Uncounted)}." : "";
        var policy = $"default-src 'none'; img-src data:; style-src {HashOf(style)}; script-src {HashOf(script)}; base-uri 'none'";
        return Html.Of($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta http-equiv="x-dns-prefetch-control" content="off">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Spec coverage</title>
            <link rel="icon" href="data:,">
            <style>{style}</style>
            </head>
            <body>
            <header>
            <h1>Share of steps with a comment{(specs.Count == 0 ? "" : $": {report.Total.PercentText()}")}</h1>
            <p id="summary">{report.Summary}</p>
            <p class="faint">A step is done where its comment has not drifted and is no TODO. Code without step comments is not counted.</p>
            {(specs.Count == 0 ? Html.None : Overview(specs))}
            <p id="checked" class="faint">{string.Join(" ", report.Tally.Sentences())}</p>
            <p class="faint">{uncounted}</p>
            {StatusParts.Features(report.ByFeature)}
            </header>
            <main>
            <div id="filter" role="search" hidden>
            <label>Filter <input id="words" type="search" placeholder="Algorithm, file or text (press /)" autocomplete="off"></label>
            <label>Show <select id="state">
            <option value="">all algorithms</option>
            {States.Skip(1).Select(state => Html.Of($"<option value=\"{state.Name()}\">with {Noun(state)} steps</option>"))}
            </select></label>
            <button id="expand" type="button">Expand all</button>
            <button id="collapse" type="button">Collapse all</button>
            <output id="count" class="faint"></output>
            </div>
            {specs.Select((spec, number) => Section(spec, number, isOpen))}
            </main>
            <script>{script}</script>
            </body>
            </html>

            """).Markup;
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

    // The page's policy allows no style attribute, so the widths are those of shapes.
    private static Html Bar(StepCounts counts)
    {
        var widths = Numbers(counts);
        var parts = States.Select((state, index) =>
            Html.Of($"<rect class=\"{state.Name()}\" x=\"{widths[..index].Sum()}\" width=\"{widths[index]}\" height=\"1\"/>"));
        return Html.Of($"""
            <svg class="bar" viewBox="0 0 {counts.Total} 1" preserveAspectRatio="none"
              role="img" aria-label="{counts.Sentence()}">{parts}</svg>
            """);
    }
}
