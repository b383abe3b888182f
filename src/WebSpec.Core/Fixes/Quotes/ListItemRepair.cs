using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Quotes;

/// <summary>The fix for a step that is an item of an XML list. Its place gives its number, so only its text can be written.</summary>
internal sealed class ListItemRepair(FileStyle style)
{
    public IEnumerable<Fix> Of(Judgement match)
    {
        if (match is not { Verdict: >= Verdict.Reworded, Step: { } step, Comment: { Pieces: [var first, ..] pieces } comment })
        {
            yield break;
        }

        // Further lines of the item go, unless a tag stands between them.
        var whole = new TextRange(first.Start, pieces[pieces.Count - 1].End);
        if (!pieces.Zip(pieces.Skip(1), (one, next) => style.Text.Between(one.End, next.Start)).Any(gap => gap.Contains("<")))
        {
            var form = style.FormOf(comment.Lines[0]);
            var edit = new TextEdit(whole, form.Seal(form.Escape(step.Lead)));
            yield return new Fix(FixKind.ReplaceText, $"Replace this text with the spec's step {step.Number}", [edit], Hazard.ReplacesText)
            {
                WritesText = true,
                ChangesMeaning = match.Verdict >= Verdict.Changed,
            };
        }
    }
}
