namespace WebSpec.Core.Words;

/// <summary>What a quote may do without differing from its step: leave out, add an aside, or space and encode otherwise.</summary>
internal readonly struct Allowances(Phrase comment, Phrase step)
{
    public bool IsNoDifference(Difference difference)
    {
        var (start, end, stepStart, stepEnd) = difference;
        if (IsDashOnly(comment, start, end, step, stepStart, stepEnd) || IsDashOnly(step, stepStart, stepEnd, comment, start, end)
            || IsUndecoded(difference))
        {
            return true;
        }

        if (start == end)
        {
            return stepStart == stepEnd || IsLaterPassage(difference) || FollowsEllipsis(start);
        }

        if (stepStart == stepEnd)
        {
            var isPunctuation = end - start == 1 && comment.Words[start].Key == Lexicon.Dash && end < comment.Count
                && start > 0 && comment.Words[start - 1].Is(WordTraits.BeforePause) && !comment.Words[end].Is(WordTraits.Number);
            return isPunctuation || (end - start < comment.Count && comment.IsWholeAside(start, end))
                || (start == 0 && stepStart == 0 && Prefaces.EndsAt(comment, end));
        }

        // Other spacing, as in a superscript that was pasted flat. A variable that was respelled is a difference.
        return end - start + stepEnd - stepStart > 2
            && (stepEnd - stepStart > end - start || !step.AnyIs(stepStart, stepEnd, WordTraits.Variable))
            && comment.LengthOf(start, end) == step.LengthOf(stepStart, stepEnd) && comment.LettersOf(start, end) is { Length: > 0 } letters
            && letters == step.LettersOf(stepStart, stepEnd);
    }

    /// <summary>Authors carry a "with" or an "and" across the gap, so that what is left reads well.</summary>
    private bool FollowsEllipsis(int word) => word > 0 && (comment.Words[word - 1].Is(WordTraits.BeforeEllipsis)
        || (word > 1 && comment.Words[word - 2].Is(WordTraits.BeforeEllipsis)
            && Lexicon.ClassOf(comment.Words[word - 1]) == WordClass.Grammar));

    /// <summary>
    /// Past the first paragraph authors pick the sentences and bullets that they need. Words missing from the middle of one are drift.
    /// </summary>
    private bool IsLaterPassage(Difference omitted)
    {
        const WordTraits Ends = WordTraits.EndsSentence | WordTraits.EndsClause;
        var (start, _, stepStart, stepEnd) = omitted;
        return stepStart >= step.LeadCount && step.LeadCount > 0
            && (start == 0 || start == comment.Count || stepStart == step.LeadCount || comment.Words[start - 1].Is(WordTraits.EndsSentence)
                || step.AnyIs(stepStart, stepEnd, WordTraits.EndsSentence)
                || (step.AnyIs(stepStart - 1, stepEnd, Ends) && comment.Words[start - 1].Is(Ends | WordTraits.BeforePause)));
    }

    /// <summary>The step has characters outside ASCII here, and the comment has what a wrong decoding leaves of them.</summary>
    private bool IsUndecoded(Difference difference)
    {
        if (difference.StepCount == 0 || difference.CommentCount > 2 * difference.StepCount)
        {
            return false;
        }

        var from = difference.CommentStart > 0 ? comment.Words[difference.CommentStart - 1].End : 0;
        var to = difference.CommentEnd < comment.Count ? comment.Words[difference.CommentEnd].Start : comment.Text.Length;
        while (from < to && !Notation.IsUndecoded(comment.Text[from]))
        {
            from++;
        }

        return from < to && AreOutsideAscii(step, difference.StepStart, difference.StepCount);
    }

    private static bool AreOutsideAscii(Phrase text, int start, int count) =>
        Enumerable.Range(start, count).All(i => text.TextOf(i, i + 1).Any(c => c > 0x7F));

    /// <summary>Both texts have a dash here, and its spacing made it a minus in one and a hyphen in the other.</summary>
    private static bool IsDashOnly(Phrase one, int start, int end, Phrase other, int otherStart, int otherEnd) =>
        end - start == 1 && one.Words[start].Key == Lexicon.Dash && otherStart == otherEnd && otherStart > 0 && otherStart < other.Count
        && other.Words[otherStart - 1].End is var gap && other.Text.IndexOf('-', gap, other.Words[otherStart].Start - gap) >= 0;
}
