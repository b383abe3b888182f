namespace WebSpec.Core.Placing;

/// <summary>What each reading of a relative marker costs. The cheapest is taken, and the next number of an open list is free.</summary>
internal static class PlacingThresholds
{
    /// <summary>Deeper than any spec nests its steps.</summary>
    public const int MostLevels = 16;

    /// <summary>A number that fits no open list is a top-level step's.</summary>
    public const double TopLevelNumber = 3;

    /// <summary>A reading that is taken only where there is no other, such as a letter at the top level.</summary>
    public const double LastResort = 9;

    /// <summary>Authors leave steps out, but less often than they go on to the next.</summary>
    public const double Skipping = 1;

    /// <summary>Of two lists that a number could skip ahead in, the one with the shorter skip is meant.</summary>
    public const double PerSkippedStep = 0.05;

    /// <summary>Past this, a longer skip is no less likely.</summary>
    public const int LongestSkip = 20;

    /// <summary>A number that is repeated by mistake is likelier than a sublist that begins with it.</summary>
    public const double Repeating = 1.2;

    /// <summary>Going back in a list is rarer than beginning a new one.</summary>
    public const double GoingBack = 2.6;

    /// <summary>Breaks a tie in favour of the innermost list.</summary>
    public const double PerClosedList = 0.01;

    /// <summary>A step may stand in a block that its predecessor opened.</summary>
    public const double DeeperThanSibling = 0.8;

    /// <summary>A list seldom goes on outside the block that it began in.</summary>
    public const double ShallowerThanSibling = 1.5;

    /// <summary>A lambda that has begun a list of its own seldom goes back to the one around it.</summary>
    public const double OutOfFunction = 1;

    /// <summary><c>Step 2</c> is a whole number, unless the list's other markers are relative too.</summary>
    public const double KeywordInSublist = 0.3;

    /// <summary>A first number below a step is likely its substep.</summary>
    public const double NewList = 0.4;

    /// <summary>A sublist whose first steps have no comment.</summary>
    public const double NewListMidway = 2;

    /// <summary>A change from digits to letters shows a sublist nearly as well as a block does.</summary>
    public const double SublistByStyle = 0.5;

    /// <summary>Neither block, indentation nor style shows a sublist.</summary>
    public const double SublistAtSameDepth = 2.5;

    /// <summary>The block or indentation speaks against a sublist.</summary>
    public const double SublistFurtherOut = 4;

    /// <summary>The comment above ends in a colon or "then".</summary>
    public const double Introduced = -0.5;

    /// <summary><c>Step 1</c> begins a sublist only where the comment above leads into one.</summary>
    public const double KeywordBeginsSublist = 3;

    /// <summary>Whoever writes "1.2" in full goes on with "1.3", so a "3" after it is of the outer list.</summary>
    public const double DropsParents = Skipping + 1;

    /// <summary>A step often moves up by one level. So many more than its own are likelier a section's.</summary>
    public const int LevelsOfSection = 3;
}
