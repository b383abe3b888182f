using WebSpec.Core.Placing;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>How well a run of comments fits the steps that it was aligned with.</summary>
/// <param name="Texts">How many of the comments have a text that is meant as a step's.</param>
/// <param name="Close">How many of those are close quotes.</param>
/// <param name="Exact">How many have the step's words.</param>
/// <param name="True">How many have its number too.</param>
/// <param name="Weight">How much text the close quotes share with their steps.</param>
/// <param name="Score">About 1 for each quote, and more with its number.</param>
internal readonly record struct RunFit(int Texts, int Close, int Exact, int True, double Weight, double Score)
{
    public bool IsAllTrue => True == Texts;

    /// <summary>Whether a comment's text could be a quote.</summary>
    public static bool Counts(PlacedComment placed) =>
        placed.HasStepText && !placed.Comment.IsRemark && (!placed.Comment.IsDoubtful || placed.Voice != Voice.Informal);

    /// <summary>Variables are renamed throughout an algorithm, which takes much from a short step and changes nothing.</summary>
    public static bool IsClose(Alignment alignment) =>
        alignment.Chosen is { Words: { } words, Fit: var fit }
        && (words.Likeness >= CloseLikeness || (fit != NumberFit.None && Renames.ExplainAll(words)));

    /// <summary>Whether a quote means what its step does, going by the two texts alone.</summary>
    public static bool KeepsMeaning(Pairing quote) =>
        quote.Words!.IsExact || DriftJudge.Judge(quote.Words, new Renames(quote.Subject.Tree.Variables)).Kind <= DriftKind.Wording;

    public static RunFit Of(IEnumerable<Alignment> alignments)
    {
        var (texts, close, exact, right, weight, score) = (0, 0, 0, 0, 0d, 0d);
        foreach (var alignment in alignments.Where(alignment => Counts(alignment.Placed)))
        {
            texts++;
            if (alignment is { Chosen: null, Past.IsWordForWord: true })
            {
                (close, exact, score) = (close + 1, exact + 1, score + 1);
            }

            if (IsClose(alignment) && alignment.Chosen is { Words: { } words, Fit: var fit })
            {
                score += (words.IsExact ? 1 : words.Likeness - DriftedQuoteCost) + (fit == NumberFit.None ? 0 : PartialNumberScore);
                weight += words.SharedWeight;
                close++;
                exact += words.IsExact ? 1 : 0;
                right += words.IsExact && fit != NumberFit.None ? 1 : 0;
            }
        }

        return new(texts, close, exact, right, weight, score);
    }
}
