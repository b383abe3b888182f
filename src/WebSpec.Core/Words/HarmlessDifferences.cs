namespace WebSpec.Core.Words;

/// <summary>The differences that change no meaning, although their words alone would.</summary>
internal static class HarmlessDifferences
{
    private static readonly long Error = Word.KeyOf("error");

    public static bool Include(Comparison comparison, Difference difference) =>
        StopsAtClause(comparison, difference) || JoinsLastItem(comparison, difference) || IsSurplus(comparison, difference)
        || IsCommaOfList(comparison, difference) || IsPlaceholder(comparison, difference) || NestsCondition(comparison, difference);

    /// <summary>"A or b or c" is "a, b, or c": one text has a comma for the word with which its list ends.</summary>
    private static bool IsCommaOfList(Comparison comparison, Difference difference)
    {
        var (text, start, other, at) = difference.StepCount == 0
            ? (comparison.Comment, difference.CommentStart, comparison.Step, difference.StepStart)
            : (comparison.Step, difference.StepStart, comparison.Comment, difference.CommentStart);
        return difference.CommentCount + difference.StepCount == 1 && text.Words[start].Key is var joiner
            && (joiner == Lexicon.And || joiner == Lexicon.Or) && at > 0 && other.Words[at - 1].Is(WordTraits.EndsClause)
            && Enumerable.Range(at, other.Count - at).TakeWhile(i => !other.Words[i - 1].Is(WordTraits.EndsSentence))
                .Where(i => other.Words[i - 1].Is(WordTraits.EndsClause)).Select(i => other.Words[i])
                .FirstOrDefault(word => word.Key == Lexicon.And || word.Key == Lexicon.Or || word.Key == Lexicon.Then
                    || SpecVoice.IsOpener(word)).Key == joiner;
    }

    /// <summary>A macro or a generic method has a word in angle brackets for the name in which its algorithms differ.</summary>
    private static bool IsPlaceholder(Comparison comparison, Difference difference) => difference is { CommentCount: > 0, StepCount: 1 }
        && comparison.Step.Words[difference.StepStart] is var name && !name.Is(WordTraits.Variable)
        && name.Is(WordTraits.Name | WordTraits.Literal | WordTraits.Quoted) && comparison.Comment is var comment
        && comment.Telling(difference.CommentStart, difference.CommentEnd).Where(word => !word.Is(WordTraits.Symbol)).ToList()
            is [{ Start: > 0 } word]
        && comment.Text[word.Start - 1] == '<' && comment.Text.AsSpan(word.End) is ['>', ..];

    /// <summary>"A, b, and c" is what the step has in brackets, as "(a, b, c)".</summary>
    private static bool JoinsLastItem(Comparison comparison, Difference difference) =>
        difference is { CommentCount: 1, StepCount: 0, StepStart: > 0 }
        && comparison.Comment.Words[difference.CommentStart].Key == Lexicon.And
        && comparison.Step is var step && step.Words[difference.StepStart - 1].End is var end && end < step.Text.Length
        && step.Text[end] == ',' && Notation.OpenBrackets(step.Text, end) > 0;

    /// <summary>"If a: If b, do c" in two comments is what the step has as "If a and b, do c".</summary>
    private static bool NestsCondition(Comparison comparison, Difference difference) =>
        difference is { CommentStart: > 0, StepCount: 1 } && comparison.Step.Words[difference.StepStart].Key == Lexicon.And
        && comparison.Comment is var comment && comment.IsCondition
        && comment.Telling(difference.CommentStart, difference.CommentEnd).ToList() is [var only] && only.Key == Lexicon.If
        && only.Is(WordTraits.Capitalized) && comment.Words.Take(difference.CommentStart).Skip(1)
            .All(word => Lexicon.ClassOf(word) != WordClass.Action && word.Key != Lexicon.Or);

    /// <summary>One text has a label or a long form here, and the other nothing.</summary>
    private static bool IsSurplus(Comparison comparison, Difference difference)
    {
        var (text, start, end) = difference.CommentCount == 0
            ? (comparison.Step, difference.StepStart, difference.StepEnd)
            : (comparison.Comment, difference.CommentStart, difference.CommentEnd);
        return (difference.CommentCount == 0 || difference.StepCount == 0) && (IsLongForm(text, start, end) || IsLabel(text, start, end));
    }

    /// <summary>The words spell out the abbreviation that follows them in brackets, and the other text has only that.</summary>
    private static bool IsLongForm(Phrase text, int start, int end) => end - start > 1 && end < text.Count
        && text.IsWholeAside(end, end + 1) && text.TextOf(end, end + 1) is { Length: > 1 } initials && char.IsUpper(initials[0])
        && char.ToUpperInvariant(text.Text[text.Words[start].Start]) == initials[0]
        && end - start <= initials.Length + text.Words.Take(end).Skip(start).Count(word => word.Key == Lexicon.And) + 1;

    /// <summary>Editors give each case of an error a label, as in "pot-too-small brewing error". The case is the same without it.</summary>
    private static bool IsLabel(Phrase text, int start, int end) => end - start > 1 && text.TextOf(start, end) is var label
        && label.IndexOf(' ') < 0 && label.IndexOf('-') > 0 && text.Words.Skip(end).Take(2).Any(word => word.Key == Error);

    /// <summary>The author ended the quote with a full stop where the step has a comma.</summary>
    private static bool StopsAtClause(Comparison comparison, Difference difference) =>
        difference.CommentStart == comparison.QuoteEnd && difference.StepStart > 0
        && comparison.Step.Words[difference.StepStart - 1].Is(WordTraits.EndsClause)
        && comparison.Step.Words[difference.StepStart] is var next && !next.Is(DriftJudge.Weighty) && !Lexicon.IsJoiner(next.Key)
        && Lexicon.ClassOf(next) != WordClass.Negation;
}
