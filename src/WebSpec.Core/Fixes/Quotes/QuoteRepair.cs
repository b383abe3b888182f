using WebSpec.Core.Findings;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Quotes;
using WebSpec.Core.Results;

namespace WebSpec.Core.Fixes.Quotes;

/// <summary>SPEC019, and SPEC018 on a quote: writes the spec's words over those that differ, and leaves the rest as it is.</summary>
internal sealed class QuoteRepair(FileStyle style)
{
    private static readonly Hazard CodeMayFollow = new("code-may-follow", "the code may follow the comment, and would then be wrong too");

    public IEnumerable<Fix> Of(JudgedQuote quote)
    {
        var differences = quote.Differences.ToList();
        if (differences.Count > 0)
        {
            var title = differences is [var only] ? $"Write the spec's {Wording.Quote(only.Expected)}" : "Write the spec's text";
            var hazard = quote.Reason.Confidence == Confidence.Guess ? Hazard.WeakEvidence : CodeMayFollow;
            yield return new Fix(FixKind.CorrectText, title, [.. differences.SelectMany(one => Edits(quote.Passage, one))], hazard)
            {
                WritesText = true,
                ChangesMeaning = true,
            };
        }
    }

    /// <summary>Words that run over a line break or a tag are written in the place of the first, so that neither is lost.</summary>
    private IEnumerable<TextEdit> Edits(Passage passage, QuoteDifference difference) =>
        passage.PiecesOf(difference.InPassage).Select((piece, index) =>
        {
            var (form, range) = (style.FormOf(piece.Line), piece.InFile);
            var isFollowedBySpace = range.Start == piece.Line.Content.Start && range.End < piece.Line.Content.End
                && style.Text[range.End] == ' ';
            return index == 0
                ? new TextEdit(range, form.Seal(form.Escape(difference.Expected)))
                : new TextEdit(range with { End = range.End + (isFollowedBySpace ? 1 : 0) }, "");
        });
}
