using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>What an author's own words have in common with a step.</summary>
internal static class Terms
{
    private const int MostWords = 80;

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

    /// <summary>The one step that calls the operations which the comment's first sentence names, or -1.</summary>
    public static int StepNamedBy(Phrase comment, StepTree tree)
    {
        var named = -1;
        foreach (var word in comment.Words.Take(comment.FirstSentenceCount()).TakeWhile(word => comment.Text.LastIndexOf('\n', word.Start) < 0))
        {
            if (!word.Is(WordTraits.Name) || !word.Is(WordTraits.Capitalized) || tree.WithWord(word.Key) is not { Count: > 0 } steps)
            {
                continue;
            }

            if (steps.Count > 1 || (named >= 0 && named != steps[0]))
            {
                return -1;
            }

            var phrase = tree.PhraseOf(steps[0]);
            var isCalled = phrase.Words.Any(other => other.Key == word.Key && other.End < phrase.Text.Length && phrase.Text[other.End] == '(');
            named = isCalled ? steps[0] : named;
        }

        return named;
    }

    private static bool Uses(StepTree tree, int step, Phrase comment, Word word)
    {
        var steps = tree.WithWord(word.Key);
        var found = steps.BinarySearch(step);
        if (found >= 0 || (~found < steps.Count && steps[~found] < tree.EndOf(step)))
        {
            return true;
        }

        // Part of a name counts too: "epoch" for epochNanoseconds, "boil" for boiling.
        var stem = word.End - word.Start >= 4 ? Spelling.Stem(comment.Text.Substring(word.Start, word.End - word.Start).ToLowerInvariant()) : null;
        return stem is not null && tree.PhraseOf(step).Text.IndexOf(stem, StringComparison.OrdinalIgnoreCase) >= 0;
    }
}
