using WebSpec.Core.Configuration;

namespace WebSpec.Core.Words;

/// <summary>Decides whether the differences between a comment and its step change the meaning.</summary>
internal static class DriftJudge
{
    private const WordTraits Weighty = WordTraits.Number | WordTraits.Name | WordTraits.Quoted | WordTraits.Variable | WordTraits.Literal;

    private static readonly Difference NoPlace = new(-1, -1, -1, -1);
    private static readonly long It = Word.KeyOf("it");
    private static readonly long Error = Word.KeyOf("error");
    private static readonly HashSet<long> SmallWords = Lexicon.Keys("if then the and or be is to of true false undefined unused otherwise");
    private static readonly HashSet<long> Relatives = Lexicon.Keys("whose that which");
    private static readonly HashSet<long> Joiners = Lexicon.Keys("and or + - /");

    public static Drift Judge(Comparison comparison, Renames renames)
    {
        var drift = AsWritten(comparison, renames);
        if (drift.Kind == DriftKind.Harmless || Conventions.Recompare(comparison) is not { } unified)
        {
            return drift;
        }

        var rest = unified.IsExact ? new Drift(DriftKind.Harmless, drift.Gravest, 1) : AsWritten(unified, renames);
        var similarity = Math.Max(drift.Similarity, Math.Min(rest.Similarity, Settings.Default.FuzzyThreshold));
        return rest.Kind <= DriftKind.Wording && unified.Likeness >= comparison.Likeness
            ? drift with { Kind = rest.Kind, Similarity = similarity, ChangesFewWords = drift.ChangesFewWords || rest.Kind == DriftKind.Harmless }
            : drift;
    }

    /// <summary>How far two texts of one step differ, from their first words to their last.</summary>
    public static DriftKind Between(Phrase before, Phrase after)
    {
        var words = QuoteComparer.Through(before, before.Count, after, after.Count);
        var renames = new Renames([.. after.Words.Where(word => word.Is(WordTraits.Variable)).Select(word => word.Key)]);
        renames.Observe(words);
        return words.IsExact ? DriftKind.Harmless : Judge(words, renames).Kind;
    }

    private static Drift AsWritten(Comparison comparison, Renames renames)
    {
        var notHarmless = new List<Difference>();
        var (worst, gravest) = (DriftKind.Harmless, comparison.Differences[0]);
        var swap = SwappedChoices(comparison);
        var total = comparison.QuoteEnd + comparison.StepEnd - comparison.StepStart;
        var (differing, mattering, lost, gained) = (0, 0, 0, 0);
        foreach (var difference in comparison.Differences)
        {
            var kind = Judge(comparison, difference, renames, out var renamed);
            kind = difference.CommentStart >= swap.CommentStart && difference.CommentEnd <= swap.CommentEnd
                && difference.StepStart >= swap.StepStart && difference.StepEnd <= swap.StepEnd ? DriftKind.Harmless : kind;
            (worst, gravest) = kind > worst ? (kind, difference) : (worst, gravest);
            var count = difference.CommentCount + difference.StepCount - renamed;
            differing += count;
            if (kind != DriftKind.Harmless)
            {
                notHarmless.Add(difference);
                mattering += count;
                lost += comparison.Comment.Telling(difference.CommentStart, difference.CommentEnd).Count();
                gained += comparison.Step.Telling(difference.StepStart, difference.StepEnd).Count();
            }
        }

        // "Else," for "Otherwise," has no word in common, and is no graver for it: harmless words alone never go below the default.
        var similarity =
            Math.Max(1 - ((double)differing / total), Math.Min(Settings.Default.FuzzyThreshold, 1 - ((double)mattering / total)));
        var isSwap = worst > DriftKind.Wording && lost == gained && HaveSameWords(comparison);
        return new Drift(worst, gravest, similarity)
        {
            Mattering = notHarmless,
            ChangesFewWords = isSwap || (Math.Max(lost, gained) <= WordThresholds.FewWords && notHarmless.Count <= WordThresholds.FewPlaces
                && !notHarmless.Exists(one => comparison.Comment.AnyIs(one.CommentStart, one.CommentEnd - 1, WordTraits.EndsClause))),
            Disagrees = isSwap || worst == DriftKind.Contradiction || notHarmless.Exists(one => Disagree(comparison, one)),
        };
    }

    /// <summary>Whether they differ only in order, as where two values have changed places.</summary>
    private static bool HaveSameWords(Comparison words) => words.Comment.Words.Take(words.QuoteEnd).Select(word => word.Key).OrderBy(key => key)
        .SequenceEqual(words.Step.Words.Take(words.StepEnd).Skip(words.StepStart).Select(word => word.Key).OrderBy(key => key));

