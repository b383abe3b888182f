namespace WebSpec.Core.Matching;

/// <summary>The figures of matching. A likeness is from 0 to 1, and a weight counts telling words.</summary>
internal static class MatchingThresholds
{
    /// <summary>Nobody comes so close to a step without copying it.</summary>
    public const double LikenessOfCopy = 0.8;

    /// <summary>Fewer of a step's words in a remark may be there by chance.</summary>
    public const double WeightOfQuoteInRemark = 3;

    /// <summary>A text that is not in a spec's manner, or stands among own words, is a quote only if it is this close.</summary>
    public const double LikenessOfPlainSentence = 0.65;

    /// <summary>A step whose likeness is no further below the chosen one's is its rival.</summary>
    public const double MarginOfRival = 0.05;

    /// <summary>A quote so many comments away says little of this one's place.</summary>
    public const int FarthestNeighbour = 4;

    /// <summary>An author who numbers a step's cases copies each, and skips only the conditions that it shares with others.</summary>
    public const double ShareOfCase = 0.95;

    /// <summary>Two steps share one term by chance.</summary>
    public const int LeastTermsOfRewrite = 2;

    /// <summary>A rewritten step keeps most of the old one's terms.</summary>
    public const double ShareOfTermsInRewrite = 0.6;

    /// <summary>Of the steps that have a common term, only so many are tried as a comment's rewrite.</summary>
    public const int MostStepsPerTerm = 48;

    /// <summary>A shorter text that does not begin as steps do is a label, with or without a full stop.</summary>
    public const int WordsOfSentence = 3;

    /// <summary>So many comments that are worded as steps, in a list that does not count from 1, are some spec's.</summary>
    public const int StepsOfBorrowedList = 3;
}
