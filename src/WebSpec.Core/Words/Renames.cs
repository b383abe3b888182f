namespace WebSpec.Core.Words;

/// <summary>Tells a variable that was renamed throughout a scope from one that stands in another's place.</summary>
/// <param name="variables">The algorithm's variables today.</param>
internal sealed class Renames(HashSet<long> variables)
{
    private static readonly HashSet<long> Declarers = Lexicon.Keys("let each");

    private readonly HashSet<long> _quotedAsIs = [];
    private readonly Dictionary<(long Old, long New), int> _evidence = [];

    /// <summary>Takes note of how one of the scope's comments writes the step's variables.</summary>
    public void Observe(Comparison comparison)
    {
        var (step, next) = (comparison.Step, comparison.StepStart);
        foreach (var difference in comparison.Differences)
        {
            NoteQuoted(comparison, next, difference.StepStart);
            next = difference.StepEnd;
            foreach (var (oldStart, oldEnd, variable) in Pair(comparison, difference))
            {
                var pair = (KeyOf(comparison.Comment, oldStart, oldEnd), step.Words[variable].Key);
                _evidence.TryGetValue(pair, out var seen);
                _evidence[pair] = seen + (variable > 0 && Declarers.Contains(step.Words[variable - 1].Key) ? 2 : 1);
            }
        }

        NoteQuoted(comparison, next, comparison.StepEnd);
    }

    public bool IsVariable(Word word) => variables.Contains(word.Key);

    public bool IsRename(Comparison comparison, int oldStart, int oldEnd, int today)
    {
        var (comment, variable) = (comparison.Comment, comparison.Step.Words[today]);
        var old = KeyOf(comment, oldStart, oldEnd);
        if (old == variable.Key)
        {
            return true;
        }

        var isIntrinsic = comment.Words[oldStart].Start is > 0 and var start && comment.Text[start - 1] == '%';
        if (isIntrinsic || (Lexicon.IsPosition(old) && Lexicon.IsPosition(variable.Key)))
        {
            return false;
        }

        // An author who writes today's name elsewhere knows it, and means something else here.
        _evidence.TryGetValue((old, variable.Key), out var seen);
        if (seen < 2 && oldEnd == oldStart + 1 && comment.Words[oldStart].IsProperName)
        {
            return false;
        }

        var (knowsNew, isOldInUse) = (_quotedAsIs.Contains(variable.Key), variables.Contains(old));
        return !(knowsNew || isOldInUse) || (seen >= 2 && !(knowsNew && isOldInUse));
    }

    /// <summary>Pairs each variable on the step's side of a difference with the comment's words that stand for it.</summary>
    public static List<(int OldStart, int OldEnd, int Variable)> Pair(Comparison comparison, Difference difference)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        if (difference.IsRespelling)
        {
            return [(difference.CommentStart, difference.CommentEnd, difference.StepStart)];
        }

        var pairs = new List<(int, int, int)>();
        if (AreNamesOneForOne(comparison, difference))
        {
            pairs.AddRange(Enumerable.Range(0, difference.StepCount)
                .Select(i => (difference.CommentStart + i, difference.CommentStart + i + 1, difference.StepStart + i)));
            return pairs;
        }

        var from = difference.CommentStart;
        for (var variable = difference.StepStart; variable < difference.StepEnd && from < difference.CommentEnd; variable++)
        {
            if (!step.Words[variable].Is(WordTraits.Variable))
            {
                continue;
            }

            var (start, end) = NameAt(comment, from, difference.CommentEnd, takesAll: difference.StepCount == 1);
            if (end > start && !(end < difference.CommentEnd && Owns(comment, comment.Words[end - 1])
                && !Owns(step, step.Words[variable])))
            {
                pairs.Add((start, end, variable));
                from = end;
            }
        }

        return pairs;
    }

    /// <summary>Whether the two texts are one sentence with other names for its variables.</summary>
    public static bool ExplainAll(Comparison comparison) =>
        comparison is { IsWhole: true, SharedWeight: > 0 }
            && comparison.Differences.All(difference => difference.IsRespelling || AreNamesOneForOne(comparison, difference));

    private static bool AreNamesOneForOne(Comparison comparison, Difference difference) =>
        difference.CommentCount == difference.StepCount
            && comparison.Step.AllAre(difference.StepStart, difference.StepEnd, WordTraits.Variable)
        && Enumerable.Range(difference.CommentStart, difference.CommentCount).All(index =>
            MayBeName(comparison.Comment, index) || Lexicon.IsPreposition(comparison.Comment.Words[index]));

    private static (int, int) NameAt(Phrase comment, int from, int to, bool takesAll)
    {
        var start = from;
        while (start < to && !(MayBeName(comment, start) && Lexicon.ClassOf(comment.Words[start]) == WordClass.Content))
        {
            start++;
        }

        // Filler words such as "a", "result" and "value" are also common names.
        if (start == to)
        {
            start = from;
            while (start < to && !MayBeName(comment, start))
            {
                start++;
            }
        }

        var end = Math.Min(start + 1, to);
        while (takesAll && end < Math.Min(to, start + 4) && MayBeName(comment, end) && !comment.Words[end].Is(WordTraits.Name)
            && comment.Words[end].Start == comment.Words[end - 1].End + 1)
        {
            end++;
        }

        return (start, end);
    }

    public static bool MayBeName(Phrase comment, int index)
    {
        var word = comment.Words[index];
        return !comment.IsCalled(word) && !word.Is(WordTraits.Slot | WordTraits.Number | WordTraits.Symbol | WordTraits.Quoted)
            && Lexicon.MayBeVariable(word);
    }

    /// <summary>"Set pot's lid to" is not "Let cover be" under another name.</summary>
    public static bool Owns(Phrase text, Word word) => word.End is var end && end + 1 < text.Text.Length
        && text.Text[end] is '\'' or '’' && text.Text[end + 1] == 's';

    private static long KeyOf(Phrase comment, int start, int end) =>
        end == start + 1 ? comment.Words[start].Key : Word.KeyOf(comment.LettersOf(start, end));

    private void NoteQuoted(Comparison comparison, int start, int end)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        for (var i = start; i < end; i++)
        {
            // A slot or a type may have a variable's name, and be paired with it where the two stand side by side.
            if (step.Words[i] is var word && word.Is(WordTraits.Variable) && !_quotedAsIs.Contains(word.Key)
                && Has(comment, word))
            {
                _quotedAsIs.Add(step.Words[i].Key);
            }
        }

        static bool Has(Phrase comment, Word variable)
        {
            var word = 0;
            while (word < comment.Count && (comment.Words[word].Key != variable.Key || comment.Words[word].Is(WordTraits.Slot)
                || (!variable.Is(WordTraits.Capitalized) && word + 1 < comment.Count
                    && comment.AllAre(word, word + 2, WordTraits.Capitalized))))
            {
                word++;
            }

            return word < comment.Count;
        }
    }
}
