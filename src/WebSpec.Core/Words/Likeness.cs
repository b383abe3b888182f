namespace WebSpec.Core.Words;

/// <summary>The one measure of how alike two texts are, whether their words were paired in order or only counted.</summary>
internal static class Likeness
{
    /// <summary>From 0 to 1: the share of both texts that they have in common.</summary>
    /// <param name="shared">The weight that each has in common with the other.</param>
    /// <param name="both">The weight of the two together.</param>
    public static double Of(double shared, double both) => shared == 0 ? 0 : 2 * shared / both;
}
