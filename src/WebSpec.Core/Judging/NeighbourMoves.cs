using WebSpec.Core.Results;
using WebSpec.Core.Words;

namespace WebSpec.Core.Judging;

/// <summary>A comment whose text tells nothing has moved too, if those before and after it in its list both moved by as much.</summary>
internal static class NeighbourMoves
{
    public static IReadOnlyList<Judgement> In(IReadOnlyList<Judgement> judgements)
    {
        var moved = new List<Judgement>();
        foreach (var last in judgements.Where(judgement => judgement.IsMoved))
        {
            var between = new List<Judgement>();
            var first = Before(last);
            for (; first is not null && HasOnlyItsNumber(first) && first.Subject == last.Subject; first = Before(first))
            {
                between.Add(first);
            }

            if (first is { IsMoved: true } && first.Subject == last.Subject && Counting.From(first, last.Placed) == last.StepIndex)
            {
                moved.AddRange(between.Select(one => one.MovedTo(
                    Counting.From(first, one.Placed), one.Placed.HasStepText ? Reason.WordsBetweenMoved : Reason.NumberBetweenMoved)));
            }
        }

        return judgements.With(moved);

        Judgement? Before(Judgement judgement) => judgement.Place.Previous is { } previous ? judgements[previous.Index] : null;
    }

    private static bool HasOnlyItsNumber(Judgement judgement) =>
        judgement is { IsMoved: false, Quote: null, Comment.Marker.Numbers.Count: 1 }
        && (judgement.Verdict is Verdict.NumberOnly or Verdict.OwnWords
            || (judgement.Verdict == Verdict.Missing && judgement.Placed.Voice < Voice.Formal));
}
