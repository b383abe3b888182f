using WebSpec.Core.Fixes.Safety;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Results;
using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>The fixes for one step comment whose step is known: SPEC003, SPEC004, SPEC007 and SPEC018.</summary>
internal sealed class StepUpdate(FileStyle style, Judgement match)
{
    private const string Todo = "TODO: ";

    private readonly CommentLayout _layout = new(style, match.Comment);
    private readonly CommentForm _form = style.FormOf(match.Comment.Lines[0]);

    private bool ChangesMeaning => match.Verdict is Verdict.Changed or Verdict.Rewritten;

    public IEnumerable<Fix> Fixes()
    {
        var number = string.Join(".", match.RightPath);
        var drifted = match is { HasDrifted: true, Drift: not null, Quote: { Shape: QuoteShape.Plain } found }
            ? (match.Past is { IsWordForWord: true } && found.IsWhole ? found : QuoteBounds.Settle(found))
            : null;
        var (text, hazard) = (_layout.OldText, (Hazard?)Hazard.ReplacesText);
        if (drifted is not null)
        {
            text = Requoted(drifted);
            hazard = FixSafety.OfText(match, style.MemberOf(match), drifted, text.Text);
        }

        // Where the step is certain and its text is not safe to write, the number alone lets the neighbours move.
        List<Fix> fixes = match.IsMoved && hazard is not null ? [.. Renumber()] : [];
        if (drifted is not null)
        {
            var title = match.IsMoved ? $"Renumber to step {number} and write the spec's text" : $"Write the spec's text of step {number}";
            fixes.AddRange(Offer(match.IsMoved ? FixKind.Renumber : FixKind.CorrectText, title, text, match.IsMoved, hazard));
        }
        else if (match is { Verdict: >= Verdict.Reworded or Verdict.OwnWords, Part: 0 } && WholeStep() is { } whole)
        {
            hazard = match.Quote is { Shape: not QuoteShape.Plain } ? Hazard.Regrouped : Hazard.ReplacesText;
            fixes.AddRange(
                Offer(FixKind.ReplaceText, $"Replace this text with the spec's step {number}", Requoted(whole), match.IsMoved, hazard));
        }

        return fixes;
    }

    /// <summary>The number alone, and where the meaning changed, the same with a <c>TODO</c>.</summary>
    public IEnumerable<Fix> Renumber() => Offer(
        FixKind.Renumber,
        $"Renumber to step {string.Join(".", match.RightPath)}",
        _layout.OldText,
        renumbers: true,
        FixSafety.OfNumber(match, style.MemberOf(match)));

    /// <summary>Writes <c>Step ?.</c>, which is still read as a step, and so stays reported.</summary>
    public Fix TakeNumberOff()
    {
        var marker = match.Comment.Marker;
        var rest = style.Text.Between(marker.Range.End, _layout.Head.End);
        rest = rest.Length == 0 && match.Placed.HasStepText ? " " : rest;
        var closer = marker.Range.Of(style.Text).EndsWith(":", StringComparison.Ordinal) ? ":"
            : marker.IsTerminated && marker.Range.End == marker.Number.Range.End ? ""
            : ".";
        var keyword = marker.HasKeyword ? style.Text.Substring(marker.Range.Start, "step".Length) : "Step";
        return new Fix(
            FixKind.TakeNumberOff, "Take the number off", [_layout.Rewrite($"{keyword} ?{closer}{rest}", _layout.OldText)], null);
    }

    /// <summary>Gives a comment that is only a number its text.</summary>
    public TextEdit FillIn()
    {
        var head = _layout.Head.Of(style.Text).TrimEnd();
        var closer = match.Comment.Marker.IsTerminated || !match.Comment.Marker.HasKeyword
            || head.Length > match.Comment.Marker.Range.Length
            ? ""
            : style.MarkersIn(match.Comment.Scope).After;
        return _layout.Rewrite($"{head}{closer} ", new NewText(style.Quotes.Write(match.Subject!.Tree, match.StepIndex, _form), 0));
    }

    /// <summary>A fix, and where the meaning changed, the same with a <c>TODO</c>.</summary>
    private IEnumerable<Fix> Offer(FixKind kind, string title, NewText text, bool renumbers, Hazard? hazard)
    {
        var writesText = text.Text != match.Comment.Text;
        var fix = new Fix(kind, title, Edits(text, renumbers, marksTodo: false), hazard)
        {
            ChangesMeaning = ChangesMeaning,
            NewNumber = renumbers ? new Renumbering(style, match).Number : null,
            WritesText = writesText,
        };
        yield return fix;
        if (ChangesMeaning && match.Comment is { IsTodo: false, OwnCitation: null } && (renumbers || writesText))
        {
            var marked = Edits(text, renumbers, marksTodo: true);
            yield return fix with { Kind = FixKind.CorrectAndMarkTodo, Title = $"{title}, and mark it TODO", Edits = marked };
        }
    }

    private NewText Requoted(Comparison comparison) => new Requote(comparison, match.Step!, style.Quotes, _form).Write();

    /// <summary>Holds the comment's quote, or else its first sentence, against the step's first paragraph, as one difference.</summary>
    private Comparison? WholeStep()
    {
        var step = match.Subject!.Tree.PhraseOf(match.StepIndex);
        var stepEnd = step.LeadCount > 0 ? step.LeadCount : step.Count;
        var quoteEnd = Math.Min(match.Phrase.Count, match.Quote?.QuoteEnd ?? match.Phrase.FirstSentenceCount());
        quoteEnd = match.Verdict == Verdict.OwnWords ? QuoteBounds.BeforeExplanation(match.Phrase, quoteEnd) : quoteEnd;
        return quoteEnd == 0 || stepEnd == 0
            ? null
            : new Comparison(
                match.Phrase, step, quoteEnd, 0, stepEnd, [new(0, quoteEnd, 0, stepEnd)], 0)
            { Shape = QuoteShape.Replacement };
    }

    private List<TextEdit> Edits(NewText text, bool renumbers, bool marksTodo)
    {
        var renumbering = new Renumbering(style, match);
        var head = renumbers ? HeadWith(renumbering.Edit()) : _layout.Head.Of(style.Text);
        if (marksTodo)
        {
            var follows = style.MarkersIn(match.Comment.Scope).TodoFollows && _layout.Head.End <= match.Comment.Lines[0].Content.End;
            head = follows ? head + Todo : Todo + head;
        }

        var substeps = renumbers ? renumbering.SubstepsToRestyle() : [];
        return [_layout.Rewrite(head, text), .. substeps.Select(substep => new StepUpdate(style, substep).Restyle())];
    }

    private TextEdit Restyle() => _layout.Rewrite(HeadWith(new Renumbering(style, match).Edit()), _layout.OldText);

    private string HeadWith(TextEdit number) =>
        style.Text.Between(_layout.Head.Start, number.Range.Start) + number.NewText
        + style.Text.Between(number.Range.End, _layout.Head.End);
}
