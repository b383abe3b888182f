using WebSpec.Core.Configuration;

namespace WebSpec.Core.Words;

/// <summary>Decides whether the differences between a comment and its step change the meaning.</summary>
internal static class DriftJudge
{
    private const WordTraits Weighty = WordTraits.Number | WordTraits.Name | WordTraits.Quoted | WordTraits.Variable | WordTraits.Literal;

    private static readonly long Or = Word.KeyOf("or");
    private static readonly long And = Word.KeyOf("and");
    private static readonly long It = Word.KeyOf("it");
    private static readonly long Type = Word.KeyOf("type");
    private static readonly long Empty = Word.KeyOf("empty");
    private static readonly long StringType = Word.KeyOf("string");
    private static readonly long From = Word.KeyOf("from");
    private static readonly HashSet<long> Joiners = Lexicon.Keys("and or + - /");

    public static Drift Judge(Comparison comparison, Renames renames)
    {
        var drift = AsWritten(comparison, renames);
        if (drift.Kind == DriftKind.Harmless || Conventions.Recompare(comparison) is not { } unified)
        {
            return drift;
        }

        var rest = unified.IsExact ? drift with { Kind = DriftKind.Harmless, Similarity = 1 } : AsWritten(unified, renames);
        var similarity = Math.Max(drift.Similarity, Math.Min(rest.Similarity, Settings.Default.FuzzyThreshold));
        return rest.Kind <= DriftKind.Wording && unified.Likeness >= comparison.Likeness
            ? drift with { Kind = rest.Kind, Similarity = similarity }
            : drift;
    }

    private static Drift AsWritten(Comparison comparison, Renames renames)
    {
        var notHarmless = new List<Difference>();
        var (worst, gravest) = (DriftKind.Harmless, comparison.Differences[0]);
        var swap = SwappedChoices(comparison);
        var total = comparison.QuoteEnd + comparison.StepEnd - comparison.StepStart;
        var (differing, mattering) = (0, 0);
        foreach (var difference in comparison.Differences)
        {
            var kind = Judge(comparison, difference, renames, out var renamed);
            kind = difference.CommentStart >= swap && difference.CommentEnd <= swap + 3 && difference.StepEnd <= swap + 3
                ? DriftKind.Harmless : kind;
            (worst, gravest) = kind > worst ? (kind, difference) : (worst, gravest);
            var count = difference.CommentCount + difference.StepCount - renamed;
            differing += count;
            notHarmless.AddRange(kind == DriftKind.Harmless ? [] : [difference]);
            mattering += kind == DriftKind.Harmless ? 0 : count;
        }

        // "Else," for "Otherwise," has no word in common, and is no graver for it: harmless words alone never go below the default.
        var similarity =
            Math.Max(1 - ((double)differing / total), Math.Min(Settings.Default.FuzzyThreshold, 1 - ((double)mattering / total)));
        return new Drift(worst, gravest, similarity) { Mattering = notHarmless };
    }

    private static DriftKind Judge(Comparison comparison, Difference difference, Renames renames, out int renamed)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        var (old, today) =
            (Side.Of(comment, difference.CommentStart, difference.CommentEnd), Side.Of(step, difference.StepStart, difference.StepEnd));
        renamed = 0;
        if (StopsAtClause(comparison, difference) || OmitsFieldList(step, difference) || IsPronoun(comparison, difference)
            || CitesOtherEdition(comparison, difference) || JoinsLastItem(comparison, difference))
        {
            return DriftKind.Harmless;
        }

        foreach (var (oldStart, oldEnd, variable) in Renames.Pair(comparison, difference))
        {
            if (!renames.IsRename(comment, oldStart, oldEnd, step.Words[variable]))
            {
                return difference.CommentCount == 1 && difference.StepCount == 1 ? DriftKind.Contradiction : DriftKind.Meaning;
            }

            old.Drop(oldStart, oldEnd);
            today.Drop(variable, variable + 1);
            renamed += oldEnd - oldStart + 1;
        }

