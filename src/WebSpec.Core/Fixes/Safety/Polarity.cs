using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Safety;

/// <summary>Tells the differences that turn a condition around.</summary>
internal static class Polarity
{
    private static readonly HashSet<long> Opposites = Lexicon.Keys("true false < > <= >= less greater more fewer");
    private static readonly HashSet<long> Joiners = Lexicon.Keys("and or");
    private static readonly HashSet<long> Conditions = Lexicon.Keys("if when while until unless else otherwise");

    /// <summary>Whether all that differs is one "not", one number, or one word for its opposite.</summary>
    public static bool IsPlainFlip(Comparison quote) =>
        quote.Differences.Where(difference => Telling(quote, difference).Count > 0).ToList() is [var only]
        && Telling(quote, only) is { Count: <= 2 } words
        && words.TrueForAll(word => word.Is(WordTraits.Number) || Lexicon.ClassOf(word) is WordClass.Negation or WordClass.Decisive);

    /// <summary>Whether the step has a condition, and the comment has it the other way round.</summary>
    public static bool IsTurned(Comparison quote) =>
        Array.Exists(quote.Comment.Words, word => Conditions.Contains(word.Key)) && quote.Differences.Any(one => Turns(quote, one));

    /// <summary>The first variable of a condition in which a value has gained or lost a minus; else null.</summary>
    public static long? NegatedVariable(Comparison quote) => Conditions.Contains(quote.Comment.Words[0].Key)
        && quote.Differences.Any(one => Telling(quote, one) is [var only] && only.Key == Lexicon.Dash)
        && Array.FindIndex(quote.Step.Words, word => word.Is(WordTraits.Variable)) is >= 0 and var first
            ? quote.Step.Words[first].Key
            : null;

    /// <summary>Whether the two outcomes of one condition have changed places.</summary>
    public static bool SwapsBranches(Comparison quote)
    {
        var sides = quote.Differences.Select(one => (Old: KeysOf(quote.Comment, one.CommentStart, one.CommentEnd),
            New: KeysOf(quote.Step, one.StepStart, one.StepEnd))).ToList();
        return Array.Exists(quote.Comment.Words, word => Lexicon.SenseOf(word) == Lexicon.Otherwise)
            && sides.Exists(one => one.Old != one.New && sides.Contains((one.New, one.Old)));

        static string KeysOf(Phrase text, int start, int end) => string.Join(" ", text.Telling(start, end).Select(word => word.Key));
    }

    /// <summary>Whether, besides the turn, something of weight differs: what follows from the condition, or its subject.</summary>
    public static bool ChangesMore(Comparison quote, Drift drift) => drift.Mattering.Sum(difference =>
        Turns(quote, difference) && Telling(quote, difference).TrueForAll(word => IsNegation(word) || Opposites.Contains(word.Key)) ? 1
            : 2) > 1;

    /// <summary>A further condition, joined on with "and" or "or", may have a negation of its own.</summary>
    private static bool Turns(Comparison quote, Difference difference) => Telling(quote, difference) is var words
        && ((words.Count(IsNegation) % 2 == 1 && !(difference.CommentCount == 0 && words.Exists(word => Joiners.Contains(word.Key))))
            || (quote.Comment.Telling(difference.CommentStart, difference.CommentEnd).Any(word => Opposites.Contains(word.Key))
                && quote.Step.Telling(difference.StepStart, difference.StepEnd).Any(word => Opposites.Contains(word.Key))));

    private static bool IsNegation(Word word) => Lexicon.ClassOf(word) == WordClass.Negation;

    private static List<Word> Telling(Comparison quote, Difference difference) =>
    [
        .. quote.Comment.Telling(difference.CommentStart, difference.CommentEnd),
        .. quote.Step.Telling(difference.StepStart, difference.StepEnd),
    ];
}
