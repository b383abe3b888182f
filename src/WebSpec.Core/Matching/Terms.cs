using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>What an author's own words have in common with a step.</summary>
internal static class Terms
{
    private const int MostWords = 80;
    private const int LongestLabel = 12;

    private static readonly long Let = Word.KeyOf("let");
    private static readonly HashSet<long> Fetchers = Lexicon.Keys("get read compute calculate determine create let find fetch obtain");

    /// <summary>How many of the comment's words, in any inflection, the step or its substeps also use.</summary>
    public static int Shared(Phrase comment, StepTree tree, int step)
    {
        var shared = 0;
        foreach (var word in comment.Words.Take(MostWords))
        {
            if (Lexicon.ClassOf(word) is not (WordClass.Filler or WordClass.Grammar) && Uses(tree, step, comment, word))
            {
                shared++;
            }
        }

        return shared;
    }

    /// <summary>
    /// The step that a label in own words is about, where that is plainly not the one it numbers: the only step that calls the
    /// operations which it names, or the one that declares the variable. Else -1.
    /// </summary>
    public static int OtherStepNamedBy(Phrase comment, StepTree tree, int numbered)
    {
        var (named, isVariable) = (-1, false);
        var label = comment.Words.Take(comment.LabelCount()).ToList();
        foreach (var (name, position) in NamesIn(comment, label, tree))
        {
            var steps = tree.WithWord(name).Where(step => !tree.IsNote(step)).ToList();
            if (numbered >= 0 && steps.Exists(step => tree.IsWithin(step, numbered)))
            {
                return -1;
            }

            var calls = steps.Where(step => Calls(tree.PhraseOf(step), name)).ToList();
            if (calls.Count > 1 || (calls.Count == 1 && named >= 0 && !isVariable && named != calls[0]))
            {
                return -1;
            }

            if (calls.Count == 1)
            {
                (named, isVariable) = (calls[0], false);
            }
            else if (named < 0 && Fetches(label, position)
                && steps.Where(step => Declares(tree.PhraseOf(step), name)).ToList() is [var step])
            {
                (named, isVariable) = (step, true);
            }
        }

        var isAbove = named >= 0 && tree.IsWithin(numbered, named);
        return named < 0 || numbered < 0
            ? named
            : isAbove || Shared(comment, tree, numbered) >= Shared(comment, tree, named) + Joined(named) ? -1 : named;

        // "date difference" is one term of the step, and no word of it.
        int Joined(int step) => isVariable && tree.PhraseOf(step).Words[1].Key is var key && !label.Exists(word => word.Key == key) ? 1 : 0;
    }

    /// <summary>The identifiers among the words, and the variables that two or three of them spell.</summary>
    private static IEnumerable<(long Key, int Position)> NamesIn(Phrase comment, List<Word> label, StepTree tree)
    {
        for (var i = 0; i < label.Count; i++)
        {
            if (label[i].Is(WordTraits.Name))
            {
                yield return (label[i].Key, i);
            }

            for (var end = i + 2; end <= Math.Min(i + 3, Math.Min(label.Count, LongestLabel)); end++)
            {
                if (Word.KeyOf(comment.LettersOf(i, end)) is var key && tree.Variables.Contains(key))
                {
                    yield return (key, i);
                }
            }
        }
    }

    /// <summary>A label such as "Read maxAge" is about the step that first has the value; "Validate maxAge" is about a later one.</summary>
    private static bool Fetches(List<Word> label, int position) =>
        label.Count == 1 || (label.Count <= LongestLabel && Fetchers.Contains(label[0].Key)
            && label.Take(position).Skip(1).All(word => Lexicon.ClassOf(word) == WordClass.Filler));

    private static bool Calls(Phrase step, long name) =>
        step.Words.Any(word =>
            word.Key == name && word.Is(WordTraits.Capitalized) && word.End < step.Text.Length && step.Text[word.End] == '(');

    private static bool Declares(Phrase step, long name) => step.Count > 2 && step.Words[0].Key == Let && step.Words[1].Key == name;

    private static bool Uses(StepTree tree, int step, Phrase comment, Word word)
    {
        var steps = tree.WithWord(word.Key);
        var found = steps.BinarySearch(step);
        if (found >= 0 || (~found < steps.Count && steps[~found] < tree.EndOf(step)))
        {
            return true;
        }

        // Part of a name counts too: "epoch" for epochNanoseconds, "boil" for boiling.
        var stem = word.End - word.Start >= 4
            ? Spelling.Stem(comment.Text.Substring(word.Start, word.End - word.Start).ToLowerInvariant())
            : null;
        return stem is not null && tree.PhraseOf(step).Text.IndexOf(stem, StringComparison.OrdinalIgnoreCase) >= 0;
    }
}
