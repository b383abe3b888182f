namespace WebSpec.Core.Matching;

/// <summary>A comment whose text tells nothing has moved too, if those before and after it in its list both moved by as much.</summary>
internal static class Shifts
{
    public static void Carry(IReadOnlyList<StepMatch> matches)
    {
        foreach (var last in matches.Where(match => match.IsMoved && match.StepIndex >= 0).ToList())
        {
            var between = new List<StepMatch>();
            var first = last.Place.Previous;
            for (; first is not null && HasOnlyItsNumber(first) && first.Subject == last.Subject; first = first.Place.Previous)
            {
                between.Add(first);
            }

            if (between.Count == 0 || first is not { IsMoved: true, StepIndex: >= 0 } || first.Subject != last.Subject
                || Numbering.CountedFrom(first, last) != last.StepIndex)
            {
                continue;
            }

            foreach (var match in between)
            {
                (match.StepIndex, match.IsMoved) = (Numbering.CountedFrom(first, match), true);
                match.Verdict = match.HasStepText ? Verdict.OwnWords : Verdict.NumberOnly;
            }
        }
    }

    private static bool HasOnlyItsNumber(StepMatch match) =>
        match is { IsMoved: false, Comparison: null, Comment.Marker.Numbers.Count: 1 }
        && (match.Verdict is Verdict.NumberOnly or Verdict.OwnWords
            || (match.Verdict == Verdict.Missing && match.Voice < Words.Voice.Formal));
}
