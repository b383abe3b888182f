namespace WebSpec.Core.Suggesting;

/// <summary>How near an id must be to be suggested. Lengths count letters and digits.</summary>
internal static class SuggestingThresholds
{
    /// <summary>More would not fit a one-line message, or be read.</summary>
    public const int MostSuggested = 3;

    /// <summary>A misspelling gets about one letter in five wrong.</summary>
    public const int LettersPerEdit = 5;

    /// <summary>With more edits, the long ids of one family all resemble each other.</summary>
    public const int MostEdits = 4;

    /// <summary>A shorter name, such as "get", ends many ids.</summary>
    public const int ShortestName = 4;

    /// <summary>A shorter id begins others by chance.</summary>
    public const int ShortestStart = 8;

    /// <summary>An id so long that begins another was cut off, however much is missing.</summary>
    public const int ShortestCutOffId = 12;

    /// <summary>Ranks an id that was cut off after every misspelling.</summary>
    public const int DistanceOfStart = 10;

    /// <summary>Bounds the memory of broken links in a process that lives for days.</summary>
    public const int MostRemembered = 1_000;

    /// <summary>An id of so many words is in an unrelated spec only if the definition moved there.</summary>
    public const int PartsOfTellingId = 3;

    /// <summary>Fewer changed letters in one place are a slip of the finger.</summary>
    public const int EditsOfOtherWord = 3;

    /// <summary>Unrelated interfaces share shorter names, such as "get" and "length".</summary>
    public const int LettersOfTellingMember = 8;

    /// <summary>A section's title is worth offering for a misremembered one if about one word in four is the same.</summary>
    public const double LikenessOfTitle = 0.25;
}
