namespace WebSpec.Core.Attributing;

/// <summary>How many algorithms may claim a comment. Each bound keeps the cost of a comment the same in a file of any size.</summary>
internal static class AttributingThresholds
{
    /// <summary>Of the URLs earlier in a block, only the last few can still be meant.</summary>
    public const int MostPerBlock = 6;

    /// <summary>A member that serves a family of operations may cite each of them.</summary>
    public const int MostPerHeader = 24;

    /// <summary>An interface's section has a list for each of its members.</summary>
    public const int MostWithinSection = 40;

    /// <summary>A helper stands a few members below the one that it carries on.</summary>
    public const int MostNeighbours = 4;

    /// <summary>A shorter term, such as "list", ends many ids by chance.</summary>
    public const int ShortestCalleeName = 8;

    /// <summary>Each name costs a pass over the spec's ids.</summary>
    public const int MostCalleeNames = 40;

    /// <summary>Of the ids that end in a name, the shortest are those that define it.</summary>
    public const int MostPerCalleeName = 3;

    /// <summary>A URL to a chapter does not mean each of its algorithms.</summary>
    public const int DeepestSubsection = 3;
}
