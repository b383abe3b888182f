namespace WebSpec.Core.Recalling;

/// <summary>What it is worth that a comment is a recorded one.</summary>
internal static class RecallingThresholds
{
    /// <summary>It has the old number or the new. Explaining one more comment outweighs a few fingerprints.</summary>
    public const double SameNumber = 10;

    /// <summary>Its words and the code below it are as they were.</summary>
    public const double SamePrint = 3;

    /// <summary>It has the new number. This only settles a tie, on the side that moves nothing.</summary>
    public const double Renumbered = 0.001;
}
