namespace WebSpec.Extraction.History.Following;

/// <summary>The figures by which one version is joined to the next. A likeness is from 0 to 1.</summary>
internal static class JoiningThresholds
{
    /// <summary>Comparing takes quadratic time, and a long step is known by its beginning.</summary>
    public const int MostWords = 200;

    /// <summary>Articles and the like are in most steps, so they say little.</summary>
    public const double FillerWeight = 0.3;

    /// <summary>Two variables of different names may be one that was renamed, or two.</summary>
    public const double RenameWeight = 0.5;

    /// <summary>The most for texts that differ, so that the same text always wins.</summary>
    public const double NearlySame = 0.97;

    /// <summary>The weight of a like parent, and of each like neighbour. It chooses among steps of the same text.</summary>
    public const double Context = 0.08;

    /// <summary>Steps this alike are paired first, where they stand in the same order.</summary>
    public const double PlainEdit = 0.7;

    /// <summary>A step that changed its place too must be more alike.</summary>
    public const double MovedEdit = 0.75;

    /// <summary>Enough for steps that are left over between the same neighbours.</summary>
    public const double Rewording = 0.45;

    /// <summary>Enough where one step alone takes the place of one step.</summary>
    public const double Replacement = 0.25;

    /// <summary>How far a pair must lead any other that one of its steps or algorithms could form.</summary>
    public const double Margin = 0.05;

    /// <summary>The share of words in common from which a list is one that went from the same anchor, or one of the same title.</summary>
    public const double SameAnchor = 0.45;

    /// <summary>The same for a list under another name.</summary>
    public const double OtherAnchor = 0.7;

    /// <summary>Shorter algorithms, such as "Return true.", are alike by chance, and are followed by their names alone.</summary>
    public const int FewestWords = 12;

    /// <summary>The most characters that a generator fills in for a reference: a section's number and title.</summary>
    public const int LongestPointer = 100;
}
