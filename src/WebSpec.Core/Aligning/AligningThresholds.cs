namespace WebSpec.Core.Aligning;

/// <summary>
/// The figures of alignment. A likeness is from 0 to 1, and a weight counts telling words. A score is above 0 where a pairing is likelier
/// than that the comment is of no step.
/// </summary>
internal static class AligningThresholds
{
    // Looking comments up in the history.

    /// <summary>A version that has a comment's text fits it this well, and by 1 more with its number.</summary>
    public const int FitOfPastText = 2;

    /// <summary>A comment is looked up in so many of the lists that claim it, the firmest first.</summary>
    public const int MostListsLookedUp = 12;

    /// <summary>A quote so many comments away may be of another version.</summary>
    public const int FarthestDatingQuote = 20;

    // Which steps are compared with a comment.

    /// <summary>So many steps of one list are compared in full. More gives the same results, later.</summary>
    public const int MostPerList = 8;

    /// <summary>So many pairings of one comment go into the chain.</summary>
    public const int MostPerComment = 12;

    /// <summary>Of the steps that have a very common word, only this many around the expected place are looked at.</summary>
    public const int CommonWordWindow = 48;

    /// <summary>A text so long that is some step's, word for word, is that step or the one that it numbers.</summary>
    public const int WordsOfTellingText = 6;

    /// <summary>The opening of a comment is enough to pick the steps to compare.</summary>
    public const int MostWordsRanked = 60;

    /// <summary>A step with fewer of the comment's words could not reach <see cref="LeastLikeness"/>.</summary>
    public const double LeastRank = 0.3;

    /// <summary>Keeps the numbered step on the shortlist among many like it.</summary>
    public const double RankOfNumber = 0.1;

    /// <summary>Breaks a tie in favour of the step nearest to the written number.</summary>
    public const double RankPerStepAway = 0.0001;

    /// <summary>Distance only breaks ties, however long the algorithm.</summary>
    public const int FarthestRanked = 500;

    /// <summary>A step that ranks further below the best never wins the full comparison.</summary>
    public const double ShareOfBestRank = 0.6;

    // What one pairing is worth.

    /// <summary>With less than half in common, a text is as likely another step's.</summary>
    public const double LeastLikeness = 0.5;

    /// <summary>The right number makes up for some words.</summary>
    public const double LeastLikenessAtNumber = 0.4;

    /// <summary>Close enough to count as a quote where nothing else speaks for the step.</summary>
    public const double CloseLikeness = 0.7;

    /// <summary>A step and its substeps have many words, so only a close quote is held against them together.</summary>
    public const double LikenessOfCondensed = 0.8;

    /// <summary>"Return true." is still the step that now reads "Return false.", though little of it is left.</summary>
    public const double LikenessOfOneWordOff = 0.9;

    /// <summary>A likeness that nothing has been taken off.</summary>
    public const double FullLikeness = 0.99;

    /// <summary>Fewer opening words begin many steps, and show nothing unless the number agrees.</summary>
    public const double TellingOpeningWeight = 3.5;

    /// <summary>More than any drifted quote can score with its number, so that a true quote wins.</summary>
    public const double ExactScore = 1.2;

    /// <summary>What a drifted quote scores for its likeness above the least.</summary>
    public const double ScorePerLikeness = 1.4;

    /// <summary>Decides between steps that fit about equally.</summary>
    public const double FullNumberScore = 0.3;

    /// <summary>A relative marker fits a step in each list.</summary>
    public const double PartialNumberScore = 0.2;

    /// <summary>A text that is more alike by this much is the better one, whatever the numbers.</summary>
    public const double BetterTextMargin = 0.05;

    /// <summary>Editors fold a condition with up to this many steps, or split as many from one.</summary>
    public const int MostFolded = 3;

    /// <summary>How many words of further steps each word may stand for that a comment has beyond its step's.</summary>
    public const int MostWordsJoinedPerExtra = 4;

    /// <summary>A comment with less of several steps' words does not come to <see cref="LikenessOfCondensed"/>.</summary>
    public const double LeastShareOfJoined = 0.6;

    /// <summary>Below this a text is "Else," or the like, which is in most lists.</summary>
    public const double StockPhraseWeight = 0.75;

    /// <summary>What is left of such a text's score.</summary>
    public const double StockPhraseShare = 0.6;

    /// <summary>A number alone is slight evidence, but a run of numbers picks the list.</summary>
    public const double NumberAloneScore = 0.05;

    /// <summary>Of two lists that have the number, own words pick the one that has their terms.</summary>
    public const double ScorePerTerm = 0.03;

    /// <summary>Terms must not add up to a quote.</summary>
    public const int MostTermsScored = 4;

    /// <summary>Breaks a tie in favour of the nearest URL.</summary>
    public const double OuterHoldCost = 0.01;

    /// <summary>A list that is only mentioned must fit clearly better than the cited one.</summary>
    public const double LooseHoldCost = 0.15;

    // What the neighbours add.

    /// <summary>How many comments back a pairing looks for the one that it follows, besides the best chain so far.</summary>
    public const int ChainReach = 4;

    /// <summary>Taking rivals off a step settles in one or two rounds.</summary>
    public const int MostRounds = 4;

    /// <summary>Numbers alone must not outweigh a text.</summary>
    public const double NumberAloneShare = 0.1;

    /// <summary>Going on to the next step is what settles repeated texts.</summary>
    public const double NextStepScore = 0.15;

    /// <summary>The two steps are siblings, or parent and child, as their comments are. With going on, this outweighs a number.</summary>
    public const double SameShapeScore = 0.16;

