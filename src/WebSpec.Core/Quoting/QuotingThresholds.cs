namespace WebSpec.Core.Quoting;

/// <summary>The figures by which quotes without step numbers are found and graded. Lengths count words.</summary>
internal static class QuotingThresholds
{
    /// <summary>What pairing a word earns. One telling word carries a run over one changed word, and a small word does not.</summary>
    public const float TellingWordGain = 3;

    public const float SmallWordGain = 1.5f;

    /// <summary>Authors leave words out more often than they put words in.</summary>
    public const float AddedWordCost = 1.5f;

    public const float OmittedWordCost = 0.6f;

    /// <summary>For a word in brackets or behind an ellipsis. It only makes the nearer of two equal pairings win.</summary>
    public const float AsideCost = 0.01f;

    /// <summary>Longer sentences are compared this far, which keeps the time linear in a comment's length.</summary>
    public const int LongestSentence = 300;

    /// <summary>Passages are read this far, in characters.</summary>
    public const int LongestPassage = 20_000;

    /// <summary>How many unpaired words at either end of a run may be a changed beginning or ending.</summary>
    public const int LongestEdge = 3;

    /// <summary>A shorter sentence of a comment is no reason to load a spec's prose.</summary>
    public const int ShortestQuote = 5;

    /// <summary>From this length, and with so many telling words, a run of the spec's words is no chance.</summary>
    public const int ShortestExcerpt = 7;

    public const int FewestTellingWords = 3;

    /// <summary>A run with fewer small words is a line of a grammar or a table, which specs repeat in text that is not held.</summary>
    public const int FewestSmallWords = 2;

    /// <summary>A run of this length is a quote even where it is the smaller part of the author's sentence.</summary>
    public const int LongRun = 12;

    /// <summary>The share of a run's words that the spec's sentence must have, and the share of the sentence's that the run must.</summary>
    public const double ShareOfRun = 0.75;

    public const double ShareOfSentence = 0.6;

    /// <summary>A warning needs a closer quote than a count does.</summary>
    public const double ShareOfChangedRun = 0.8;

    /// <summary>More contradictions than this in one sentence make it another sentence.</summary>
    public const int MostClashes = 2;

    /// <summary>How many words may differ beside the contradictions.</summary>
    public const int MostOtherWords = 3;

    /// <summary>A comment with more characters of the author's own than this, and than it quotes, may have its URL for those.</summary>
    public const int LongestRemark = 120;

    /// <summary>How many words a comment between two true quotes must share with the start of its step.</summary>
    public const int SharedOpening = 3;

    /// <summary>How many true quotes show that a member quotes an algorithm's steps.</summary>
    public const int QuotesOfAlgorithm = 2;

    /// <summary>The share of the shorter text's pairs of words that a sentence must have to be compared.</summary>
    public const double ShareOfPairs = 0.25;

    /// <summary>The shortest excerpt has so many of its sentence's pairs left after one word is changed.</summary>
    public const int FewestPairs = 4;

    /// <summary>The share of a text's triples of words that a section must have to be read. One changed word costs three.</summary>
    public const double ShareOfTriples = 0.35;

    /// <summary>The same for a text with no keyword and no RFC, which matters elsewhere only if it is all but word for word.</summary>
    public const double ShareOfTriplesOfDescription = 0.6;

    /// <summary>How many sentences of a section are compared with one of a comment, and how many sections of a spec are read.</summary>
    public const int MostCandidates = 4;

    /// <summary>How many citations and named RFCs are tried for one passage.</summary>
    public const int MostSources = 8;

    /// <summary>The share of an obsolete section's triples that its successor must have. Alone in having its title will do too.</summary>
    public const double ShareOfSuccessor = 0.3;

    /// <summary>What it counts for to be one of several sections with that title.</summary>
    public const double TitleOfSuccessor = 0.25;

    /// <summary>A section that has less than this share of the best successor's score is not offered beside it.</summary>
    public const double ShareOfBestSuccessor = 0.7;

    public const int MostSuccessors = 3;
}
