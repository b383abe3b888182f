namespace WebSpec.Core.Words;

/// <summary>Tells a difference on a fact from one that may be a typing slip, a paraphrase or a detail left out.</summary>
internal static class Disagreements
{
    private const WordTraits Values = WordTraits.Number | WordTraits.Symbol | WordTraits.Quoted | WordTraits.Literal;

    /// <summary>Within a sentence, authors and editors add and drop these words freely.</summary>
    private static readonly HashSet<long> Loose = Lexicon.Keys("if first last only all any every one");

    /// <summary>One word stands for another, or one text alone has a negation, a value, an action, an operation or an argument.</summary>
    public static bool IsOnFact(Comparison comparison, Difference difference, Renames renames)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        var old = Side.Of(comment, difference.CommentStart, difference.CommentEnd).Core();
        var today = Side.Of(step, difference.StepStart, difference.StepEnd).Core();
        if (old is [var typed] && today is [var meant] && !renames.IsVariable(typed) && IsMistyped(comment, typed, step, meant))
        {
            return false;
        }

        return IsReplacement(difference, old, today) || Clashes.Of(comparison, difference) is Clash.Keyword or Clash.Opposite
            || old.Exists(word => Decides(comment, word) && Surplus(comparison, word) > 0)
            || today.Exists(word => Decides(step, word) && Surplus(comparison, word) < 0);
    }

    /// <summary>The step has other words in the place of one word, or of a name or two.</summary>
    private static bool IsReplacement(Difference difference, List<Word> old, List<Word> today) => (old.Count, today.Count) switch
    {
        ( <= 1, <= 1) => difference is { CommentCount: > 0 and <= WordThresholds.FewWords, StepCount: > 0 and <= WordThresholds.FewWords },
        (1, _) or (2, 2) => old.TrueForAll(DriftJudge.IsWeighty),
        _ => false,
    };

    /// <summary>The comment's word is a letter away from the step's, and is no value or name of its own.</summary>
    private static bool IsMistyped(Phrase comment, Word typed, Phrase step, Word meant)
    {
        var (one, other) = (comment.LowerCaseOf(typed), step.LowerCaseOf(meant));
        return !typed.Is(Values | WordTraits.Name) && !meant.Is(WordTraits.Quoted) && Lexicon.ClassOf(typed) == WordClass.Content
            && one[0] == other[0] && (one + other).All(char.IsLetter) && other.Length > WordThresholds.LettersOfShortWord
            && Spelling.Distance(one, other, 1) <= 1;
    }

    /// <summary>How many times more the quote has a word than the step's quoted paragraphs do. A word that only moved has 0.</summary>
    private static int Surplus(Comparison words, Word word) => words.Comment.Words.Take(words.QuoteEnd).Count(one => one.Key == word.Key)
        - words.Step.Words.Take(Math.Max(words.StepEnd, words.Step.LeadCount)).Skip(words.StepStart).Count(one => one.Key == word.Key);

    private static bool Decides(Phrase text, Word word) => Lexicon.ClassOf(word) switch
    {
        WordClass.Negation => true,
        _ when word.Is(WordTraits.InAside) => false,
        _ when word.Is(Values | WordTraits.Slot) || text.IsCalled(word) || Notation.OpenBrackets(text.Text, word.Start) > 0 => true,
        WordClass.Action or WordClass.Decisive => word.Key == Lexicon.And ? text.IsCondition : word.Start == 0 || !Loose.Contains(word.Key),
        _ => false,
    };
}
