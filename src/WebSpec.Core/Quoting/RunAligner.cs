using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Core.Words;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>The words that a comment and a sentence have in common, as positions in each, in order.</summary>
internal sealed record WordPairing(List<int> InComment, List<int> InSentence, double Score)
{
    public int Count => InComment.Count;
}

/// <summary>
/// Finds the run of a comment's words that follows a sentence best. Unlike a step, a sentence is quoted from any word, in the middle of
/// the author's own, so this is a local alignment (Smith-Waterman).
/// </summary>
internal static class RunAligner
{
    private const byte Begins = 0, Pairs = 1, Adds = 2, Omits = 3;

    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public static WordPairing Align(Phrase comment, int start, int end, Phrase sentence)
    {
        var (rows, columns) = (Math.Min(end - start, LongestSentence), Math.Min(sentence.Count, LongestSentence));
        var (above, row, moves) = (new float[columns + 1], new float[columns + 1], new byte[(rows + 1) * (columns + 1)]);
        var (best, bestRow, bestColumn, dash) = (0f, 0, 0, Lexicon.Dash);
        for (var i = 1; i <= rows; i++)
        {
            var word = comment.Words[start + i - 1];
            var gain = IsTelling(word) ? TellingWordGain : SmallWordGain;
            var added = word.Is(WordTraits.InAside) || word.Key == dash ? AsideCost : AddedWordCost;
            var skips = word.Is(WordTraits.BeforeEllipsis);
            for (var j = 1; j <= columns; j++)
            {
                var other = sentence.Words[j - 1];
                var paired = other.Key == word.Key && word.Key != dash ? above[j - 1] + gain : 0;
                var adding = above[j] - added;
                var omitting = row[j - 1] - (skips || other.Is(WordTraits.InAside) || other.Key == dash ? AsideCost : OmittedWordCost);
                var gap = adding > omitting ? adding : omitting;
                row[j] = gap > paired ? gap : paired;
                moves[(i * (columns + 1)) + j] = row[j] == 0 ? Begins : row[j] == paired ? Pairs : row[j] == omitting ? Omits : Adds;
                (best, bestRow, bestColumn) = row[j] > best ? (row[j], i, j) : (best, bestRow, bestColumn);
            }

            (above, row) = (row, above);
        }

        var pairing = new WordPairing([], [], best);
        for (var (i, j) = (bestRow, bestColumn); moves[(i * (columns + 1)) + j] is not Begins and var move;)
        {
            (i, j) = (move == Omits ? i : i - 1, move == Adds ? j : j - 1);
            if (move == Pairs)
            {
                pairing.InComment.Add(start + i);
                pairing.InSentence.Add(j);
            }
        }

        pairing.InComment.Reverse();
        pairing.InSentence.Reverse();
        return pairing;
    }

    public static bool IsTelling(Word word) =>
        Lexicon.ClassOf(word) is not (WordClass.Filler or WordClass.Grammar) || word.Is(WordTraits.Capitalized) && word.Length > 3;
}
