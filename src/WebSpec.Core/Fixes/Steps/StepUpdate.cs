using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Matching;
using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>The fixes for one step comment whose step is known: SPEC003, SPEC004 and SPEC007.</summary>
internal sealed class StepUpdate(FileStyle style, StepMatch match)
{
    private const string Todo = "TODO: ";

    private readonly CommentLayout _layout = new(style, match.Comment);
    private readonly CommentForm _form = style.FormOf(match.Comment.Lines[0]);

    public IEnumerable<Fix> Fixes()
    {
        var number = match.Step!.Number;
        var drifted = match is { Verdict: Verdict.Reworded or Verdict.Changed, Comparison: { } found } ? QuoteBounds.Settle(found) : null;
        var isCondensed = drifted is not null && StandsForSubsteps(drifted);
        var quote = isCondensed ? null : drifted;
        var changesMeaning = match.Verdict is Verdict.Changed or Verdict.Rewritten;
        var mayMark = changesMeaning && match.Comment is { IsTodo: false, OwnCitation: null };
        if (quote is not null || match.IsMoved)
        {
            var text = quote is null ? _layout.OldText : Requoted(quote);
            var title = !match.IsMoved ? $"Write the spec's text of step {number}"
                : quote is null ? $"Renumber to step {number}"
                : $"Renumber to step {number} and write the spec's text";
            var fix = new Fix(match.IsMoved ? FixKind.Renumber : FixKind.CorrectText, title, Edits(text, marksTodo: false))
            {
                IsSafe = true,
                ChangesMeaning = changesMeaning,
            };
            yield return fix;
            if (mayMark && (match.IsMoved || text.Text != match.Comment.Text))
            {
                yield return fix with { Kind = FixKind.CorrectAndMarkTodo, Title = $"{title}, and mark it TODO", Edits = Edits(text, true) };
            }
        }

        if ((isCondensed || match.Verdict is Verdict.Rewritten or Verdict.OwnWords) && WholeStep() is { } whole)
        {
            var (title, text) = ($"Replace this text with the spec's step {number}", Requoted(whole));
            yield return new Fix(FixKind.ReplaceText, title, Edits(text, marksTodo: false)) { ChangesMeaning = changesMeaning };
            if (mayMark)
            {
                yield return new Fix(FixKind.ReplaceText, $"{title}, and mark it TODO", Edits(text, marksTodo: true)) { ChangesMeaning = true };
            }
        }
    }

    /// <summary>Gives a comment that is only a number its text.</summary>
    public TextEdit FillIn()
    {
        var head = _layout.Head.Of(style.Text).TrimEnd();
        var closer = match.Comment.Marker.IsTerminated || !match.Comment.Marker.HasKeyword || head.Length > match.Comment.Marker.Range.Length
            ? ""
            : style.MarkersIn(match.Comment.Scope).After;
        return _layout.Rewrite($"{head}{closer} ", new NewText(style.Quotes.Write(match.Subject!.Tree, match.StepIndex, _form), 0));
    }

    /// <summary>
    /// Whether the comment ends in what the spec now says in substeps that have no comments. The step's own text, "If so, then", would
    /// leave the code below unexplained.
    /// </summary>
    private bool StandsForSubsteps(Comparison quote)
    {
        var end = match.Subject!.Tree.EndOf(match.StepIndex);
        return end > match.StepIndex + 1 && quote.Differences.Count > 0 && quote.Differences[quote.Differences.Count - 1] is var last
            && last.CommentEnd == quote.QuoteEnd && last.CommentCount >= last.StepCount + 1 && last.CommentCount > 1
            && quote.Comment.Text.Substring(quote.Comment.Words[quote.QuoteEnd - 1].End).TrimStart() is not [':' or ',', ..]
            && !QuoteBounds.LeadsOn(quote.Comment, quote.QuoteEnd - 1)
            && !style.ModelsIn(match.Comment.Scope).Any(other =>
                other.Subject == match.Subject && other.StepIndex > match.StepIndex && other.StepIndex < end);
    }

    private NewText Requoted(Comparison comparison) => new Requote(comparison, match.Step!, style.Quotes, _form).Write();

    /// <summary>Holds the comment's quote, or else its first sentence, against the step's first paragraph, as one difference.</summary>
    private Comparison? WholeStep()
    {
        var step = match.Subject!.Tree.PhraseOf(match.StepIndex);
        var (quoteEnd, stepEnd) = (match.Comparison?.QuoteEnd ?? match.Phrase.FirstSentenceCount(), step.LeadCount > 0 ? step.LeadCount : step.Count);
        return quoteEnd == 0 || stepEnd == 0 ? null : new Comparison(match.Phrase, step, quoteEnd, 0, stepEnd, [new(0, quoteEnd, 0, stepEnd)], 0);
    }

    private List<TextEdit> Edits(NewText text, bool marksTodo)
    {
        var renumbering = new Renumbering(style, match);
        var head = match.IsMoved ? HeadWith(renumbering.Edit()) : _layout.Head.Of(style.Text);
        if (marksTodo)
        {
            var follows = style.MarkersIn(match.Comment.Scope).TodoFollows && _layout.Head.End <= match.Comment.Lines[0].Content.End;
            head = follows ? head + Todo : Todo + head;
        }

        var substeps = match.IsMoved ? renumbering.SubstepsToRestyle() : [];
        return [_layout.Rewrite(head, text), .. substeps.Select(substep => new StepUpdate(style, substep).Restyle())];
    }

    private TextEdit Restyle() => _layout.Rewrite(HeadWith(new Renumbering(style, match).Edit()), _layout.OldText);

    private string HeadWith(TextEdit number) =>
        style.Text.Between(_layout.Head.Start, number.Range.Start) + number.NewText + style.Text.Between(number.Range.End, _layout.Head.End);
}
