namespace WebSpec.Core.Words;

/// <summary>The figures by which two texts are compared. A weight counts words: a telling one is 1.</summary>
internal static class WordThresholds
{
    /// <summary>A filler word comes and goes with an editor's taste, so sharing one shows next to nothing.</summary>
    public const double FillerWeight = 0.25;

    /// <summary>Nearly every step has "let", "be" or "if".</summary>
    public const double GrammarWeight = 0.5;

    /// <summary>Past the first paragraph authors pick and choose, so only a close quote of it is held against it.</summary>
    public const double LikenessPastLead = 0.8;

    /// <summary>Variables are renamed far more often than other words change, so a new name counts as half a difference.</summary>
    public const double RenameShare = 0.5;

    /// <summary>What a word costs a cut. Reading on then pays where more than half of the further words agree.</summary>
    public const float WordCost = 0.5f;

    /// <summary>A quote with an ellipsis skips the step's words on purpose.</summary>
    public const float SkippedWordCost = 0.05f;

    /// <summary>Two single sentences that end in the same word are likely each other's whole.</summary>
    public const float EndingTogether = 0.75f;

    /// <summary>Sums of weights that differ by less are equal.</summary>
    public const float Rounding = 0.001f;

    /// <summary>A change of no more telling words on either side is an edit of a few words.</summary>
    public const int FewWords = 3;

    /// <summary>Those stand in no more places.</summary>
    public const int FewPlaces = 2;

    /// <summary>One letter makes another word of a word that is no longer.</summary>
    public const int LettersOfShortWord = 3;

    /// <summary>A lighter sentence, such as "Return null.", ends many steps.</summary>
    public const double WeightOfLaterSentence = 3;
}
