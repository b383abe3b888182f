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
            NoteQuoted(step, next, difference.StepStart);
            next = difference.StepEnd;
            foreach (var (oldStart, oldEnd, variable) in Pair(comparison, difference))
            {
                var pair = (KeyOf(comparison.Comment, oldStart, oldEnd), step.Words[variable].Key);
                _evidence.TryGetValue(pair, out var seen);
                _evidence[pair] = seen + (variable > 0 && Declarers.Contains(step.Words[variable - 1].Key) ? 2 : 1);
            }
        }

        NoteQuoted(step, next, comparison.StepEnd);
    }

    public bool IsRename(Phrase comment, int oldStart, int oldEnd, Word variable)
    {
        var old = KeyOf(comment, oldStart, oldEnd);
        if (old == variable.Key)
        {
            return true;
        }

        // An author who writes today's name elsewhere knows it, and means something else here.
        _evidence.TryGetValue((old, variable.Key), out var seen);
        return !(_quotedAsIs.Contains(variable.Key) || variables.Contains(old)) || (seen >= 2 && !(_quotedAsIs.Contains(variable.Key) && variables.Contains(old)));
    }

    /// <summary>Pairs each variable on the step's side of a difference with the comment's words that stand for it.</summary>
    public static List<(int OldStart, int OldEnd, int Variable)> Pair(Comparison comparison, Difference difference)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        var pairs = new List<(int, int, int)>();
        var from = difference.CommentStart;
        for (var variable = difference.StepStart; variable < difference.StepEnd && from < difference.CommentEnd; variable++)
        {
            if (!step.Words[variable].Is(WordTraits.Variable))
            {
                continue;
            }

            var (start, end) = Respelling(comment, from, difference.CommentEnd, step.Words[variable].Key)
                ?? NameAt(comment, from, difference.CommentEnd, takesAll: difference.StepCount == 1);
            if (end > start)
            {
                pairs.Add((start, end, variable));
                from = end;
            }
        }

        return pairs;
    }

    /// <summary>Finds "tea pot" for <c>teaPot</c>.</summary>
    private static (int, int)? Respelling(Phrase comment, int from, int to, long variable)
    {
        for (var start = from; start < Math.Min(to, from + 8); start++)
        {
            for (var end = start + 2; end <= Math.Min(to, start + 6); end++)
            {
                if (KeyOf(comment, start, end) == variable)
                {
                    return (start, end);
                }
            }
        }

        return null;
    }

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

    private static bool MayBeName(Phrase comment, int index)
    {
        var word = comment.Words[index];
        var isCalledOrSlot = word.End < comment.Text.Length && comment.Text[word.End] == '(';
        isCalledOrSlot |= word.Start > 1 && comment.Text[word.Start - 1] == '[' && comment.Text[word.Start - 2] == '[';
        return !isCalledOrSlot && !word.Is(WordTraits.Number | WordTraits.Symbol | WordTraits.Quoted) && Lexicon.MayBeVariable(word);
    }

    private static long KeyOf(Phrase comment, int start, int end) => end == start + 1 ? comment.Words[start].Key : Word.KeyOf(comment.LettersOf(start, end));

    private void NoteQuoted(Phrase step, int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            if (step.Words[i].Is(WordTraits.Variable))
            {
                _quotedAsIs.Add(step.Words[i].Key);
            }
        }
    }
}
