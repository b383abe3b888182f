using System.Runtime.CompilerServices;
using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>
/// The steps of an algorithm by the stems of their words, with names taken apart: "rounding mode" is found in <c>GetRoundingMode</c>.
/// </summary>
internal sealed class StepStems
{
    private const int ShortestStem = 3;

    private static readonly ConditionalWeakTable<StepTree, StepStems> Known = new();
    private static readonly List<int> NoSteps = [];

    private readonly Dictionary<string, List<int>> _steps = [];

    private StepStems(StepTree tree)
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

    public static StepStems Of(StepTree tree) => Known.GetValue(tree, static tree => new StepStems(tree));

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

    /// <summary>The steps that have this stem, in order.</summary>
    public List<int> With(string stem) => _steps.TryGetValue(stem, out var steps) ? steps : NoSteps;

    /// <summary>How many of these stems some step has.</summary>
    public int CountKnown(HashSet<string> stems) => stems.Count(_steps.ContainsKey);

    private static bool BeginsPart(string text, int at, int wordEnd) =>
        char.IsUpper(text[at]) && (!char.IsUpper(text[at - 1]) || (at + 1 < wordEnd && char.IsLower(text[at + 1])));
}
