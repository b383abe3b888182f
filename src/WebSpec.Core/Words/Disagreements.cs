namespace WebSpec.Core.Words;

/// <summary>Tells a difference on a fact from one that may be a typing slip, a paraphrase or a detail left out.</summary>
internal static class Disagreements
{
    private const WordTraits Values = WordTraits.Number | WordTraits.Symbol | WordTraits.Quoted | WordTraits.Literal;

    /// <summary>Authors and editors add and drop these words freely, although each may also decide a step.</summary>
    private static readonly HashSet<long> Loose = Lexicon.Keys("if first last only all any every one");

    /// <summary>One word stands for another, or one text has a negation, value, action, operation or argument that the other lacks.</summary>
    public static bool IsOnFact(Comparison comparison, Difference difference, Renames renames)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        var (old, today) = (Side.Of(comment, difference.CommentStart, difference.CommentEnd).Core(),
            Side.Of(step, difference.StepStart, difference.StepEnd).Core());
        return !IsSlip() && (IsReplacement() || old.Exists(word => IsFact(comment, word, step))
            || today.Exists(word => IsFact(step, word, comment)) || Clashes.Of(comparison, difference) is Clash.Keyword or Clash.Opposite);

        bool IsSlip() => old is [var typed] && today is [var meant] && !renames.IsVariable(typed) && IsMistyped(comment, typed, step, meant);

        bool IsReplacement() => (old.Count <= 1 && today.Count <= 1 && IsShort(difference))
            || (old.Count is 1 or 2 && old.TrueForAll(DriftJudge.IsWeighty) && (old.Count == today.Count || (old.Count == 1 && today.Count > 1)));
    }

    private static bool IsShort(Difference difference) =>
        difference is { CommentCount: > 0 and <= WordThresholds.FewWords, StepCount: > 0 and <= WordThresholds.FewWords };

    /// <summary>The comment's word is a letter away from the step's, and is no value or name of its own.</summary>
    private static bool IsMistyped(Phrase comment, Word typed, Phrase step, Word meant) =>
        !typed.Is(Values | WordTraits.Name) && !meant.Is(WordTraits.Number | WordTraits.Quoted) && Lexicon.ClassOf(typed) == WordClass.Content
        && (comment.LowerCaseOf(typed), step.LowerCaseOf(meant)) is var (one, other) && one[0] == other[0] && (one + other).All(char.IsLetter)
        && other.Length > WordThresholds.LettersOfShortWord && Spelling.Distance(one, other, 1) <= 1;

    private static bool IsFact(Phrase text, Word word, Phrase other) =>
        (!word.Is(WordTraits.InAside) || Lexicon.ClassOf(word) == WordClass.Negation)
        && (word.Is(Values | WordTraits.Slot) || text.IsCalled(word) || Notation.OpenBrackets(text.Text, word.Start) > 0
            || (Lexicon.ClassOf(word) >= WordClass.Action && (word.Key == Lexicon.And ? text.IsCondition : word.Start == 0 || !Loose.Contains(word.Key))))
        && text.Words.Count(one => one.Key == word.Key) > other.Words.Count(one => one.Key == word.Key);
}
