namespace WebSpec.Core.Judging;

/// <summary>The figures of judging and grading. A likeness is from 0 to 1, and a weight counts telling words.</summary>
internal static class JudgingThresholds
{
    /// <summary>Below this, too little of the old text is left to say that the new one is an edit of it.</summary>
    public const double LeastLikenessOfEdit = 0.5;

    /// <summary>A lighter text, such as "Return true.", stands in many algorithms, and in many places of one.</summary>
    public const double WeightOfTellingText = 2;

    /// <summary>A changed text must share more than that to be known without its number or a neighbour.</summary>
    public const double WeightOfTellingEdit = 4;

    /// <summary>A step that was written anew keeps this share of the old one's terms.</summary>
    public const double ShareOfTermsInRewrite = 0.5;
}
