using WebSpec.Core.Placing;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>
/// Whether a file's author quotes steps or puts them in their own words. A comment is judged by the others, never by itself.
/// </summary>
internal sealed class QuotingHabit
{
    /// <summary>The comments that were counted and are no quotes, the few in most files; and whether they are own words.</summary>
    private readonly Dictionary<PlacedComment, bool> _others = [];
    private readonly Tally _file = new();

    /// <summary>
    /// An author may quote after <c>3.</c> and comment after <c>Step 3:</c>, so each kind of marker is also counted apart.
    /// </summary>
    private readonly Tally _bare = new();
    private readonly Tally _withKeyword = new();

    private readonly int _copies;

    /// <summary>How many comments lack their step's full stop, and differ from it in more than names.</summary>
    private readonly int _loose;

    /// <summary>How many differ from their step, and end as it does.</summary>
    private readonly int _finished;

    public QuotingHabit(List<Alignment> alignments)
    {
        HashSet<PlacedComment> quotedLists = [.. alignments.Where(RunFit.IsClose).Select(alignment => alignment.Placed.ListHead)];

        // A fix writes the missing steps as quotes, which say nothing of the author.
        foreach (var alignment in alignments.Where(alignment => !alignment.Placed.Comment.IsTodo))
        {
            var isQuote = IsQuote(alignment.Placed, alignment.Chosen?.Words);
            _loose += alignment.Chosen?.Words is { } other && IsLoose(other) && !Renames.ExplainAll(other) ? 1 : 0;
            _finished += alignment.Chosen?.Words is { IsExact: false } drifted && !IsLoose(drifted) ? 1 : 0;
            _copies += alignment.Chosen?.Words is { IsExact: true, IsWhole: true, SharedWeight: >= TellingWeight } ? 1 : 0;
            var isOwnWords = !isQuote && MayBeOwnWords(alignment, quotedLists);
            if (!isQuote)
            {
                _others[alignment.Placed] = isOwnWords;
            }

            _file.Add(isQuote, isOwnWords);
            StyleOf(alignment.Placed).Add(isQuote, isOwnWords);
        }
    }

    /// <summary>The author retells a step more often than copying it.</summary>
    private bool Retells => _loose >= LeastOwnWordsOfStyle && _loose > _copies + _finished;

    /// <summary>Whether a comment differs from its step, and has no full stop.</summary>
    private static bool IsLoose(Comparison words) => !words.IsExact && !SpecVoice.IsFinished(words.Comment, words.QuoteEnd);

    /// <summary>A quote that runs to the end of its step is the same with or without a full stop.</summary>
    public static Voice VoiceOf(PlacedComment placed, Comparison words) =>
        words.IsWhole && (words.QuoteEnd == words.Comment.Count || words.Comment.Words[words.QuoteEnd - 1].Is(WordTraits.BeforePause))
            ? placed.VoiceIfFinished
            : placed.Voice;

    public bool IsRetold(PlacedComment placed) =>
        Retells && placed.Phrase.Count > 0 && !SpecVoice.IsFinished(placed.Phrase, placed.Phrase.FirstSentenceCount());

    public bool AreMostlyOwnWords(PlacedComment beside) => IsRetold(beside)
        || (Beside(_file, beside) is var (quotes, ownWords)
            && (ownWords > quotes || (Beside(StyleOf(beside), beside) is var (q, o) && o > q && o >= LeastOwnWordsOfStyle)));

    public bool AreMostlyQuotes(PlacedComment beside) =>
        Beside(_file, beside) is var (quotes, ownWords) && quotes > ownWords && !AreMostlyOwnWords(beside);

    /// <summary>So many quote, and so few do not, that any sentence here was once a step's.</summary>
    public bool AreAllQuotes(PlacedComment beside) => !IsRetold(beside)
        && Beside(StyleOf(beside), beside) is var (quotes, ownWords) && quotes >= LeastQuotesOfHabit
        && quotes >= QuotesPerOwnWords * ownWords;

    private static bool IsQuote(PlacedComment placed, Comparison? words) => placed.HasStepText && !placed.Comment.IsRemark && words switch
    {
        { IsExact: true } => words.IsWhole || words.SharedWeight >= WeightOfQuotedOpening,
        { Likeness: >= LikenessOfCopiedSentence }
            when SpecVoice.IsFinished(words.Comment, words.QuoteEnd) && placed.Voice != Voice.Informal => true,
        { Likeness: >= LikenessOfCopy } => true,
        _ => placed.Voice == Voice.Spec,
    };

    /// <summary>
    /// A formal sentence that matches nothing may be either, and counts as neither. Nor does an author's own numbered list,
    /// which is one of bare numbers without a quote.
    /// </summary>
    private static bool MayBeOwnWords(Alignment alignment, HashSet<PlacedComment> quotedLists) =>
        alignment.Placed is { Phrase.Count: > 0, Voice: < Voice.Formal } placed
        && (placed.Comment.Marker.HasKeyword
            || (placed is { Voice: Voice.Informal, VoiceIfFinished: < Voice.Spec, Comment.IsDoubtful: false }
                && alignment.Chosen?.Words is null && quotedLists.Contains(placed.ListHead)));

    private Tally StyleOf(PlacedComment placed) => placed.Comment.Marker.HasKeyword ? _withKeyword : _bare;

    private (int Quotes, int OwnWords) Beside(Tally tally, PlacedComment placed) =>
        placed.Comment.IsTodo ? (tally.Quotes, tally.OwnWords)
        : _others.TryGetValue(placed, out var isOwnWords) ? (tally.Quotes, tally.OwnWords - (isOwnWords ? 1 : 0))
        : (tally.Quotes - 1, tally.OwnWords);

    private sealed class Tally
    {
        public int Quotes { get; private set; }

        public int OwnWords { get; private set; }

        public void Add(bool isQuote, bool isOwnWords) =>
            (Quotes, OwnWords) = (Quotes + (isQuote ? 1 : 0), OwnWords + (isOwnWords ? 1 : 0));
    }
}