    /// <summary>Of like steps, the nearer is meant.</summary>
    public const double CostPerSkippedStep = 0.004;

    /// <summary>A long skip must stay cheaper than going back.</summary>
    public const int LongestSkip = 25;

    /// <summary>Code may take steps in another order, and then says so with the right number.</summary>
    public const double GoingBackByNumberCost = 0.2;

    /// <summary>Specs seldom reorder steps.</summary>
    public const double GoingBackCost = 0.45;

    /// <summary>The numbers show that another list begins or resumes.</summary>
    public const double ShownListChangeCost = 0.15;

    /// <summary>Only a good quote leaves a list unannounced.</summary>
    public const double ListChangeCost = 0.7;

    /// <summary>Every list has a "Return." and an "Else," somewhere, so those never leave a list.</summary>
    public const double CommonplaceListChangeCost = 1.6;

    /// <summary>The weight below which a text is that commonplace.</summary>
    public const double CommonplaceWeight = 2;

    // When text alone shows which algorithm is meant.

    /// <summary>A poorer quote is no evidence for a list that is only mentioned.</summary>
    public const double LikenessOfEvidence = 0.75;

    /// <summary>A step so close, with the right number, is enough alone.</summary>
    public const double LikenessOfSoleEvidence = 0.95;

    /// <summary>About two short steps or one long one, quoted closely.</summary>
    public const double LeastEvidence = 5.5;

    /// <summary>A number that fits is a second witness.</summary>
    public const double EvidenceWithNumber = 1.3;

    /// <summary>A moved step could be a similar algorithm's.</summary>
    public const double EvidenceWithoutNumber = 0.7;

    /// <summary>One step alone, drifted or moved, gives at most this share of what is needed.</summary>
    public const double MostShareOfOneStep = 0.7;

    // When comments are another algorithm's than the cited one.

    /// <summary>A lighter text, such as "Return this.", is in too many algorithms to speak for one.</summary>
    public const double TellingWeight = 2.5;

    /// <summary>Less text will do for a callee or a neighbour than for any algorithm, since there are few of those.</summary>
    public const double LeastWeightOfRelative = 4;

    /// <summary>Of two algorithms with the same steps, the callee or neighbour is meant.</summary>
    public const double RelativeScore = 0.5;

    /// <summary>The other algorithm must explain about one more comment.</summary>
    public const double LeastGain = 0.5;

    /// <summary>Drifted comments are a sibling's only if this many more of them have its very words.</summary>
    public const int LeastMoreExact = 3;

    /// <summary>A URL is called wrong only if this share of the comments under it fits the other algorithm.</summary>
    public const double ShareOfMiscited = 0.85;

    /// <summary>An algorithm of no more steps is little but the call of another.</summary>
    public const int MostStepsOfHandOver = 1;

    /// <summary>The callees of so many of a comment's URLs are tried.</summary>
    public const int MostCallers = 3;

    // The search of all specs.

    /// <summary>So many comments name an algorithm, if any do.</summary>
    public const int MostTextsSearched = 60;

    /// <summary>Among so many comments, one fingerprint in common is chance.</summary>
    public const int QuotesNeedingTwoHits = 8;

    /// <summary>Comments have many terms, and each spec that is hit must be loaded, so one comment in so many must hit.</summary>
    public const int QuotesPerTermHit = 4;

    /// <summary>A few short steps are in too many algorithms.</summary>
    public const double LeastWeightFound = 6;

    /// <summary>Most of the comments must be the algorithm's, or they only share its boilerplate.</summary>
    public const double LeastShareFound = 0.7;

    /// <summary>So many close quotes name an algorithm, however long it is.</summary>
    public const int TellingQuoteCount = 5;

    /// <summary>An algorithm that has the very words beats one that they may have drifted from.</summary>
    public const double DriftedQuoteCost = 0.15;

    /// <summary>Of two algorithms with the same steps, the one that the comments cover more of is meant.</summary>
    public const double CoverageScore = 0.25;

    /// <summary>The member's name tells apart algorithms that have the same text.</summary>
    public const double NameScore = 0.3;

    /// <summary>The member's own name says more than its type's.</summary>
    public const double MemberNameShare = 0.7;

    /// <summary>The rest of <see cref="MemberNameShare"/>.</summary>
    public const double TypeNameShare = 0.3;

    /// <summary>An id ends in the name of what it defines, so a name in its middle says less.</summary>
    public const double InnerNameShare = 0.7;

    /// <summary>Algorithms that score within this of each other are equal, and a person must choose.</summary>
    public const double TieMargin = 0.02;

    /// <summary>Drifted comments may have come from an algorithm that scores this share of the best.</summary>
    public const double ShareOfRunnerUp = 0.85;

    // What counts as quoting, for a file's habit.

    /// <summary>Fewer of a step's opening words may be a label.</summary>
    public const double WeightOfQuotedOpening = 1.5;

    /// <summary>A finished sentence so like its step was copied, and has drifted since.</summary>
    public const double LikenessOfCopiedSentence = 0.6;

    /// <summary>Any text so like its step was copied.</summary>
    public const double LikenessOfCopy = 0.85;

    /// <summary>Fewer comments with one kind of marker show no habit of their own.</summary>
    public const int LeastOwnWordsOfStyle = 3;

    /// <summary>So many quotes show that an author always quotes.</summary>
    public const int LeastQuotesOfHabit = 12;

    /// <summary>Even such an author writes one comment in ten freely.</summary>
    public const int QuotesPerOwnWords = 9;
}
