using WebSpec.Core.Comments;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Style;

/// <summary>Where an author wraps step comments, and how far further lines are indented.</summary>
/// <param name="Width">The longest line to write.</param>
/// <param name="Hang">Counted from where the marker's line has its content; null aligns with the text after the marker.</param>
internal sealed record Wrapping(int Width, int? Hang)
{
    public const int Never = int.MaxValue / 2;

    /// <summary>How much longer than the wrapped lines a line must be to show that its author does not wrap.</summary>
    public const int Tolerance = 15;

    /// <summary>A shorter line was not broken for its length.</summary>
    private const int Narrowest = 40;

    /// <summary>For a file whose comments are too short to show a habit.</summary>
    public static Wrapping Usual { get; } = new(120, null);

    /// <summary>The habit that these comments show, or the one assumed where they agree with it.</summary>
    public static Wrapping Of(IReadOnlyList<StepComment> comments, string text, Wrapping assumed)
    {
        var wrapped = comments.Where(comment => BreaksOf(comment, text).Any()).ToList();
        var widths = comments.SelectMany(comment => comment.Pieces).Select(piece => WidthOfLine(piece, text)).ToList();
        if (wrapped.Count == 0)
        {
            var longest = widths.DefaultIfEmpty().Max();
            return assumed with { Width = longest > assumed.Width + Tolerance ? Never : assumed.Width };
        }

        // The limit lies between a wrapped line and that line with its next word. One stray long line does not move it.
        var breaks = wrapped.SelectMany(comment => BreaksOf(comment, text)).OrderBy(entry => entry.Width).ToList();
        var typical = breaks[breaks.Count * 3 / 4];
        var width = widths.Where(width => width < Math.Max(typical.WithNextWord, typical.Width + Tolerance)).Max();
        var agrees = assumed != Usual && assumed.Width > width && assumed.Width < typical.WithNextWord + Tolerance;
        var hang = wrapped.GroupBy(comment => HangOf(comment, text)).OrderByDescending(group => group.Count()).First().Key;
        return new(widths.Count(other => other > width) > wrapped.Count ? Never : agrees ? assumed.Width : width, hang);
    }

    public static int WidthOfLine(TextRange piece, string text) =>
        SourceLines.WidthOf(text.Between(text.StartOfLine(piece.Start), text.EndOfLine(piece.End)).TrimEnd());

    public static bool BeginsWithBullet(string line) => line is ['-' or '*' or '•', ' ', ..];

    private static int? HangOf(StepComment comment, string text) =>
        text.ColumnOf(comment.Pieces[1].Start) is var column && column == text.ColumnOf(comment.Pieces[0].Start)
            ? null
            : Math.Max(0, column - text.ColumnOf(comment.Lines[0].Content.Start));

    /// <summary>The lines that stop in mid-sentence.</summary>
    private static IEnumerable<(int Width, int WithNextWord)> BreaksOf(StepComment comment, string text)
    {
        for (var i = 0; i + 1 < comment.Pieces.Count; i++)
        {
            var (width, next) = (WidthOfLine(comment.Pieces[i], text), comment.Pieces[i + 1].Of(text));
            if (width >= Narrowest && !Prose.EndsThought(text, comment.Pieces[i]) && !BeginsWithBullet(next))
            {
                yield return (width, width + 1 + next.Split(' ')[0].Length);
            }
        }
    }
}
