using System.Text.RegularExpressions;
using WebSpec.Core.Results;
using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Safety;

/// <summary>Whether a rewritten quote still has the shape of the code below it, and all that was its author's.</summary>
internal static class Rewrites
{
    private static readonly HashSet<long> Conditions = Lexicon.Keys("if when while until unless assert");
    private static readonly HashSet<long> Control =
        Lexicon.Keys("if else otherwise each while until return throw continue break abort assert");
    private static readonly HashSet<long> Denials = Lexicon.Keys("false nor absent");
    private static readonly HashSet<long> Below = Lexicon.Keys("< <= less fewer");

    /// <summary>A label, a bullet, an arrow, a link, an ellipsis, or a word in brackets that stands for others.</summary>
    private static readonly Regex OwnForm = new(
        @"^(?!NOTE|ASSERT)[A-Z]{3,}:|^Note:|\n[-*•] |[-=]>|[→↪]|\]\(https?://|^(?:\.\.\.|…|[\[(])|\s\[\p{Ll}|<\w+>(?!.*</)");

    public static Hazard? HazardOf(Judgement match, Comparison quote, string newText) =>
        TurnsCondition(match, quote) ? Hazard.TurnsCondition
        : match.Past is not { IsWordForWord: true, MayBeSplit: false } && LosesControl(quote) ? Hazard.LosesClause
        : quote.IsWhole && (LeadsOn(quote.Comment, quote.QuoteEnd) ? !LeadsOn(quote.Step, quote.StepEnd)
            : LeadsOn(quote.Step, quote.StepEnd) && quote.Comment.Words[quote.QuoteEnd - 1].Is(WordTraits.EndsSentence)) ? Hazard.Regrouped
        : OwnForm.Matches(newText).Count < OwnForm.Matches(match.Comment.Text).Count ? Hazard.LosesForm
        : IsBalanced(match.Comment.Text) && !IsBalanced(newText) ? Hazard.Splice
        : !QuoteComparer.Compare(Phrase.Of(newText), quote.Step, quote.StepStart > 0).IsExact ? Hazard.DoesNotSettle
        : null;

    /// <summary>A word goes with none in its place. It may be the author's, and true of the code. A lone "not" is the spec's.</summary>
    public static bool LosesWords(Comparison quote, Drift drift) => quote.Differences.Any(one =>
        (one is { StepCount: 0, CommentCount: > 1 } && one.CommentEnd == quote.QuoteEnd)
        || (drift.Kind > DriftKind.Harmless && drift.Mattering.Contains(one)
            && quote.Comment.Telling(one.CommentStart, one.CommentEnd).Count(word => Lexicon.ClassOf(word) != WordClass.Negation)
                > quote.Step.Telling(one.StepStart, one.StepEnd).Count()));

    /// <summary>The comment would gain what its author may have left out on purpose.</summary>
    public static bool AddsClause(Comparison quote) =>
        quote.Differences.Any(one =>
            one.CommentCount == 0 && quote.Step.Telling(one.StepStart, one.StepEnd).Count() > WordThresholds.FewWords);

    /// <summary>One comment would gain a word that another has too many, as where two outcomes have changed places.</summary>
    public static bool TakesWordsOf(Comparison quote, Comparison other) =>
        quote.Differences.SelectMany(one => quote.Step.Telling(one.StepStart, one.StepEnd)).Select(word => word.Key)
            .Intersect(other.Differences.SelectMany(one => other.Comment.Telling(one.CommentStart, one.CommentEnd))
                .Select(word => word.Key))
            .Any();

    /// <summary>Nothing shows how much of the step the comment stands for, or where its author's remarks begin.</summary>
    public static bool MayEndElsewhere(Comparison quote, Drift drift) =>
        (quote.Comment.Text[0] is '[' or '(' or '.' or '…' && quote.Differences[0].CommentStart <= 1)
        || (drift.Mattering is [.., var last]
            && (quote.StepStart > 0 || (last.CommentEnd == quote.QuoteEnd && (!quote.IsWhole || quote.QuoteEnd < quote.Comment.Count))));

