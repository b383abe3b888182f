namespace WebSpec.Core.Words;

/// <summary>What a quote may do without differing from its step: leave out, add an aside, or space and encode otherwise.</summary>
internal readonly struct Allowances(Phrase comment, Phrase step)
{
    private static readonly long Throw = Word.KeyOf("throw");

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
            return stepStart == stepEnd || IsLaterPassage(difference) || FollowsEllipsis(start) || EndsInBareThrow(start)
                || DropsLeadIn(difference);
        }

        if (stepStart == stepEnd)
        {
            var isPunctuation = end - start == 1 && comment.Words[start].Key == Lexicon.Dash && end < comment.Count
                && start > 0 && comment.Words[start - 1].Is(WordTraits.BeforePause) && !comment.Words[end].Is(WordTraits.Number);
            return isPunctuation || (end - start < comment.Count && comment.IsWholeAside(start, end))
                || (start == 0 && stepStart == 0 && Prefaces.EndsAt(comment, end)) || IsMarker(start, end);
        }

        // Other spacing, as in a superscript that was pasted flat. A variable that was respelled is a difference.
        return end - start + stepEnd - stepStart > 2
            && (stepEnd - stepStart > end - start || !step.AnyIs(stepStart, stepEnd, WordTraits.Variable))
            && comment.LengthOf(start, end) == step.LengthOf(stepStart, stepEnd) && comment.LettersOf(start, end) is { Length: > 0 } letters
            && letters == step.LettersOf(stepStart, stepEnd);
    }

    /// <summary>A line of the comment begins with the number of an item in one of the step's own lists.</summary>
    private bool IsMarker(int start, int end) => end == start + 1 && end < comment.Count && comment.Words[start] is { Start: > 0 } number
        && number.Is(WordTraits.Number) && comment.Text[number.Start - 1] == '\n' && comment.Words[end].Is(WordTraits.Capitalized)
        && comment.Words[start - 1].Is(WordTraits.BeforePause) && SpecVoice.IsOpener(comment.Words[end]);

    /// <summary>Whoever quotes none of the details ends with a full stop before "as follows".</summary>
    private bool DropsLeadIn(Difference omitted) => omitted is { CommentStart: > 0 and var end, StepCount: 2 }
        && comment.Text.AsSpan(comment.Words[end - 1].End) is ['.', ..] && step.TextOf(omitted.StepStart, omitted.StepEnd) == "as follows";

    /// <summary>No step throws without saying what, so it is the author who stopped there.</summary>
    private bool EndsInBareThrow(int word) => word > 1 && comment.Words[word - 1].Key == Throw
        && (comment.Words[word - 2].Key == Lexicon.Then || comment.Words[word - 2].Is(WordTraits.BeforePause))
        && (word == comment.Count || comment.Words[word - 1].Is(WordTraits.EndsSentence));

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