    /// <summary>One word stands for another, or one text has a negation, a value, an action, a name or an argument that the other lacks.</summary>
    private static bool Disagree(Comparison comparison, Difference difference)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        var (old, today) = (Side.Of(comment, difference.CommentStart, difference.CommentEnd).Core(),
            Side.Of(step, difference.StepStart, difference.StepEnd).Core());
        return (old.Count <= 1 && today.Count <= 1 && difference is { CommentCount: > 0 and <= 3, StepCount: > 0 and <= 3 })
            || old.Exists(word => IsFact(comment, word, step)) || today.Exists(word => IsFact(step, word, comment));

        static bool IsFact(Phrase text, Word word, Phrase other) => !word.Is(WordTraits.InAside)
            && (word.Is(WordTraits.Variable) || !IsWeighty(word) ? Notation.OpenBrackets(text.Text, word.Start) > 0
                : word.Key != Lexicon.And || text.IsCondition)
            && text.Words.Count(one => one.Key == word.Key) > other.Words.Count(one => one.Key == word.Key);
    }

    private static DriftKind Judge(Comparison comparison, Difference difference, Renames renames, out int renamed)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        var (old, today) =
            (Side.Of(comment, difference.CommentStart, difference.CommentEnd), Side.Of(step, difference.StepStart, difference.StepEnd));
        renamed = 0;
        if (EndsConditionEarly(comparison, difference))
        {
            return DriftKind.Meaning;
        }

        if (Clashes.Of(comparison, difference) is Clash.Keyword or Clash.Opposite)
        {
            return DriftKind.Contradiction;
        }

        if (StopsAtClause(comparison, difference) || OmitsFieldList(step, difference) || IsPronoun(comparison, difference)
            || CitesOtherEdition(comparison, difference) || JoinsLastItem(comparison, difference) || IsSurplus(comparison, difference)
            || JoinsSentences(comparison, difference) || IsSlip(comparison, difference) || IsOtherLabel(comparison, difference)
            || NestsCondition(comparison, difference) || IsStandIn(comment, difference) || IsCommaOfList(comparison, difference)
            || OmitsApposition(comparison, difference) || IsPlaceholder(comparison, difference) || JoinsWords(comparison, difference))
        {
            return DriftKind.Harmless;
        }

        foreach (var (oldStart, oldEnd, variable) in Renames.Pair(comparison, difference))
        {
            if (!renames.IsRename(comparison, oldStart, oldEnd, variable))
            {
                return difference.CommentCount == 1 && difference.StepCount == 1 ? DriftKind.Contradiction : DriftKind.Meaning;
            }

            old.Drop(oldStart, oldEnd);
            today.Drop(variable, variable + 1);
            renamed += oldEnd - oldStart + 1;
        }

        return Judge(old, today);
    }

    /// <summary>Where the comment has "a or b" for the step's "b or a", with which a clause ends; else a place before any word.</summary>
    private static Difference SwappedChoices(Comparison comparison)
    {
        var (comment, step) = (comparison.Comment.Words, comparison.Step.Words);
        for (var j = comparison.StepStart + 1; j + 2 < comparison.StepEnd; j++)
        {
            var isChoice = step[j + 1].Key == Lexicon.Or && step[j + 2].Is(WordTraits.EndsClause | WordTraits.EndsSentence);
            for (var i = 1; isChoice && i + 2 < comparison.QuoteEnd; i++)
            {
                if (comment[i + 1].Key == Lexicon.Or && comment[i].Key == step[j + 2].Key && comment[i + 2].Key == step[j].Key)
                {
                    return new(i, i + 3, j, j + 3);
                }
            }
        }

        return NoPlace;
    }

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

    /// <summary>The comment has as one name what the step has in several words, beside small words that differ.</summary>
    private static bool JoinsWords(Comparison comparison, Difference difference) => difference.StepCount > 1
        && comparison.Comment.AnyIs(difference.CommentStart, difference.CommentEnd, WordTraits.Name)
        && Side.Of(comparison.Comment, difference.CommentStart, difference.CommentEnd) is var old
        && Side.Of(comparison.Step, difference.StepStart, difference.StepEnd) is var today && !old.TurnsRound(today)
        && LettersOf(old) == LettersOf(today);

    private static string LettersOf(Side side) => string.Concat(side.Core().Select(word => TextOf(side.Phrase, word)));

    /// <summary>A macro or a generic method has a word in angle brackets for the name in which its algorithms differ.</summary>
    public static bool IsPlaceholder(Comparison comparison, Difference difference) => difference is { CommentCount: > 0, StepCount: 1 }
        && comparison.Step.Words[difference.StepStart] is var name && !name.Is(WordTraits.Variable)
        && name.Is(WordTraits.Name | WordTraits.Literal | WordTraits.Quoted) && comparison.Comment is var comment
        && comment.Telling(difference.CommentStart, difference.CommentEnd).Where(word => !word.Is(WordTraits.Symbol)).ToList()
            is [{ Start: > 0 } word]
        && comment.Text[word.Start - 1] == '<' && comment.Text.AsSpan(word.End) is ['>', ..];

    /// <summary>The step gives a name to what it speaks of, as in "has a lid cover whose", and has no more use for it.</summary>
    private static bool OmitsApposition(Comparison comparison, Difference difference) =>
        difference is { CommentCount: 0, StepCount: 1, StepStart: > 0 and var at } && comparison.Step is var step
        && step.Words[at] is var name && name.Is(WordTraits.Variable) && step.Words[at - 1] is var noun && noun.End + 1 == name.Start
        && Lexicon.ClassOf(noun) == WordClass.Content && !noun.Is(WordTraits.Variable) && at + 1 < step.Count
        && Relatives.Contains(step.Words[at + 1].Key) && step.Words.Count(word => word.Key == name.Key) == 1;

    /// <summary>The comment has come to its "then", and the step's condition goes on.</summary>
    private static bool EndsConditionEarly(Comparison comparison, Difference difference) =>
        difference is { CommentCount: > 0, CommentEnd: var end } && end == comparison.QuoteEnd && difference.StepEnd == comparison.StepEnd
        && comparison.Comment.Words[end - 1].Key == Lexicon.Then && difference.StepEnd < comparison.Step.Count
        && Joiners.Contains(comparison.Step.Words[difference.StepEnd].Key);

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
        difference is { CommentCount: 1, StepCount: 0, StepStart: > 0 }
        && comparison.Comment.Words[difference.CommentStart].Key == Lexicon.And
        && comparison.Step is var step && step.Words[difference.StepStart - 1].End is var end && end < step.Text.Length
        && step.Text[end] == ',' && Notation.OpenBrackets(step.Text, end) > 0;

    /// <summary>"Do a and do b" is what the spec says in two sentences, or in two steps.</summary>
    private static bool JoinsSentences(Comparison comparison, Difference difference) =>
        difference is { StepCount: 0, StepStart: > 0 } && difference.StepStart < comparison.StepEnd
        && comparison.Comment.Telling(difference.CommentStart, difference.CommentEnd).ToList() is [var only] && only.Key == Lexicon.And
        && comparison.Step is var step && step.Words[difference.StepStart] is var next && next.Is(WordTraits.Capitalized)
        && next.Key != Lexicon.If && SpecVoice.IsOpener(next) && next.Start > 1 && step.Text[next.Start - 2] == '.';

    /// <summary>"If a: If b, do c" in two comments is what the step has as "If a and b, do c".</summary>
    private static bool NestsCondition(Comparison comparison, Difference difference) =>
        difference is { CommentStart: > 0, StepCount: 1 } && comparison.Step.Words[difference.StepStart].Key == Lexicon.And
        && comparison.Comment is var comment && comment.IsCondition
        && comment.Telling(difference.CommentStart, difference.CommentEnd).ToList() is [var only] && only.Key == Lexicon.If
        && only.Is(WordTraits.Capitalized) && comment.Words.Take(difference.CommentStart).Skip(1)
            .All(word => Lexicon.ClassOf(word) != WordClass.Action && word.Key != Lexicon.Or);

    /// <summary>The author opens with other words for those skipped: one in square brackets, or an aside before an ellipsis.</summary>
    private static bool IsStandIn(Phrase comment, Difference difference) => difference is { CommentStart: 0, CommentEnd: > 0 and var end }
        && end < comment.Count && ((comment.IsWholeAside(0, end) && comment.Words[end].Is(WordTraits.AfterEllipsis))
            || (end == 1 && comment.Words[0] is { Start: 1 } first && comment.Text[0] == '[' && comment.Text[first.End] == ']'));

    /// <summary>A word of the steps' own grammar is mistyped, and the result is no word that a step could have there.</summary>
    private static bool IsSlip(Comparison comparison, Difference difference) => difference is { CommentCount: 1, StepCount: 1 }
        && (comparison.Comment.Words[difference.CommentStart], comparison.Step.Words[difference.StepStart]) is var (typed, meant)
        && SmallWords.Contains(meant.Key) && !meant.Is(WordTraits.Variable | WordTraits.Quoted | WordTraits.Slot)
        && Lexicon.ClassOf(typed) == WordClass.Content
        && Spelling.Distance(TextOf(comparison.Comment, typed), TextOf(comparison.Step, meant), 1) <= 1;

    /// <summary>The word before a step's first colon, as in "Loop: For each", only gives other steps a name to jump to.</summary>
    private static bool IsOtherLabel(Comparison comparison, Difference difference) =>
        difference is { CommentStart: 0, StepStart: 0, CommentCount: <= 1, StepCount: <= 1 }
        && (difference.CommentCount == 0 || BeginsWithLabel(comparison.Comment))
        && (difference.StepCount == 0 || BeginsWithLabel(comparison.Step));

    private static bool BeginsWithLabel(Phrase text) => text.Count > 1 && text.Text[text.Words[0].End] == ':'
        && text.Words[0].Is(WordTraits.EndsSentence) && Lexicon.ClassOf(text.Words[0]) == WordClass.Content;

    /// <summary>One text has a label, a type or a doubled word here, and the other nothing.</summary>
    private static bool IsSurplus(Comparison comparison, Difference difference)
    {
        var (text, start, end) = difference.CommentCount == 0
            ? (comparison.Step, difference.StepStart, difference.StepEnd)
            : (comparison.Comment, difference.CommentStart, difference.CommentEnd);
        return (difference.CommentCount == 0 || difference.StepCount == 0)
            && (IsTypeOfThis(text, start, end) || IsLongForm(text, start, end)
                || (end - start == 1 ? IsDoubled(text, start) : IsLabel(text, start, end)));
    }

    /// <summary>The words spell out the abbreviation that follows them in brackets, and the other text has only that.</summary>
    private static bool IsLongForm(Phrase text, int start, int end) => end - start > 1 && end < text.Count
        && text.IsWholeAside(end, end + 1) && text.TextOf(end, end + 1) is { Length: > 1 } initials && char.IsUpper(initials[0])
        && char.ToUpperInvariant(text.Text[text.Words[start].Start]) == initials[0]
        && end - start <= initials.Length + text.Words.Take(end).Skip(start).Count(word => word.Key == Lexicon.And) + 1;

    /// <summary>Editors have shortened "this Teapot object" to "this".</summary>
    private static bool IsTypeOfThis(Phrase text, int start, int end) => start > 0 && text.Words[start - 1].Key == Lexicon.This
        && text.Words[start - 1].End + 1 == text.Words[start].Start && text.Words[start].Is(WordTraits.Capitalized)
        && !text.Telling(start + 1, end).Any();

    /// <summary>Editors give each case of an error a label, as in "pot-too-small brewing error". The case is the same without it.</summary>
    private static bool IsLabel(Phrase text, int start, int end) => end - start > 1 && text.TextOf(start, end) is var label
        && label.IndexOf(' ') < 0 && label.IndexOf('-') > 0 && text.Words.Skip(end).Take(2).Any(word => word.Key == Error);

    private static bool IsDoubled(Phrase text, int at) => Lexicon.ClassOf(text.Words[at]) != WordClass.Negation
        && new[] { at - 1, at }.Any(first => first >= 0 && first + 1 < text.Count && text.Words[first].Key == text.Words[first + 1].Key
            && text.Words[first].End + 1 == text.Words[first + 1].Start && char.IsWhiteSpace(text.Text[text.Words[first].End]));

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
            return old.TurnsRound(today) ? DriftKind.Meaning : DriftKind.Harmless;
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

    public static bool IsWeighty(Word word) => word.Is(Weighty) || Lexicon.ClassOf(word) >= WordClass.Action;

    public static bool IsSame(Phrase comment, Word old, Phrase step, Word today)
    {
        if (Lexicon.SenseOf(old) == Lexicon.SenseOf(today))
        {
            return true;
        }

        if (IsWeighty(today) || old.Is(WordTraits.Number | WordTraits.Symbol))
        {
            return false;
        }

        // Another first letter makes another word, as of "getter" and "setter", except in the verb that opens a step.
        var (a, b) = (TextOf(comment, old), TextOf(step, today));
        var mayBeSlip = a[0] == b[0] || (today.Start == 0 && a.Length == b.Length);
        return Spelling.Stem(a) == Spelling.Stem(b) || (b.Length >= 6 && mayBeSlip && Spelling.Distance(a, b, 1) <= 1);
    }

    private static string TextOf(Phrase phrase, Word word) => phrase.Text.Substring(word.Start, word.End - word.Start).ToLowerInvariant();
}
