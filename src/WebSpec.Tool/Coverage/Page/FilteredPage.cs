using static WebSpec.Tool.Coverage.Page.PageParts;

namespace WebSpec.Tool.Coverage.Page;

/// <summary>The frame of a page whose parts can be filtered. It needs no other file, and only the filter needs its script.</summary>
internal static class FilteredPage
{
    /// <param name="title">For the browser's tab.</param>
    /// <param name="style">All of its CSS.</param>
    /// <param name="header">The first heading, and the summary below it.</param>
    /// <param name="filtered">What the filter's words are looked for in.</param>
    /// <param name="options">One for each state to filter by. A part lists its own in <c>data-states</c>.</param>
    /// <param name="sections">Each with a <c>details</c> element for each part.</param>
    public static string Of(string title, Html style, Html header, string filtered, Html options, IEnumerable<Html> sections)
    {
        var script = Resource(typeof(FilteredPage), "coverage.js");
        return Html.Of($"""
            <!doctype html>
            <html lang="en">
            {Head(title, style, script)}
            <body>
            <header>
            {header}
            </header>
            <main>
            <div id="filter" role="search" hidden>
            <label>Filter <input id="words" type="search" placeholder="{filtered} (press /)" autocomplete="off"></label>
            <label>Show <select id="state">
            {options}
            </select></label>
            <button id="expand" type="button">Expand all</button>
            <button id="collapse" type="button">Collapse all</button>
            <output id="count" class="faint"></output>
            </div>
            {sections}
            </main>
            <script>{script}</script>
            </body>
            </html>

            """).Markup;
    }

    // The page's policy allows no style attribute, so the widths are those of shapes.
    public static Html Bar((string Class, int Width)[] parts, string label)
    {
        var shapes = parts.Select((part, index) => Html.Of(
            $"<rect class=\"{part.Class}\" x=\"{parts[..index].Sum(before => before.Width)}\" width=\"{part.Width}\" height=\"1\"/>"));
        return Html.Of($"""
            <svg class="bar" viewBox="0 0 {parts.Sum(part => part.Width)} 1" preserveAspectRatio="none"
              role="img" aria-label="{label}">{shapes}</svg>
            """);
    }
}
