using WebSpec.Core.Coverage;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;

namespace WebSpec.Tool.Coverage.Page;

/// <summary>An algorithm's steps beside the comments on them, with the words that differ marked on both sides.</summary>
internal static class StepTable
{
    private const int DeepestIndent = 5;

    public static Html Of(AlgorithmCoverage algorithm) => Html.Of($"""
        <table class="steps">
        <thead><tr><th scope="col">Step</th><th scope="col">State</th><th scope="col">Spec</th><th scope="col">Code</th></tr></thead>
        <tbody>
        {algorithm.Algorithm.Steps.Select((step, index) => Row(step, algorithm.States[index], [.. algorithm.CommentsOn(index)]))}
        {algorithm.Strays.Select(StrayRow)}
        </tbody>
        </table>
        """);

    public static string Label(StepState state) => state == StepState.Todo ? "TODO" : state.ToString();

    private static Html Row(Step step, StepState state, List<LocatedStep> comments)
    {
        var depth = Math.Min(step.Number.Count(character => character == '.'), DeepestIndent);
        var branch = step.Branch.Length == 0 ? Html.None : Html.Of($"<p class=\"branch\">{step.Branch}</p>");
        return Html.Of($"""
            <tr class="{state.Name()}"><th scope="row">{step.Number}</th><td class="state">{Label(state)}</td>
            <td class="text depth-{depth}">{branch}{TextOf(step, comments)}</td><td>{comments.Select(Comment)}</td></tr>
            """);
    }

    private static Html StrayRow(LocatedStep comment) => Html.Of($"""
        <tr class="drifted"><th scope="row">–</th><td class="state">Drifted</td>
        <td class="text branch">The algorithm has no such step.</td><td>{Comment(comment)}</td></tr>
        """);

    private static Html TextOf(Step step, List<LocatedStep> comments)
    {
        var changed = comments.SelectMany(comment => Changes(comment.Match))
            .Where(change => change.Comparison.Step.Text == step.Text)
            .Select(change => RangeOf(change.Comparison.Step, change.Difference.StepStart, change.Difference.StepEnd));
        var marks = step.Marks.Where(mark => mark.Kind != MarkKind.Term)
            .Select(mark => (new TextRange(mark.Start, mark.Start + mark.Length), mark.Kind == MarkKind.Variable ? "var" : "code"));
        return Tagged(step.Text, [.. changed.Select(range => (range, "ins")), .. marks]);
    }

    private static Html Comment(LocatedStep placed)
    {
        var (match, comment) = (placed.Match, placed.Match.Comment);
        var changed = Changes(match).Select(change => RangeOf(match.Phrase, change.Difference.CommentStart, change.Difference.CommentEnd));
        var marker = comment.Marker.Range.Of(placed.Place.File.Analysis.Source.Text);
        var number = match.IsMoved || match.Step is null ? Html.Of($"<del>{marker}</del>") : Html.Of($"{marker}");
        var text = Tagged(comment.Text, [.. changed.Select(range => (range, "del"))]);
        return Html.Of($"""
            <div class="comment"><p>{number}{(comment.IsTodo ? " TODO:" : "")} {text}</p>
            <p class="place"><span>{placed.Place.ToString()}</span> {placed.Place.Member}</p></div>
            """);
    }

    private static IEnumerable<(Comparison Comparison, Difference Difference)> Changes(Judgement match) =>
        match is { Verdict: >= Verdict.Reworded, Quote: { Shape: not QuoteShape.JoinsComments } comparison }
            ? comparison.Differences.Select(one => (comparison, one))
            : [];

    private static TextRange RangeOf(Phrase phrase, int first, int end) =>
        first < end ? new(phrase.Words[first].Start, phrase.Words[end - 1].End) : default;

    /// <summary>Ranges may overlap, so each stretch between two of their ends gets its own tags.</summary>
    private static Html Tagged(string text, List<(TextRange Range, string Tag)> tags)
    {
        var cuts = tags.SelectMany(tag => new[] { tag.Range.Start, tag.Range.End })
            .Append(0).Append(text.Length).Distinct().Order().ToList();
        var stretches = cuts.Zip(cuts.Skip(1), (start, end) => tags
            .Where(tag => tag.Range.Contains(start))
            .Select(tag => tag.Tag)
            .Distinct()
            .Aggregate(Html.Of($"{text[start..end]}"), (inner, tag) => Html.Of($"<{tag}>{inner}</{tag}>")));
        return Html.Join(stretches, "");
    }
}
