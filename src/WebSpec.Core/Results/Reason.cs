namespace WebSpec.Core.Results;

/// <summary>Why a comment got its verdict. Each reason leads to one verdict.</summary>
/// <param name="Name">For JSON.</param>
/// <param name="Verdict">What follows from it.</param>
/// <param name="Words">It in plain words, to follow "because".</param>
internal sealed record Reason(string Name, Verdict Verdict, string Words)
{
    public static readonly Reason NotCited = new("not-cited", Verdict.Unchecked,
        "no URL above it leads to steps, and its text shows no algorithm");

    public static readonly Reason QuotesUncited = new("quotes-uncited", Verdict.Unchecked,
        "it quotes an algorithm that no URL cites, and is checked once one does");

    public static readonly Reason UrlNotChecked = new("url-not-checked", Verdict.Unchecked,
        "a URL above it is broken, or its spec is ignored or not in the snapshot, and it may be about that");

    public static readonly Reason AnchorHasNoSteps = new("anchor-has-no-steps", Verdict.Unchecked,
        "a URL above it names an anchor with no numbered steps, and no algorithm near that has its text");

    public static readonly Reason AmongParagraphs = new("among-paragraphs", Verdict.Unchecked,
        "its list quotes unnumbered paragraphs, so its number is the author's, and no step has its text");

    public static readonly Reason QuotesParagraph = new("quotes-paragraph", Verdict.Paragraph,
        "it has the words of an unnumbered paragraph of the cited section");

    public static readonly Reason DoubtfulMarker = new("doubtful-marker", Verdict.Unchecked,
        "its number may be a version, a heading or the end of a wrapped sentence, and its text quotes no step");

    public static readonly Reason OwnList = new("own-list", Verdict.Unchecked,
        "it reads as an item of the author's own list: a bare number, with a text that is not in a spec's manner");

    public static readonly Reason OtherAlgorithm = new("other-algorithm", Verdict.Unchecked,
        "its list starts afresh amid quotes of the cited algorithm and has nothing of it, so it is some other algorithm's");

    public static readonly Reason BesideUncited = new("beside-uncited", Verdict.Unchecked,
        "the comments near it quote an algorithm that no URL cites there, and nothing shows that it is one of those steps");

    public static readonly Reason FollowsPullRequest = new("follows-pull-request", Verdict.Unchecked,
        "it is not the spec's step, and may be that of the preview which is cited with the URL");

    public static readonly Reason UnclearNumber = new("unclear-number", Verdict.Unchecked,
        "its number names no step as written, but may count another list, a branch, or the parts of one step");

    public static readonly Reason NumberExists = new("number-exists", Verdict.NumberOnly,
        "it has no text to compare, and the algorithm has that number");

    public static readonly Reason Remark = new("remark", Verdict.NumberOnly,
        "it is a remark about a step, so only its number is checked");

    public static readonly Reason TextCheckOff = new("text-check-off", Verdict.NumberOnly,
        "webspec_step_text is off, so only its number is checked");

    public static readonly Reason NumberMovedWithNeighbours = new("number-moved-with-neighbours", Verdict.NumberOnly,
        "it moved with the comments around it");

    public static readonly Reason OwnWords = new("own-words", Verdict.OwnWords,
        "it is in the author's own words, and the algorithm has that number");

    public static readonly Reason Paraphrase = new("paraphrase", Verdict.OwnWords,
        "it retells the step freely, and contradicts nothing in it");

    public static readonly Reason WordsMovedWithNeighbours =
        NumberMovedWithNeighbours with { Name = "words-moved-with-neighbours", Verdict = Verdict.OwnWords };

    public static readonly Reason WordForWord = new("word-for-word", Verdict.Quoted, "it has the step's words");

    public static readonly Reason JoinsSteps = new("joins-steps", Verdict.Condensed,
        "it says in one sentence what the spec spreads over several steps");

    public static readonly Reason SplitsStep = new("splits-step", Verdict.Condensed,
        "it and a comment beside it say what the spec says in one step");

    public static readonly Reason QuotesCase = new("quotes-case", Verdict.Quoted,
        "it has the words of a case or bullet of the step, which the author numbered");

    public static readonly Reason WordingDiffers = new("wording-differs", Verdict.Reworded,
        "it quotes the step, and the words that differ do not change the meaning");

    public static readonly Reason EditorialChange = new("editorial-change", Verdict.Reworded,
        "it quotes an earlier text of the step, and the commits since then have changed only its wording");

    public static readonly Reason ChangedByCommit = new("changed-by-commit", Verdict.Changed,
        "it quotes an earlier text of the step, which a commit that is not editorial has changed");

    public static readonly Reason LeavesOutDetail = new("leaves-out-detail", Verdict.Changed,
        "it says what the step does, without a detail that is no condition, value or action");

    public static readonly Reason MeaningDiffers = new("meaning-differs", Verdict.Changed,
        "it quotes the step, and words that carry meaning differ");

    public static readonly Reason BelowThreshold = new("below-threshold", Verdict.Changed,
        "it quotes the step, and more words differ than webspec_fuzzy_threshold allows");

    public static readonly Reason LittleInCommon = new("little-in-common", Verdict.Rewritten,
        "it is like the step, but too little of it is left to call the change an edit");

    public static readonly Reason OtherTextInPlace = new("other-text-in-place", Verdict.Rewritten,
        "it reads like a quote, no step has its text, and the step in its place says something else");

    public static readonly Reason StepOfCallee = new("step-of-callee", Verdict.Rewritten,
        "it is numbered as a step of the cited algorithm, and the spec has its text in one that this calls");

    public static readonly Reason NoTermInCommon = new("no-term-in-common", Verdict.Rewritten,
        "it shares no term with the step of that number, in a file whose author does not mostly use own words");

    public static readonly Reason NoSuchNumber = new("no-such-number", Verdict.Missing,
        "no list that it could be about has that number");

    public static readonly Reason NoPlaceLeft = new("no-place-left", Verdict.Missing,
        "it reads like a quote, no step has its text, and the comments around it leave no step for it");

    public static readonly Reason Removed = new("removed", Verdict.Missing, "it stands for a step that a commit removed");

    public static readonly Reason PastNumber = new("past-number", Verdict.NumberOnly,
        "the comments around it quote an earlier version, in which its number was that step's");

    public static readonly Reason PastWords = PastNumber with { Name = "past-words", Verdict = Verdict.OwnWords };

    public static readonly Reason NewerThanSnapshot = new("newer-than-snapshot", Verdict.Unchecked,
        "it follows a later version of its algorithm than the snapshot has");

    public static readonly Reason RecordedNumber = new("recorded-number", Verdict.NumberOnly,
        "the review record tells which step its number stood for");

    public static readonly Reason RecordedWords = RecordedNumber with { Name = "recorded-words", Verdict = Verdict.OwnWords };

    public static readonly Reason RecordedGone = new("recorded-gone", Verdict.Missing,
        "the review record tells which step it stood for, and the spec no longer has that one");

    public static readonly Reason SnapshotBehind = new("snapshot-behind", Verdict.Unchecked,
        "a later text of its algorithm was reviewed than the snapshot has");

    /// <summary>Nothing else tells the user that a step with this reason was not checked.</summary>
    public bool LeavesStepUnchecked =>
        Verdict == Verdict.Unchecked && this != OwnList && this != DoubtfulMarker && this != QuotesUncited && this != UrlNotChecked
        && this != SnapshotBehind;
}
