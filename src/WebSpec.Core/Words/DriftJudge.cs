using WebSpec.Core.Configuration;

namespace WebSpec.Core.Words;

/// <summary>Decides whether the differences between a comment and its step change the meaning.</summary>
internal static class DriftJudge
{
    public const WordTraits Weighty = WordTraits.Number | WordTraits.Name | WordTraits.Quoted | WordTraits.Variable | WordTraits.Literal;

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
            ? drift with
            {
                Kind = rest.Kind,
                Similarity = similarity,
                ChangesFewWords = drift.ChangesFewWords
                || rest.Kind == DriftKind.Harmless
            }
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
        var total = comparison.QuoteEnd + comparison.StepEnd - comparison.StepStart;
        var (differing, mattering, lost, gained) = (0, 0, 0, 0);
        foreach (var difference in comparison.Differences)
        {
            var kind = Judge(comparison, difference, renames, out var renamed);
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
            Disagrees = isSwap || notHarmless.Exists(one => Disagreements.IsOnFact(comparison, one, renames)),
        };
    }

    /// <summary>Whether they differ only in order, as where two values have changed places.</summary>
    private static bool HaveSameWords(Comparison words) =>
        words.Comment.Words.Take(words.QuoteEnd).Select(word => word.Key).OrderBy(key => key)
        .SequenceEqual(words.Step.Words.Take(words.StepEnd).Skip(words.StepStart).Select(word => word.Key).OrderBy(key => key));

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

        if (HarmlessDifferences.Include(comparison, difference))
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

    /// <summary>The comment has come to its "then", and the step's condition goes on.</summary>
    private static bool EndsConditionEarly(Comparison comparison, Difference difference) =>
        difference is { CommentCount: > 0, CommentEnd: var end } && end == comparison.QuoteEnd && difference.StepEnd == comparison.StepEnd
        && comparison.Comment.Words[end - 1].Key == Lexicon.Then && difference.StepEnd < comparison.Step.Count
        && Lexicon.IsJoiner(comparison.Step.Words[difference.StepEnd].Key);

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

        return before.Exists(old.IsWeighty) || after.Exists(today.IsWeighty) || (old.HasType && today.HasType)
            ? DriftKind.Meaning
            : DriftKind.Wording;
    }

    private static int Negations(List<Word> words) => words.Count(word => Lexicon.ClassOf(word) == WordClass.Negation);

    public static bool IsWeighty(Word word) => word.Is(Weighty) || Lexicon.ClassOf(word) >= WordClass.Action;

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

        // Another first letter makes another word, as of "getter" and "setter", except in the verb that opens a step.
        var (a, b) = (comment.LowerCaseOf(old), step.LowerCaseOf(today));
        var mayBeSlip = a[0] == b[0] || (today.Start == 0 && a.Length == b.Length);
        return Spelling.Stem(a) == Spelling.Stem(b) || (b.Length >= 6 && mayBeSlip && Spelling.Distance(a, b, 1) <= 1);
    }
}
