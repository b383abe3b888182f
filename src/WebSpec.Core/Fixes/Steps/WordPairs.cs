using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>Where each word of a quote is in its step. All positions count words.</summary>
internal sealed class WordPairs
{
    private readonly Comparison _comparison;
    private readonly int[] _same;

    /// <summary>For each word of the quote, the step's words that take its place. They may be none.</summary>
    private readonly (int Start, int End)[] _places;

    public WordPairs(Comparison comparison)
    {
        _comparison = comparison;
        _same = [.. Enumerable.Repeat(-1, comparison.QuoteEnd)];
        _places = new (int, int)[comparison.QuoteEnd];
        var (word, stepWord) = (0, comparison.StepStart);
        foreach (var difference in comparison.Differences)
        {
            PairAlike(new Difference(word, difference.CommentStart, stepWord, difference.StepStart));
            Spread(difference);
            (word, stepWord) = (difference.CommentEnd, difference.StepEnd);
        }

        PairAlike(new Difference(word, comparison.QuoteEnd, stepWord, comparison.StepEnd));
    }

    /// <summary>Stretches of the step that the author left out on purpose. The comment's side of each is empty.</summary>
    public List<Difference> Omissions { get; } = [];

    /// <summary>The step's word that this one quotes; -1 if it changed, or is the author's.</summary>
    public int SameAs(int word) => _same[word];

    /// <summary>Whether a word is in the quoted part of the step, and no word of the comment quotes it.</summary>
    public bool IsNew(int stepWord) => stepWord >= _comparison.StepStart && stepWord < _comparison.StepEnd && !_same.Contains(stepWord);

    public (int Start, int End) PlaceOf(int word) => _places[word];

    /// <summary>Shares out the step's words, one each, with any surplus going to the last.</summary>
    private void Spread(Difference difference)
    {
        for (var word = difference.CommentStart; word < difference.CommentEnd; word++)
        {
            var start = Math.Min(difference.StepStart + word - difference.CommentStart, difference.StepEnd);
            _places[word] = (start, word == difference.CommentEnd - 1 ? difference.StepEnd : Math.Min(start + 1, difference.StepEnd));
        }
    }

    /// <summary>Pairs a stretch that has no difference. Its sides may still differ in length, by asides, omissions and spacing.</summary>
    private void PairAlike(Difference stretch)
    {
        var (word, end, stepWord, stepEnd) = stretch;
        var isOneToOne = stretch.CommentCount == stretch.StepCount;
        for (; isOneToOne && word < end && Worth(word, stepWord) == 2; word++, stepWord++)
        {
            Pair(word, stepWord);
        }

        var best = new int[Math.Max(0, end - word) + 1, Math.Max(0, stepEnd - stepWord) + 1];
        for (var i = end - word - 1; i >= 0; i--)
        {
            for (var j = stepEnd - stepWord - 1; j >= 0; j--)
            {
                best[i, j] = Math.Max(Worth(word + i, stepWord + j) + best[i + 1, j + 1], Math.Max(best[i + 1, j], best[i, j + 1]));
            }
        }

        var (unpaired, stepUnpaired) = (word, stepWord);
        for (var (i, j) = (0, 0); word + i < end && stepWord + j < stepEnd;)
        {
            if (Worth(word + i, stepWord + j) is > 0 and var worth && best[i, j] == worth + best[i + 1, j + 1])
            {
                LeaveUnpaired(new Difference(unpaired, word + i, stepUnpaired, stepWord + j));
                Pair(word + i++, stepWord + j++);
                (unpaired, stepUnpaired) = (word + i, stepWord + j);
            }
            else
            {
                (i, j) = best[i + 1, j] >= best[i, j + 1] ? (i + 1, j) : (i, j + 1);
            }
        }

        LeaveUnpaired(new Difference(unpaired, end, stepUnpaired, stepEnd));
    }

    private void Pair(int word, int stepWord) => (_same[word], _places[word]) = (stepWord, (stepWord, stepWord + 1));

    private void LeaveUnpaired(Difference stretch)
    {
        Spread(stretch);
        if (stretch is { CommentCount: 0, StepCount: > 0, CommentStart: > 0, StepStart: > 0 })
        {
            Omissions.Add(stretch);
        }
    }

    /// <summary>A word in the author's aside should not take the place of the same word outside it.</summary>
    private int Worth(int word, int stepWord)
    {
        var (written, today) = (_comparison.Comment.Words[word], _comparison.Step.Words[stepWord]);
        return written.Key != today.Key ? 0 : written.Is(WordTraits.InAside) == today.Is(WordTraits.InAside) ? 2 : 1;
    }
}
