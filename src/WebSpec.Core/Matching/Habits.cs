using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>
/// Whether a file's author quotes steps or puts them in their own words. A comment is judged by the others, never by itself.
/// </summary>
internal sealed class Habits
{
    private readonly Tally _file = new();

    /// <summary>
    /// An author may quote after <c>3.</c> and comment after <c>Step 3:</c>, so each kind of marker is also counted apart.
    /// </summary>
    private readonly Tally _bare = new();
    private readonly Tally _withKeyword = new();

    public Habits(IEnumerable<StepMatch> matches)
    {
        // A fix writes the missing steps as quotes, which say nothing of the author.
        foreach (var match in matches.Where(match => !match.Comment.IsTodo))
        {
            _file.Add(match);
            StyleOf(match).Add(match);
        }
    }

    private static bool IsQuote(StepMatch match) =>
        match.HasStepText && !match.Comment.IsRemark && match.Comparison switch
        {
            { IsExact: true } exact => exact.IsWhole || exact.SharedWeight >= 1.5,
            { Likeness: >= 0.6 } close when SpecVoice.IsFinished(match.Phrase, close.QuoteEnd) && match.Voice != Voice.Informal => true,
            { Likeness: >= 0.85 } => true,
            _ => match.Voice == Voice.Spec,
        };

    /// <summary>
    /// A formal sentence that matches nothing may be either, and counts as neither. Nor does an author's own numbered list.
    /// </summary>
    private static bool IsOwnWords(StepMatch match) =>
        match.Phrase.Count > 0 && match.Comment.Marker.HasKeyword && !IsQuote(match) && match.Voice < Voice.Formal;

    public bool AreMostlyOwnWords(StepMatch beside) =>
        _file.Beside(beside) is var (quotes, ownWords)
            && (ownWords > quotes || (StyleOf(beside).Beside(beside) is var (q, o) && o > q && o >= 3));

    public bool AreMostlyQuotes(StepMatch beside) =>
        _file.Beside(beside) is var (quotes, ownWords) && quotes > ownWords && !AreMostlyOwnWords(beside);

    /// <summary>So many quote, and so few do not, that any sentence here was once a step's.</summary>
    public bool AreAllQuotes(StepMatch beside) =>
        StyleOf(beside).Beside(beside) is var (quotes, ownWords) && quotes >= 12 && quotes >= 9 * ownWords;

    private Tally StyleOf(StepMatch match) => match.Comment.Marker.HasKeyword ? _withKeyword : _bare;

    private sealed class Tally
    {
        private readonly HashSet<StepMatch> _quotes = [];
        private readonly HashSet<StepMatch> _ownWords = [];

        public void Add(StepMatch match) => _ = IsQuote(match) ? _quotes.Add(match) : IsOwnWords(match) && _ownWords.Add(match);

        public (int Quotes, int OwnWords) Beside(StepMatch match) =>
            (_quotes.Count - (_quotes.Contains(match) ? 1 : 0), _ownWords.Count - (_ownWords.Contains(match) ? 1 : 0));
    }
}
