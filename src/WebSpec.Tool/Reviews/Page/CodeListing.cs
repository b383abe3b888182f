using WebSpec.Core.Coverage;
using WebSpec.Core.Sources;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Coverage.Page;

namespace WebSpec.Tool.Reviews.Page;

/// <summary>Shows the members that a change concerns, with line numbers, and a mark on the comments of the steps that changed.</summary>
internal static class CodeListing
{
    private const int LinesAbove = 3;
    private const int LinesBelow = 8;

    /// <summary>A shorter stretch takes no more room than the line that would fold it.</summary>
    private const int FewestFolded = 6;

    private static readonly string[] LineEnds = ["\r\n", "\n", "\r", "\u0085", "\u2028", "\u2029"];

    /// <param name="citations">The URLs. In a member with no marked comment, the URL has the mark.</param>
    /// <param name="comments">Those to mark.</param>
    public static IEnumerable<Html> Of(IEnumerable<CodePlace> citations, IEnumerable<CodePlace> comments)
    {
        var marked = comments.ToLookup(place => place.Body);
        return citations.Concat(marked.SelectMany(same => same))
            .GroupBy(place => place.Body, (body, places) => Member([.. places], marked.Contains(body) ? marked[body] : places));
    }

    private static Html Member(List<CodePlace> places, IEnumerable<CodePlace> marks)
    {
        var (first, text) = (places[0], places[0].File.Analysis.Source.Text);
        var (start, end) = MemberExtent.Of(first);
        var lines = text[(text.AsSpan(0, start).LastIndexOfAny('\n', '\r') + 1)..(end + 1)].Split(LineEnds, StringSplitOptions.None)
            .Select((line, index) => (Number: first.File.LineOf(start) + index, Text: line.TrimEnd().Replace("\t", "    "))).ToList();
        var indent = lines.Where(line => line.Text.Length > 0).Min(line => line.Text.Length - line.Text.TrimStart().Length);
        var (marked, sought) = (marks.SelectMany(LinesOf).ToHashSet(), places.SelectMany(LinesOf).ToList());
        var isMember = first.Body.Kind is ScopeKind.Member or ScopeKind.Function;
        var parts = Stretches(lines, line => !sought.Exists(near => line.Number >= near - LinesAbove && line.Number <= near + LinesBelow))
            .Select(stretch => !stretch.IsFar ? Listing(stretch.Lines)
                : isMember ? Html.Of(
                    $"<details><summary>{Counts.Of(stretch.Lines.Count, "line")}</summary>{Listing(stretch.Lines)}</details>")
                : Html.Of($"<p class=\"gap\">{Counts.Of(stretch.Lines.Count, "line")} not shown</p>"));
        return Html.Of($"<figure><figcaption>{first.ToString()} {first.Member}</figcaption>{parts}</figure>");

        Html Listing(List<(int Number, string Text)> some) => Html.Of($"<pre>{Html.Join(some.Select(Line), "")}</pre>");

        Html Line((int Number, string Text) line)
        {
            var (tag, code) = (new Html(marked.Contains(line.Number) ? "mark" : "span"), line.Text[Math.Min(indent, line.Text.Length)..]);
            return Html.Of($"<{tag} class=\"line\"><span class=\"number\">{line.Number}</span><code>{code}</code></{tag}>");
        }
    }

    /// <summary>A step comment may take several.</summary>
    private static IEnumerable<int> LinesOf(CodePlace place)
    {
        var end = place.File.Analysis.Steps.FirstOrDefault(step => step.Comment.Range.Start == place.Offset)?.Comment.Range.End;
        return Enumerable.Range(place.Line, place.File.LineOf(end ?? place.Offset) - place.Line + 1);
    }

    /// <summary>Cuts lines into the runs that are shown and the long runs that are far from any place.</summary>
    private static IEnumerable<(bool IsFar, List<T> Lines)> Stretches<T>(List<T> lines, Func<T, bool> isFar)
    {
        List<T> shown = [];
        for (var next = 0; next < lines.Count;)
        {
            var run = lines.Skip(next).TakeWhile(isFar).DefaultIfEmpty(lines[next]).ToList();
            next += run.Count;
            shown.AddRange(run.Count < FewestFolded ? run : []);
            if (shown.Count > 0 && (run.Count >= FewestFolded || next == lines.Count))
            {
                yield return (false, shown);
                shown = [];
            }

            if (run.Count >= FewestFolded)
            {
                yield return (true, run);
            }
        }
    }
}
