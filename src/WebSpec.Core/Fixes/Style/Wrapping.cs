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
    public static Wrapping Usual { get; } = new(120, null) { IsGuess = true };

    /// <summary>Neither the file nor a setting gave the width.</summary>
    public bool IsGuess { get; init; }

    /// <summary>A file's habit. Its other lines show how long a line may be, where its steps do not.</summary>
    public static Wrapping OfFile(IReadOnlyList<StepComment> comments, IEnumerable<CommentLine> lines, string text)
    {
        var hasLongLines = text.Split('\n', '\r').Count(line => line.Length > Usual.Width && !line.Contains("://")) > 1;
        var ofOthers = lines.Select(line => WidthOfLine(line.Content, text));
        return Of(comments, ofOthers, text, hasLongLines ? new(Never, null) : Usual);
    }

    /// <summary>The habit that a member's comments show, or the file's where they agree with it.</summary>
    public static Wrapping OfMember(IReadOnlyList<StepComment> comments, string text, Wrapping ofFile) => Of(comments, [], text, ofFile);

    private static Wrapping Of(IReadOnlyList<StepComment> comments, IEnumerable<int> ofOthers, string text, Wrapping assumed)
    {
        var wrapped = comments.Where(comment => BreaksOf(comment, text).Any()).ToList();
        var widths = comments.SelectMany(comment => comment.Pieces).Select(piece => WidthOfLine(piece, text)).ToList();
        if (wrapped.Count == 0)
        {
            var isLonger = widths.DefaultIfEmpty().Max() > assumed.Width + (assumed.IsGuess ? 0 : Tolerance);
            return isLonger ? assumed with { Width = Never } : assumed;
        }

        // The limit lies between a wrapped line and that line with its next word. One stray long line does not move it.
        var breaks = wrapped.SelectMany(comment => BreaksOf(comment, text)).OrderBy(entry => entry.Width).ToList();
        var typical = breaks[breaks.Count * 3 / 4];
        var width = widths.Where(width => width < Math.Max(typical.WithNextWord, typical.Width + Tolerance))
            .Concat(ofOthers.Where(width => width < typical.WithNextWord)).Max();

        // Whoever breaks lines only between clauses goes by the sense, and that sets no limit.
        var agrees = assumed.Width > width
            && (breaks.TrueForAll(entry => entry.EndsClause) || (!assumed.IsGuess && assumed.Width < typical.WithNextWord + Tolerance));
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
    private static IEnumerable<(int Width, int WithNextWord, bool EndsClause)> BreaksOf(StepComment comment, string text)
    {
        for (var i = 0; i + 1 < comment.Pieces.Count; i++)
        {
            var (width, next) = (WidthOfLine(comment.Pieces[i], text), comment.Pieces[i + 1].Of(text));
            if (width >= Narrowest && !Prose.EndsThought(text, comment.Pieces[i]) && !BeginsWithBullet(next))
            {
                // An author who does without full stops begins each thought on a new line.
                var endsClause = text[comment.Pieces[i].End - 1] is ',' or ';' || (char.IsUpper(next[0]) && !comment.Text.Contains(". ")
                    && comment.Text[comment.Text.Length - 1] is not ('.' or ':' or ','));
                yield return (width, width + 1 + next.Split(' ')[0].Length, endsClause);
            }
        }
    }
}
