using WebSpec.Core.Comments;
using WebSpec.Core.Results;

namespace WebSpec.Core.Fixes.Style;

/// <summary>How an author writes step markers.</summary>
/// <param name="Before">What precedes the number: <c>Step </c>, a bracket or nothing.</param>
/// <param name="After">What closes it.</param>
internal sealed record MarkerStyle(string Before, string After)
{
    public static MarkerStyle Usual { get; } = new("Step ", ".");

    /// <summary>A substep has only the last level of its number.</summary>
    public bool IsRelative { get; init; }

    /// <summary>Substeps have letters and Roman numerals.</summary>
    public bool IsLettered { get; init; }

    /// <summary><c>3. TODO:</c>, rather than <c>TODO: 3.</c></summary>
    public bool TodoFollows { get; init; }

    private bool HasKeyword => Before.Length > 1;

    /// <summary>The style that most of these comments have. What they do not show is as assumed.</summary>
    public static MarkerStyle Of(IReadOnlyList<Judgement> matches, string text, MarkerStyle assumed)
    {
        var plain = matches.Where(match => match.Comment is { Marker: { Numbers.Count: 1, IsUnnumbered: false }, OwnCitation: null })
            .ToList();
        var around = Commonest(plain.Select(match => Around(match.Comment, text)), (assumed.Before, assumed.After));
        var style = around.Before == assumed.Before ? assumed with { After = around.After } : new(around.Before, around.After);
        var substeps = plain.FindAll(match =>
            (match.Place.IsRelative || match.Comment.Marker.Number.Parts.Count > 1) && match.Comment.Marker.HasKeyword == style.HasKeyword);
        var todos = plain.Where(match => match.Comment.IsTodo).Select(match => match.Comment);
        return style with
        {
            IsRelative = Commonest(substeps.Select(match => match.Place.IsRelative), style.IsRelative),
            IsLettered = substeps.Count == 0
                ? style.IsLettered
                : substeps.Exists(match => match.Comment.Marker.Number.Parts.Any(part => part.Style != NumberStyle.Digits)),
            TodoFollows = Commonest(todos.Select(comment => HasTodoAfterMarker(comment, text)), assumed.TodoFollows),
        };
    }

    public NumberStyle StyleAt(int level) => IsLettered ? Numerals.LetteredAt(level) : NumberStyle.Digits;

    /// <summary>All that stands before a step's text.</summary>
    public string Write(int[] path, bool isTodo)
    {
        var last = path.Length - 1;
        var number = IsRelative && !(IsLettered && (HasKeyword || !Numerals.CanSpell(path[last])))
            ? Numerals.Write(path[last], StyleAt(last))
            : string.Join(".", path.Select((ordinal, level) => Numerals.Write(ordinal, StyleAt(level))));
        var marker = Before + number + (HasKeyword || After.Length > 0 || number.Contains(".") ? After : ".");
        return !isTodo ? marker : TodoFollows ? $"{marker} TODO:" : $"TODO: {marker}";
    }

    private static T Commonest<T>(IEnumerable<T> values, T otherwise) =>
        values.GroupBy(value => value).OrderByDescending(group => group.Count()).Select(group => group.Key).DefaultIfEmpty(otherwise)
            .First();

    private static (string Before, string After) Around(StepComment comment, string text)
    {
        var marker = comment.Marker;
        var after = text.Between(marker.Number.Range.End, marker.Range.End);
        if (after.Length == 0 && marker.IsTerminated)
        {
            // The dash of "Step 3 - text" is outside the marker's range.
            var rest = text.Between(marker.Range.End, comment.Lines[0].Content.End);
            after = rest.Substring(0, Math.Min(rest.Length, rest.Length - rest.TrimStart().Length + 1));
        }

        return (text.Between(marker.Range.Start, marker.Number.Range.Start), after.Length == 0 && marker.HasKeyword ? "." : after);
    }

    private static bool HasTodoAfterMarker(StepComment comment, string text)
    {
        var cursor = new Cursor(text, comment.Marker.Range.End, comment.Lines[0].Content.End);
        cursor.SkipSpace();
        return MarkerGrammar.TakeTodo(ref cursor);
    }
}
