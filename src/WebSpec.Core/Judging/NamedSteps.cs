using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Judging.JudgingThresholds;

namespace WebSpec.Core.Judging;

/// <summary>Finds the step that own words name by an operation or a variable.</summary>
internal static class NamedSteps
{
    private static readonly HashSet<long> Fetchers = Lexicon.Keys("get read compute calculate determine create let find fetch obtain");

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
                && steps.Where(step => tree.PhraseOf(step).Declared == name).ToList() is [var step])
            {
                (named, isVariable) = (step, true);
            }
        }

        var isAbove = named >= 0 && tree.IsWithin(numbered, named);
        return named < 0 || numbered < 0
            ? named
            : isAbove || StepTerms.Shared(comment, tree, numbered) >= StepTerms.Shared(comment, tree, named) + Joined(named) ? -1 : named;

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

            for (var end = i + 2; end <= Math.Min(i + 3, Math.Min(label.Count, LongestFetchingLabel)); end++)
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
        label.Count == 1 || (label.Count <= LongestFetchingLabel && Fetchers.Contains(label[0].Key)
            && label.Take(position).Skip(1).All(word => Lexicon.ClassOf(word) == WordClass.Filler));

    private static bool Calls(Phrase step, long name) =>
        step.Words.Any(word =>
            word.Key == name && word.Is(WordTraits.Capitalized) && word.End < step.Text.Length && step.Text[word.End] == '(');
}
