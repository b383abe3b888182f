using static WebSpec.Core.Words.WordThresholds;

namespace WebSpec.Core.Words;

/// <summary>
/// Compares a comment with a step. The comment may stop early and may go on with remarks, so this looks for the pair of
/// cuts, one in each text, before which the two agree best.
/// </summary>
internal readonly struct QuoteComparer
{
    /// <summary>A text more than twice the other's length, and this, adds nothing to the comparison.</summary>
    private const int Slack = 30;

    private readonly Phrase _written;
    private readonly JoinedNames? _names;
    private readonly Phrase _comment;
    private readonly Phrase _step;
    private readonly int _same;
    private readonly int _commentCount;
    private readonly int _stepCount;
    private readonly float[] _commentWeights;
    private readonly float[] _stepWeights;
    private readonly SharedWeights _shared;

    private QuoteComparer(Phrase comment, Phrase step, int same)
    {
        _names = JoinedNames.In(comment, step);
        (_written, comment) = (comment, _names?.Comment ?? comment);
        (_comment, _step, _same) = (comment, step, _names?.BeforeFirst(same) ?? same);
        (_commentWeights, _stepWeights) = (comment.RunningWeights, step.RunningWeights);
        _commentCount = Math.Min(comment.Count, (2 * step.Count) + Slack);
        _stepCount = comment.HasEllipsis ? step.Count : Math.Min(step.Count, (2 * comment.Count) + Slack);
        _shared = new SharedWeights(comment, _commentCount, step, _stepCount, _same);
    }

    /// <summary>Besides its start, a step is quoted from a later paragraph or, as an excerpt, from any word.</summary>
    public static Comparison Compare(Phrase comment, Phrase step, bool startsAnywhere = false)
    {
        var whole = FromStart(comment, step);
        if (!whole.IsExact && (FromLaterSentence(comment, step) ?? WithLaterCase(comment, step) ?? Prefaces.QuoteAfter(comment, step))
            is { } picked)
        {
            return picked;
        }

        var earliest = startsAnywhere || comment.IsExcerpt ? 1 : Math.Max(1, step.LeadCount);
        if (whole.IsExact || LikeliestStart(comment, step, earliest) is not { } start)
        {
            return whole;
        }

        var part = FromWithin(comment, step, start);
        return part.Likeness <= whole.Likeness || part.SharedWeight < Math.Min(3, whole.SharedWeight)
            || (earliest > 1 && part.Likeness < LikenessPastLead) ? whole : part;
    }

    /// <summary>The comparison, if the comment plainly quotes the step. Costs no more than reading both.</summary>
    public static Comparison? Exact(Phrase comment, Phrase step) => Exact(comment, step, comment.CountSameStart(step));

    /// <summary>Compares the first words of a comment with the first words of a step, where it is known how far each goes.</summary>
    public static Comparison Through(Phrase comment, int quoteEnd, Phrase step, int stepEnd)
    {
        var quote = quoteEnd == comment.Count ? comment : comment.With([.. comment.Words.Take(quoteEnd)]);
        var comparer = new QuoteComparer(quote, step, Math.Min(stepEnd, quote.CountSameStart(step)));
        return comparer._commentCount < comparer._comment.Count || comparer._stepCount < stepEnd || quoteEnd == 0 || stepEnd == 0
            ? new Comparison(comment, step, quoteEnd, 0, stepEnd, [new(0, quoteEnd, 0, stepEnd)], 0)
            : comparer.Describe(comparer.TraceBack(comparer._commentCount, stepEnd), comparer._commentCount, stepEnd) with
            {
                Comment = comment,
            };
    }

    /// <summary>From 0 to 1: how much of a comment the step has, in order, with anything between.</summary>
    public static double ShareWithin(Phrase comment, Phrase step) => comment.Count == 0 ? 0
        : new SharedWeights(comment, comment.Count, step, step.Count, 0)[comment.Count, step.Count] / comment.WeightOfFirst(comment.Count);

    /// <summary>Where a step first says how things stand and then what to do, an author may quote the second, or its condition.</summary>
    private static Comparison? FromLaterSentence(Phrase comment, Phrase step)
    {
        for (var start = 1; comment.Count > 0 && start < step.LeadCount; start++)
        {
            if (step.Words[start - 1].Is(WordTraits.EndsSentence) && step.Text[step.Words[start - 1].End] != ':'
                && step.Words[start].Key == comment.Words[0].Key
                && Exact(comment, step.From(start)) is { } part && (part.IsWhole
                    ? part.SharedWeight >= WeightOfLaterSentence
                    : comment.IsCondition && step.Words[start + part.StepEnd - 1].Is(WordTraits.EndsClause)))
            {
                return Shifted(part, step, start);
            }
        }

        return null;
    }

    /// <summary>The cases of a switch open alike, and an author quotes only the one that the code is for.</summary>
    private static Comparison? WithLaterCase(Phrase comment, Phrase step)
    {
        var lead = step.LeadCount;
        if (lead == 0 || lead == step.Count || comment.CountSameStart(step) <= lead)
        {
            return null;
        }

        var rest = comment.From(lead);
        for (var start = lead + 1; start < step.Count; start++)
        {
            if (step.Words[start].Key == step.Words[lead].Key && step.Words[start - 1].Is(WordTraits.EndsSentence | WordTraits.EndsClause)
                && Exact(rest, step.From(start)) is { } part)
            {
                return new Comparison(comment, step, lead + part.QuoteEnd, 0, start + part.StepEnd, [], 1)
                {
                    SharedWeight = step.WeightOfFirst(lead) + part.SharedWeight,
                };
            }
        }

        return null;
    }

    /// <summary>A preface, or words before an ellipsis, do not stand for the step's words just before the quoted part.</summary>
    private static Comparison FromWithin(Phrase comment, Phrase step, int start)
    {
        var part = Shifted(FromStart(comment, step.From(start)), step, start);
        if (part.Differences is not [{ CommentStart: 0, CommentEnd: > 0 and var end, StepCount: > 0 } opening, ..]
            || opening.StepEnd == step.Count)
        {
            return part;
        }

        var isEarlier = comment.Words[end - 1].Is(WordTraits.BeforeEllipsis)
            && comment.Words.Take(end).All(word => step.Words.Take(start).Any(other => other.Key == word.Key));
        return isEarlier ? part with { StepStart = opening.StepEnd, Differences = [.. part.Differences.Skip(1)] }
            : Prefaces.EndsAt(comment, end) ? Shifted(FromStart(comment, step.From(opening.StepEnd)), step, opening.StepEnd)
            : part;
    }

    private static Comparison Shifted(Comparison part, Phrase step, int start)
    {
        var differences = part.Differences.Select(d => d with { StepStart = d.StepStart + start, StepEnd = d.StepEnd + start });
        return part with { Step = step, StepStart = start, StepEnd = part.StepEnd + start, Differences = [.. differences] };
    }

    private static Comparison? Exact(Phrase comment, Phrase step, int same)
    {
        if (same == 0 || (same < comment.Count && same < step.Count) || !Cuts.Allows(Cuts.At(comment, same), step.Words[same - 1]))
        {
            return null;
        }

        return new Comparison(comment, step, same, 0, same, [], 1) { SharedWeight = step.WeightOfFirst(same) };
    }

    private static Comparison FromStart(Phrase comment, Phrase step)
    {
        var same = comment.CountSameStart(step);
        var comparison = Exact(comment, step, same) ?? WordForWord.Renamed(comment, step, same)
            ?? new QuoteComparer(comment, step, same).Compare();
        return comparison.QuoteEnd < same ? WordForWord.OneWordOff(comment, step, same) ?? comparison : comparison;
    }

    /// <summary>Where the step has the most of the comment's first words, in their places.</summary>
    private static int? LikeliestStart(Phrase comment, Phrase step, int earliest)
    {
        var (best, most) = ((int?)null, Math.Min(2, comment.Count - 1));
        for (var start = earliest; start < step.Count; start++)
        {
            var same = 0;
            for (var i = 0; i < Math.Min(Math.Min(comment.Count, Slack), step.Count - start); i++)
            {
                same += comment.Words[i].Key == step.Words[start + i].Key ? 1 : 0;
            }

            (best, most) = same > most ? (start, same) : (best, most);
        }

        return best;
    }

    private float StepWeight(int index) => _stepWeights[index + 1] - _stepWeights[index];

    private float Shared(int i, int j) => _shared[i, j];

    private Comparison Compare()
    {
        if (_comment.Count == 0 || _step.Count == 0)
        {
            return new Comparison(_comment, _step, _comment.Count, 0, _step.Count, [new(0, _comment.Count, 0, _step.Count)], 0);
        }

        var lastStep = _stepCount;
        var leadEnd = _step.LeadCount == 0 ? lastStep : Math.Min(_step.LeadCount, lastStep);
        var (quoteEnd, stepEnd) = BestCut(1, leadEnd);
        if (leadEnd < lastStep && BestCut(leadEnd + 1, lastStep) is var (i, j) && i > quoteEnd
            && 2 * (Shared(i, j) - Shared(quoteEnd, stepEnd)) >= LikenessPastLead * (Total(i, j) - Total(quoteEnd, stepEnd)))
        {
            (quoteEnd, stepEnd) = (i, j);
        }

        var differences = TraceBack(quoteEnd, stepEnd);
        return Describe(differences, quoteEnd, PairLastWords(differences, quoteEnd, stepEnd));
    }

    private Comparison Describe(List<Difference> differences, int quoteEnd, int stepEnd)
    {
        var allowances = new Allowances(_written, _step);
        for (var k = differences.Count - 1; k >= 0; k--)
        {
            if (allowances.IsNoDifference(_names?.AsWritten(differences[k]) ?? differences[k]))
            {
                differences.RemoveAt(k);
            }
        }

        var shared = (double)_stepWeights[stepEnd];
        var unshared = 0d;
        foreach (var difference in differences)
        {
            var ofStep = _stepWeights[difference.StepEnd] - _stepWeights[difference.StepStart];
            var ofComment = _commentWeights[difference.CommentEnd] - _commentWeights[difference.CommentStart];
            shared -= difference.IsRespelling ? 0 : ofStep;
            unshared += difference.IsRespelling ? FillerWeight
                : IsLikelyRename(difference) ? RenameShare * (ofStep + Math.Min(ofStep, ofComment))
                : ofStep + ofComment;
        }

        shared = Math.Min(shared, Shared(quoteEnd, stepEnd) + 1);
        var likeness = differences.Count == 0 ? 1 : Likeness.Of(shared, (2 * shared) + unshared);
        var comparison = new Comparison(_comment, _step, quoteEnd, 0, stepEnd, differences, likeness) { SharedWeight = shared };
        return _names?.AsWritten(comparison) ?? comparison;
    }

    private float Total(int i, int j) => _commentWeights[i] + _stepWeights[j];

    private (int QuoteEnd, int StepEnd) BestCut(int firstStepEnd, int lastStepEnd)
    {
        var (best, bestScore) = ((_commentCount, lastStepEnd), float.MinValue);
        for (var i = 1; i <= _commentCount; i++)
        {
            var cut = Cuts.At(_comment, i);
            var from = Math.Max(firstStepEnd, Math.Min(lastStepEnd, i - _shared.Reach));
            for (var j = from; cut != Cut.None && j <= lastStepEnd; j = j < i + _shared.Reach || j == lastStepEnd ? j + 1 : lastStepEnd)
            {
                var isAllowed = Cuts.Allows(cut, _step.Words[j - 1]) || (j == lastStepEnd && cut != Cut.Reluctant);
                if (!isAllowed && !(cut == Cut.Reluctant && PartAfter(i, j)))
                {
                    continue;
                }

                var stepCost = _comment.HasEllipsis ? SkippedWordCost : WordCost;
                var score = (2 * Shared(i, j)) - (WordCost * _commentWeights[i]) - (WordCost * Shared(i, j))
                    - (stepCost * (_stepWeights[j] - Shared(i, j))) - (isAllowed ? 0 : 1) + (EndTogether(i, j) ? EndingTogether : 0);
                (best, bestScore) = score > bestScore + Rounding ? ((i, j), score) : (best, bestScore);
            }
        }

        return best;
    }

    /// <summary>Whether the texts agree up to here and no further. A dash that both have next is a minus, and opens no remark.</summary>
    private bool PartAfter(int i, int j) =>
        _comment.Words[i - 1].Key == _step.Words[j - 1].Key
        && !(j < _step.Count && _step.Words[j].Key == Lexicon.Dash && _comment.Words[i].Key == Lexicon.Dash);

    private bool EndTogether(int i, int j) =>
        i == _comment.Count && j == _step.LeadCount && _comment.Words[i - 1].Key == _step.Words[j - 1].Key
        && !_comment.AnyIs(0, i - 1, WordTraits.EndsSentence) && !_step.AnyIs(0, j - 1, WordTraits.EndsSentence);

    private List<Difference> TraceBack(int i, int j)
    {
        var differences = new List<Difference>();
        var (floor, commentEnd, stepEnd) = (Math.Min(_same, Math.Min(i, j)), i, j);
        while (i > floor && j > floor)
        {
            // Between equal choices the earlier word of a longer text is kept, which leaves its surplus in one piece at the end.
            var here = Shared(i, j);
            var isPair = _comment.Words[i - 1].Key == _step.Words[j - 1].Key
                && here <= Shared(i - 1, j - 1) + StepWeight(j - 1) + Rounding;
            var isInRun = i == commentEnd && j == stepEnd;
            if (isPair && (isInRun || (Shared(i - 1, j) < here && Shared(i, j - 1) < here)))
            {
                Flush(i, j);
                (commentEnd, stepEnd) = (--i, --j);
                if (_names?.IsJoined(i) == true)
                {
                    differences.Add(new Difference(i, i + 1, j, j + 1) { IsRespelling = true });
                }
            }
            else if (Shared(i, j - 1) >= Shared(i - 1, j))
            {
                j--;
            }
            else
            {
                i--;
            }
        }

        Flush(floor, floor);
        differences.Reverse();
        return differences;

        void Flush(int commentStart, int stepStart)
        {
            if (commentStart < commentEnd || stepStart < stepEnd)
            {
                differences.Add(new Difference(commentStart, commentEnd, stepStart, stepEnd));
            }
        }
    }

    /// <summary>Where an open-ended quote's last words match nothing, they stand for the step's next ones.</summary>
    private int PairLastWords(List<Difference> differences, int quoteEnd, int stepEnd)
    {
        if (differences.Count == 0 || differences[differences.Count - 1] is not { CommentCount: > 0 } last || last.CommentEnd < quoteEnd)
        {
            return stepEnd;
        }

        // A quote that breaks off at a comma goes on elsewhere, and has no part in the step's next clause.
        var ends = last.StepCount > 0 && _comment.Words[quoteEnd - 1].Is(WordTraits.EndsClause)
            ? WordTraits.EndsSentence | WordTraits.EndsClause
            : WordTraits.EndsSentence;
        while (stepEnd - last.StepStart < last.CommentCount && stepEnd < _stepCount && !_step.Words[stepEnd - 1].Is(ends))
        {
            stepEnd++;
        }

        differences[differences.Count - 1] = last with { StepEnd = stepEnd };
        return stepEnd;
    }

    private bool IsLikelyRename(Difference difference) =>
        difference.CommentCount is > 0 and <= 8 && difference.StepCount > 0
            && _step.AllAre(difference.StepStart, difference.StepEnd, WordTraits.Variable);
}
