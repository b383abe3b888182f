using System.Runtime.CompilerServices;
using WebSpec.Core.Words;

namespace WebSpec.Core.Steps;

/// <summary>
/// What an author's own words have in common with the steps of an algorithm. Words count by their stems, and names are taken apart:
/// "rounding mode" is found in <c>GetRoundingMode</c>.
/// </summary>
internal sealed class StepTerms
{
    private const int ShortestStem = 3;
    private const int MostWords = 80;

    private static readonly ConditionalWeakTable<StepTree, StepTerms> Known = new();
    private static readonly List<int> NoSteps = [];

    private readonly Dictionary<string, List<int>> _steps = [];

    private StepTerms(StepTree tree)
    {
        for (var step = 0; step < tree.Count; step++)
        {
            foreach (var stem in In(tree.PhraseOf(step), tree.IsNote(step) ? 0 : tree.PhraseOf(step).Count))
            {
                if (!_steps.TryGetValue(stem, out var steps))
                {
                    _steps[stem] = steps = [];
                }

                steps.Add(step);
            }
        }
    }

    public static StepTerms Of(StepTree tree) => Known.GetValue(tree, static tree => new StepTerms(tree));

    /// <summary>The stems of a text's first words, without those that only hold it together.</summary>
    public static HashSet<string> In(Phrase phrase, int count)
    {
        var stems = new HashSet<string>();
        foreach (var word in phrase.Words.Take(count).Where(word => Lexicon.ClassOf(word) == WordClass.Content))
        {
            for (int start = word.Start, end = start + 1; start < word.End; end++)
            {
                if (end == word.End || BeginsPart(phrase.Text, end, word.End))
                {
                    if (end - start >= ShortestStem)
                    {
                        stems.Add(Spelling.Stem(phrase.Text.Substring(start, end - start).ToLowerInvariant()));
                    }

                    start = end;
                }
            }
        }

        return stems;
    }

    public static HashSet<string> InFirstSentence(Phrase phrase) => In(phrase, phrase.FirstSentenceCount());

    /// <summary>Whether a comment's first sentence has terms, and another text has at least this share of them.</summary>
    public static bool AreIn(Phrase comment, Phrase other, double share) =>
        InFirstSentence(comment) is { Count: > 0 } stems && stems.Count(In(other, other.Count).Contains) >= share * stems.Count;

    /// <summary>How many of the comment's words, in any inflection, the step or its substeps also use.</summary>
    public static int Shared(Phrase comment, StepTree tree, int step)
    {
        var shared = 0;
        for (var i = 0; i < Math.Min(comment.Count, MostWords); i++)
        {
            var word = comment.Words[i];
            if (Lexicon.ClassOf(word) is not (WordClass.Filler or WordClass.Grammar) && Uses(tree, step, comment, word))
            {
                shared++;
            }
        }

        return shared;
    }

    /// <summary>The steps that have this stem, in order.</summary>
    public List<int> With(string stem) => _steps.TryGetValue(stem, out var steps) ? steps : NoSteps;

    /// <summary>How many of these stems some step has.</summary>
    public int CountKnown(HashSet<string> stems) => stems.Count(_steps.ContainsKey);

    /// <summary>How many of these stems one step has itself.</summary>
    public int CountIn(HashSet<string> stems, int step) => stems.Count(stem => With(stem).BinarySearch(step) >= 0);

    private static bool Uses(StepTree tree, int step, Phrase comment, Word word)
    {
        var steps = tree.WithWord(word.Key);
        var found = steps.BinarySearch(step);
        if (found >= 0 || (~found < steps.Count && steps[~found] < tree.EndOf(step)))
        {
            return true;
        }

        var sense = Lexicon.SenseOf(word);
        foreach (var other in tree.PhraseOf(step).Words)
        {
            if (Lexicon.SenseOf(other) == sense)
            {
                return true;
            }
        }

        // Part of a name counts too: "epoch" for epochNanoseconds, "boil" for boiling.
        var stem = word.End - word.Start >= 4
            ? Spelling.Stem(comment.Text.Substring(word.Start, word.End - word.Start).ToLowerInvariant())
            : null;
        return stem is not null && tree.PhraseOf(step).Text.IndexOf(stem, StringComparison.OrdinalIgnoreCase) >= 0;
    }

    private static bool BeginsPart(string text, int at, int wordEnd) =>
        char.IsUpper(text[at]) && (!char.IsUpper(text[at - 1]) || (at + 1 < wordEnd && char.IsLower(text[at + 1])));
}