        return Judge(old, today);
    }

    /// <summary>
    /// Where the comment has "a or b" for the step's "b or a", between commas or at the end; else a place before any word.
    /// </summary>
    private static int SwappedChoices(Comparison comparison)
    {
        var (comment, step) = (comparison.Comment.Words, comparison.Step.Words);
        for (var i = 1; i + 2 < Math.Min(comparison.QuoteEnd, comparison.StepEnd); i++)
        {
            if (comment[i + 1].Key == Or && step[i + 1].Key == Or && comment[i].Key == step[i + 2].Key && comment[i + 2].Key == step[i].Key
                && step[i + 2].Is(WordTraits.EndsClause | WordTraits.EndsSentence))
            {
                return i;
            }
        }

        return int.MinValue;
    }

    /// <summary>"It" stands for a variable, which some specs name in several words.</summary>
    private static bool IsPronoun(Comparison comparison, Difference difference) => difference is { CommentCount: 1, StepCount: > 1 }
        && comparison.Comment.Words[difference.CommentStart].Key == It
        && comparison.Step.AllAre(difference.StepStart, difference.StepEnd, WordTraits.Variable);

    /// <summary>The label of a reference, as in "[RFC1234]", changes as a table's number does.</summary>
    private static bool CitesOtherEdition(Comparison comparison, Difference difference) => difference is { CommentCount: 1, StepCount: 1 }
        && comparison.Step is var step && step.Words[difference.StepStart] is { Start: > 1 } label && label.Is(WordTraits.Capitalized)
        && label.Is(WordTraits.InAside) && step.Text[label.Start - 1] == '[' && label.End < step.Text.Length && step.Text[label.End] == ']';

    /// <summary>"A, b, and c" is what the step has in brackets, as "(a, b, c)".</summary>
    private static bool JoinsLastItem(Comparison comparison, Difference difference) =>
        difference is { CommentCount: 1, StepCount: 0, StepStart: > 0 } && comparison.Comment.Words[difference.CommentStart].Key == And
        && comparison.Step is var step && step.Words[difference.StepStart - 1].End is var end && end < step.Text.Length
        && step.Text[end] == ',' && step.Text.Take(end).Sum(c => c is '(' or '«' ? 1 : c is ')' or '»' ? -1 : 0) > 0;

    /// <summary>The author ended the quote with a full stop where the step has a comma.</summary>
    private static bool StopsAtClause(Comparison comparison, Difference difference) =>
        difference.CommentStart == comparison.QuoteEnd && difference.StepStart > 0
        && comparison.Step.Words[difference.StepStart - 1].Is(WordTraits.EndsClause)
        && comparison.Step.Words[difference.StepStart] is var next && !next.Is(Weighty) && !Joiners.Contains(next.Key)
        && Lexicon.ClassOf(next) != WordClass.Negation;

    /// <summary>"Each Record { [[Leaf]], [[Age]] } r" is still "each Record r". Fields that are given values are another matter.</summary>
    private static bool OmitsFieldList(Phrase step, Difference difference)
    {
        if (difference.CommentCount > 0 || difference.StepStart == 0 || difference.StepEnd == step.Count)
        {
            return false;
        }

        var start = step.Words[difference.StepStart - 1].End;
        var omitted = step.Text.Substring(start, step.Words[difference.StepEnd].Start - start).Trim();
        return omitted[0] == '{' && omitted[omitted.Length - 1] == '}' && omitted.IndexOf(':') < 0;
    }

    private static DriftKind Judge(Side old, Side today)
    {
        var (before, after) = (old.Core(), today.Core());
        var isSmall = before.Count <= 2 && after.Count <= 2;
        if (Negations(before) != Negations(after))
        {
            return isSmall ? DriftKind.Contradiction : DriftKind.Meaning;
        }

        if (before.Count == after.Count
            && Enumerable.Range(0, before.Count).All(i => IsSame(old.Phrase, before[i], today.Phrase, after[i])))
        {
            var turnsRound = old.Has(From) != today.Has(From) && old.HasGrammar && today.HasGrammar;
            return turnsRound ? DriftKind.Meaning : DriftKind.Harmless;
        }

        if (before.Count > 0 && after.Count > 0)
        {
            return before.Count == after.Count && isSmall && before.All(IsWeighty) && after.All(IsWeighty)
                ? DriftKind.Contradiction
                : DriftKind.Meaning;
        }

        return before.Any(IsWeighty) || after.Any(IsWeighty) || (old.HasType && today.HasType) ? DriftKind.Meaning : DriftKind.Wording;
    }

    private static int Negations(List<Word> words) => words.Count(word => Lexicon.ClassOf(word) == WordClass.Negation);

    private static bool IsWeighty(Word word) => word.Is(Weighty) || Lexicon.ClassOf(word) >= WordClass.Action;

    private static bool IsSame(Phrase comment, Word old, Phrase step, Word today)
    {
        if (Lexicon.SenseOf(old) == Lexicon.SenseOf(today))
        {
            return true;
        }

        if (IsWeighty(today) || old.Is(WordTraits.Number | WordTraits.Symbol))
        {
            return false;
        }

        var (a, b) = (TextOf(comment, old), TextOf(step, today));
        return Spelling.Stem(a) == Spelling.Stem(b)
            || (Math.Min(a.Length, b.Length) >= 6 && a[0] == b[0] && Spelling.Distance(a, b, 1) <= 1);
    }

    private static string TextOf(Phrase phrase, Word word) => phrase.Text.Substring(word.Start, word.End - word.Start).ToLowerInvariant();

    /// <summary>One text's words within a difference.</summary>
    private sealed class Side(Phrase phrase, List<int> indexes)
    {
        public Phrase Phrase { get; } = phrase;

        public bool HasGrammar => indexes.Any(i => Lexicon.ClassOf(Phrase.Words[i]) == WordClass.Grammar);

        /// <summary>A capital within a sentence makes a type of a word that would otherwise say little, as in "an Object".</summary>
        public bool HasType =>
            indexes.Any(i => i > 0 && Phrase.Words[i].Is(WordTraits.Capitalized) && !Phrase.Words[i - 1].Is(WordTraits.EndsSentence));

        public static Side Of(Phrase phrase, int start, int end) => new(phrase, [.. Enumerable.Range(start, end - start)]);

        public void Drop(int start, int end) => indexes.RemoveAll(i => i >= start && i < end);

        public bool Has(long key) => indexes.Any(i => Phrase.Words[i].Key == key);

        /// <summary>The words that carry meaning, with "less than or equal to" as one symbol.</summary>
        public List<Word> Core()
        {
            var core = new List<Word>();
            foreach (var i in indexes)
            {
                var word = Phrase.Words[i];
                if (word.Key == Or && core.Count > 0 && i + 1 < Phrase.Count
                    && Lexicon.OrEqual(core[core.Count - 1], Phrase.Words[i + 1]) is { } symbol)
                {
                    core[core.Count - 1] = word with { Key = symbol };
                }
                else if (word.Key == StringType && core.Count > 0 && core[core.Count - 1].Key == Empty)
                {
                    core[core.Count - 1] = word with { Key = Word.KeyOf(Lexicon.EmptyStringText), Traits = WordTraits.Quoted };
                }
                else if (Lexicon.ClassOf(word) is not (WordClass.Filler or WordClass.Grammar) && !word.Is(WordTraits.CrossReference)
                    && !(word.Key == Type && word.End < Phrase.Text.Length && Phrase.Text[word.End] == '('))
                {
                    core.Add(word);
                }
            }

            return core;
        }
    }
}
