using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>Whether a file's author quotes steps or puts them in their own words. A comment is judged by the others, never by itself.</summary>
internal sealed class Habits
{
    private int _quotes;
    private int _ownWords;

    public Habits(IEnumerable<StepMatch> matches)
    {
        foreach (var match in matches)
        {
            _quotes += IsQuote(match) ? 1 : 0;
            _ownWords += IsOwnWords(match) ? 1 : 0;
        }
    }

    public static bool IsQuote(StepMatch match) =>
        match.HasStepText && !match.Comment.IsRemark && match.Comparison switch
        {
            { IsExact: true } exact => exact.IsWhole || exact.SharedWeight >= 1.5,
            { Likeness: >= 0.6 } close when SpecVoice.IsFinished(match.Phrase, close.QuoteEnd) && match.Voice != Voice.Informal => true,
            { Likeness: >= 0.85 } => true,
            _ => match.Voice == Voice.Spec,
        };

    public bool AreMostlyOwnWords(StepMatch beside) => OwnWordsBeside(beside) > QuotesBeside(beside);

    public bool AreMostlyQuotes(StepMatch beside) => QuotesBeside(beside) > OwnWordsBeside(beside);

    /// <summary>So many quote, and so few do not, that any finished sentence here was once a step's.</summary>
    public bool AreAllQuotes(StepMatch beside) => QuotesBeside(beside) >= 12 && QuotesBeside(beside) >= 9 * OwnWordsBeside(beside);

    /// <summary>A formal sentence that matches nothing may be either, and counts as neither. Nor does an author's own numbered list.</summary>
    private static bool IsOwnWords(StepMatch match) =>
        match.Phrase.Count > 0 && match.Comment.Marker.HasKeyword && !IsQuote(match) && match.Voice < Voice.Formal;

    private int QuotesBeside(StepMatch match) => _quotes - (IsQuote(match) ? 1 : 0);

    private int OwnWordsBeside(StepMatch match) => _ownWords - (IsOwnWords(match) ? 1 : 0);
}
