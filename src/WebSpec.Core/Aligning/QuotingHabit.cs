using WebSpec.Core.Placing;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>
/// Whether a file's author quotes steps or puts them in their own words. A comment is judged by the others, never by itself.
/// </summary>
internal sealed class QuotingHabit
{
    private static readonly HashSet<long> Articles = Lexicon.Keys("a an the then");

    /// <summary>The comments that were counted and are no quotes, the few in most files; and whether they are own words.</summary>
    private readonly Dictionary<PlacedComment, bool> _others = [];
    private readonly Tally _file = new();

    /// <summary>
    /// An author may quote after <c>3.</c> and comment after <c>Step 3:</c>, so each kind of marker is also counted apart.
    /// </summary>
    private readonly Tally _bare = new();
    private readonly Tally _withKeyword = new();

    /// <summary>How many more of the whole quotes lack their step's full stop than have it.</summary>
    private readonly int _withoutStop;

    private readonly int _withoutArticles;
    private readonly int _thinnedOut;
    private readonly int _copies;

    /// <summary>How many have no word that their step lacks, and lack the end of its sentence.</summary>
    private readonly int _cutShort;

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
            if (alignment.Chosen?.Words is { IsExact: true, IsWhole: true } words
                && words.Step.Text.EndsWith(".", StringComparison.Ordinal))
            {
                _withoutStop += SpecVoice.IsFinished(words.Comment, words.QuoteEnd) ? -1 : 1;
            }

            _withoutArticles += alignment.Chosen?.Words is { } retold && IsLoose(retold) && LacksArticle(retold) ? 1 : 0;
            _thinnedOut += alignment.Chosen?.Words is { } thin && IsThinnedOut(thin) ? 1 : 0;
            _loose += alignment.Chosen?.Words is { } other && IsLoose(other) && !Renames.ExplainAll(other) ? 1 : 0;
            _finished += alignment.Chosen?.Words is { IsExact: false } drifted && !IsLoose(drifted) ? 1 : 0;
            _cutShort += alignment.Chosen?.Words is { } cut && IsCutShort(cut) ? 1 : 0;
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

    /// <summary>The author leaves the full stops off, so the lack of one does not make a text a label.</summary>
    public bool OmitsStops => _withoutStop > 1 && !Retells;

    /// <summary>The author drops articles, and so other words too. What a comment lacks is then no sign of a change.</summary>
    private bool Abbreviates => _withoutArticles > 1;

    /// <summary>So many comments lack words here and there that the spec cannot have put them all in.</summary>
    private bool ThinsOut => _thinnedOut > 1 && _thinnedOut * CopiesPerThinnedOut >= _copies;

    /// <summary>So many comments stop before their steps do that the spec cannot have lengthened them all.</summary>
    public bool CutsShort => _cutShort > 1 && _cutShort * CopiesPerCutShort >= _copies;

    /// <summary>The author takes such liberties more often than copying a step, and so puts in other words too.</summary>
    public bool Retells => (Abbreviates && _withoutArticles >= _copies) || (_loose >= LeastOwnWordsOfStyle && _loose > _copies + _finished);

    /// <summary>Whether a comment differs from its step, and has no full stop.</summary>
    public static bool IsLoose(Comparison words) => !words.IsExact && !SpecVoice.IsFinished(words.Comment, words.QuoteEnd);

    /// <summary>Whether a comment has no word that its step lacks, and is as short as this author makes them.</summary>
    public bool IsShortened(Comparison words) => (ThinsOut && IsThinnedOut(words)) || (Abbreviates && IsLoose(words) && words.AddsNothing);

    public Voice VoiceOf(PlacedComment placed) => OmitsStops ? placed.VoiceIfFinished : placed.Voice;

    /// <summary>A quote that runs to the end of its step is the same with or without a full stop.</summary>
    public Voice VoiceOf(PlacedComment placed, Comparison words) =>
        words.IsWhole && (words.QuoteEnd == words.Comment.Count || words.Comment.Words[words.QuoteEnd - 1].Is(WordTraits.BeforePause))
            ? placed.VoiceIfFinished
            : VoiceOf(placed);

    public bool IsRetold(PlacedComment placed) =>
        Retells && placed.Phrase.Count > 0 && !SpecVoice.IsFinished(placed.Phrase, placed.Phrase.FirstSentenceCount());

    public bool AreMostlyOwnWords(PlacedComment beside) => IsRetold(beside)
        || (Beside(_file, beside) is var (quotes, ownWords)
            && (ownWords > quotes || (Beside(StyleOf(beside), beside) is var (q, o) && o > q && o >= LeastOwnWordsOfStyle)));

    public bool AreMostlyQuotes(PlacedComment beside) =>
        Beside(_file, beside) is var (quotes, ownWords) && quotes > ownWords && !AreMostlyOwnWords(beside);

    /// <summary>Whether another comment quotes after the same kind of marker.</summary>
    public bool QuotesInStyleOf(PlacedComment placed) => Beside(StyleOf(placed), placed).Quotes > 0;

    /// <summary>So many quote, and so few do not, that any sentence here was once a step's.</summary>
    public bool AreAllQuotes(PlacedComment beside) => !IsRetold(beside)
        && Beside(StyleOf(beside), beside) is var (quotes, ownWords) && quotes >= LeastQuotesOfHabit
        && quotes >= QuotesPerOwnWords * ownWords;

    /// <summary>It lacks words in several places, an article among them, and has none of its own.</summary>
    private static bool IsThinnedOut(Comparison words) => words.Differences.Count > 1 && words.AddsNothing
        && words.Differences.Any(one => one.StepCount > 0 && Articles.Contains(words.Step.Words[one.StepStart].Key));

    private static bool IsCutShort(Comparison words) => words is { IsWhole: true, Differences: [.., var last] }
        && last is { CommentCount: 0, StepCount: > 1 } && last.StepEnd == words.StepEnd;

    private static bool LacksArticle(Comparison words) =>
        words.Differences.Any(one => one is { CommentCount: 0, StepCount: > 0 and <= 2 }
            && Enumerable.Range(one.StepStart, one.StepCount).All(word => Articles.Contains(words.Step.Words[word].Key)));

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