    /// <summary>
    /// A condition becomes its opposite, as where the spec has turned a branch around, and the code below has the old shape. It has not
    /// where what follows from the condition is the same: the step was then changed in one word, or reworded by an editorial commit.
    /// </summary>
    private static bool TurnsCondition(Judgement match, Comparison quote) =>
        HasCondition(quote.Comment, quote.QuoteEnd) && HasCondition(quote.Step, quote.StepEnd)
        && (CountDenials(quote.Comment, 0, quote.QuoteEnd) != CountDenials(quote.Step, quote.StepStart, quote.StepEnd)
            || TurnsComparison(quote) || SwapsPlaces(quote))
        && !(KeepsOutcome(match, quote)
            && (match.Reason == Reason.EditorialChange || match.Drift!.Mattering is [{ CommentCount: <= 1, StepCount: <= 1 }]));

    private static bool KeepsOutcome(Judgement match, Comparison quote) => !match.HasSubsteps && !SwapsPlaces(quote)
        && quote.Comment.Words[0].Key == quote.Step.Words[0].Key
        && Array.FindLastIndex(quote.Comment.Words, Math.Max(0, quote.QuoteEnd - 2), word => word.Is(WordTraits.EndsClause)) is var comma
        && match.Drift!.Mattering.All(one => comma < 0 || one.CommentEnd <= comma + 1);

    private static bool HasCondition(Phrase text, int end) => text.Words.Take(end).Any(word => Conditions.Contains(word.Key));

    /// <summary>"Is not set", "is unset" and "is false" have one each.</summary>
    private static int CountDenials(Phrase text, int start, int end) =>
        text.Words.Take(end).Skip(start).Count(word => Lexicon.ClassOf(word) == WordClass.Negation || Denials.Contains(word.Key));

    private static bool TurnsComparison(Comparison quote) =>
        quote.Comment.Words.Take(quote.QuoteEnd).Count(word => Below.Contains(word.Key))
            > quote.Step.Words.Take(quote.StepEnd).Count(word => Below.Contains(word.Key))
        || quote.Differences.Any(one => quote.Step.Telling(one.StepStart, one.StepEnd).Any(word => Below.Contains(word.Key))
            && quote.Comment.Telling(one.CommentStart, one.CommentEnd)
                .Any(word => word.Is(WordTraits.Symbol) && !Below.Contains(word.Key)));

    /// <summary>Two outcomes have changed places.</summary>
    private static bool SwapsPlaces(Comparison quote)
    {
        var sides = quote.Differences.Select(one =>
            (Old: quote.Comment.LettersOf(one.CommentStart, one.CommentEnd), New: quote.Step.LettersOf(one.StepStart, one.StepEnd)))
                .ToList();
        return sides.Exists(one => one.Old.Length > 0 && one.New.Length > 0 && one.Old != one.New && sides.Contains((one.New, one.Old)));
    }

    private static bool LosesControl(Comparison quote) =>
        ControlOf(quote.Comment, 0, quote.QuoteEnd).Except(ControlOf(quote.Step, quote.StepStart, quote.StepEnd)).Any();

    /// <summary>The branches, loops and exits of a text, each with how many of its kind come before it.</summary>
    private static IEnumerable<(long, int)> ControlOf(Phrase text, int start, int end) => text.Words.Take(end).Skip(start)
        .Where(word => Control.Contains(word.Key) && !word.Is(WordTraits.InAside)).GroupBy(Lexicon.SenseOf)
        .SelectMany(same => same.Select((_, count) => (same.Key, count)));

    /// <summary>Whether so many first words lead into substeps.</summary>
    private static bool LeadsOn(Phrase text, int count) => text.TextOf(count - 1, count) is "then" or "do"
        || text.Text.Substring(text.Words[count - 1].End).TrimStart(')', ']', '"', '`', '_', '*', '|') is [':' or ',', ..];

    private static bool IsBalanced(string text) => Notation.OpenBrackets(text, text.Length) == 0;
}
