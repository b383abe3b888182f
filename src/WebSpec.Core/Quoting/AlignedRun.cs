using WebSpec.Core.Quotes;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>A run of a comment's words set against a sentence, without what a quote may leave out or add.</summary>
internal sealed class AlignedRun
{
    private const WordTraits Pauses = WordTraits.EndsSentence | WordTraits.EndsClause | WordTraits.BeforePause | WordTraits.BeforeEllipsis;

    private readonly Phrase _comment;
    private readonly Phrase _spec;
    private readonly List<Word> _written = [];
    private readonly List<Word> _expected = [];
    private readonly List<Difference> _differences = [];

    /// <param name="comment">One sentence of a comment.</param>
    /// <param name="free">The words of it that no other run has taken.</param>
    /// <param name="sentence">The spec's.</param>
    /// <param name="pairing">Not empty.</param>
    /// <param name="takesRest">Sets all that follows the last pair in the one against all that does in the other.</param>
    public AlignedRun(Phrase comment, TextRange free, SpecSentence sentence, WordPairing pairing, bool takesRest = false)
    {
        (_comment, _spec, Sentence, Pairing) = (comment, sentence.Phrase, sentence, pairing);
        var (first, firstOfSpec) = (pairing.InComment[0], pairing.InSentence[0]);
        var (last, lastOfSpec) = (pairing.InComment[pairing.Count - 1] + 1, pairing.InSentence[pairing.Count - 1] + 1);
        var (before, after) = (Edge(first, firstOfSpec, free.Start, -1), Edge(last, lastOfSpec, free.End, 1));
        after = takesRest ? new TextRange(free.End, _spec.Count) : after;
        (InComment, InSentence) = (new TextRange(before.Start, after.Start), new TextRange(before.End, after.End));

        var (i, j) = (InComment.Start, InSentence.Start);
        for (var pair = 0; pair < pairing.Count; pair++)
        {
            AddGap(i, pairing.InComment[pair], j, pairing.InSentence[pair]);
            (i, j) = (pairing.InComment[pair], pairing.InSentence[pair]);
            Telling += RunAligner.IsTelling(_spec.Words[j]) ? 1 : 0;
            _written.Add(comment.Words[i++]);
            _expected.Add(_spec.Words[j++]);
        }

        AddGap(i, InComment.End, j, InSentence.End);
        var likeness = Likeness.Of(Paired, _written.Count + _expected.Count);
        Comparison =
            new Comparison(comment.With(_written), _spec.With(_expected), _written.Count, 0, _expected.Count, _differences, likeness)
            {
                SharedWeight = Paired,
            };
    }

    public SpecSentence Sentence { get; }

    public WordPairing Pairing { get; }

    /// <summary>Positions of words.</summary>
    public TextRange InComment { get; }

    /// <summary>Positions of words.</summary>
    public TextRange InSentence { get; }

    public Comparison Comparison { get; }

    public int Paired => Pairing.Count;

    /// <summary>How many of the paired words do more than hold the sentence together.</summary>
    public int Telling { get; }

    public bool BeginsSentence => IsOnlyAsides(_spec, 0, InSentence.Start);

    public bool EndsSentence => IsOnlyAsides(_spec, InSentence.End, _spec.Count);

    /// <summary>It is all of the spec's sentence, and all of the comment's.</summary>
    public bool IsWhole => BeginsSentence && EndsSentence && InComment.Start == 0 && IsOnlyAsides(_comment, InComment.End, _comment.Count);

    public bool IsInQuotationMarks => _comment.Words[InComment.Start].Start is > 0 and var start && _comment.Text[start - 1] is '"' or '“';

    /// <summary>The author adds no subject or condition of their own, which would make it another statement.</summary>
    public bool StandsAlone => (BeginsSentence || InComment.Start == 0 || IsInQuotationMarks || IsSetOff(InComment.Start))
        && (InComment.End == _comment.Count || IsSetOff(InComment.End) || (EndsSentence && _comment.Words[InComment.End - 1].Is(Pauses)));

    /// <summary>The run is at least half of the comment's sentence.</summary>
    public bool IsMostOfComment => 2 * InComment.Length >= _comment.Count;

    public bool IsMostOfSentence => 2 * InSentence.Length >= _spec.Count;

    /// <summary>Where the run stands in the text of the comment's sentence.</summary>
    public TextRange Characters => new(_comment.Words[InComment.Start].Start, _comment.Words[InComment.End - 1].End);

    public TextRange CharactersOfSentence => new(_spec.Words[InSentence.Start].Start, _spec.Words[InSentence.End - 1].End);

    private static bool IsOnlyAsides(Phrase text, int start, int end) => text.AllAre(start, end, WordTraits.InAside);

    /// <summary>Whether more than a comma stands before a word of the comment.</summary>
    private bool IsSetOff(int word) => _comment.Words[word - 1] is var before && before.Is(Pauses & ~WordTraits.EndsClause)
        || _comment.Text[_comment.Words[word - 1].End] == ';';

    /// <summary>
    /// How far the run goes past its first or last pair, in the comment and in the sentence. A few unpaired words belong to it where
    /// both texts then pause, or where they are two keywords.
    /// </summary>
    private TextRange Edge(int inComment, int inSentence, int limit, int direction)
    {
        var (own, other) = (Reach(_comment, inComment, limit), Reach(_spec, inSentence, direction < 0 ? 0 : _spec.Count));
        if (own == inComment || other == inSentence || Math.Abs(own - inComment) > LongestEdge)
        {
            return new TextRange(inComment, inSentence);
        }

        other = Math.Abs(other - inSentence) <= LongestEdge ? other
            : HasKeyword(_comment, inComment, own) && HasKeyword(_spec, inSentence, inSentence + own - inComment)
                ? inSentence + own - inComment
            : inSentence;
        return new TextRange(other == inSentence ? inComment : own, other);

        int Reach(Phrase text, int at, int end)
        {
            while (at != end && !text.Words[at - 1].Is(Pauses))
            {
                at += direction;
            }

            return at;
        }

        static bool HasKeyword(Phrase text, int from, int to) =>
            RequirementKeywords.AreIn(text.TextOf(Math.Min(from, to), Math.Max(from, to)).AsSpan());
    }

    /// <summary>Adds the unpaired words between two pairs, but for dashes, whole asides and what an ellipsis stands for.</summary>
    private void AddGap(int start, int end, int specStart, int specEnd)
    {
        if (start == end && specStart == specEnd)
        {
            return;
        }

        // Two short asides in one place are compared, as the values of a constant are given.
        var keepsAsides = end - start == 1 && specEnd - specStart == 1;
        var skips = _comment.AnyIs(Math.Max(start - 1, InComment.Start), end, WordTraits.BeforeEllipsis);
        var (written, expected) = (Kept(_comment, start, end, keepsAsides), skips ? [] : Kept(_spec, specStart, specEnd, keepsAsides));
        var difference = new Difference(_written.Count, _written.Count + written.Count, _expected.Count, _expected.Count + expected.Count);
        _written.AddRange(written);
        _expected.AddRange(expected);
        var (letters, specLetters) = (LettersOf(_comment, written), LettersOf(_spec, expected));
        if (letters != specLetters && !Clashes.AreSameNumber(letters, specLetters))
        {
            _differences.Add(difference);
        }
    }

    private static string LettersOf(Phrase text, List<Word> words) =>
        string.Concat(words.Select(word => text.Text.Substring(word.Start, word.Length))).ToLowerInvariant();

    private static List<Word> Kept(Phrase text, int start, int end, bool keepsAsides)
    {
        // An aside that goes on outside the gap has paired words, so it is being quoted.
        var (from, to) = (start, end);
        while (from < end && from > 0 && text.AllAre(from - 1, from + 1, WordTraits.InAside) && !Opens(text, from))
        {
            from++;
        }

        while (to > from && to < text.Count && text.AllAre(to - 1, to + 1, WordTraits.InAside) && !Opens(text, to))
        {
            to--;
        }

        return [.. Enumerable.Range(start, end - start)
            .Where(at =>
                text.Words[at].Key != Lexicon.Dash && (keepsAsides || at < from || at >= to || !text.Words[at].Is(WordTraits.InAside)))
            .Select(at => text.Words[at])];
    }

    private static bool Opens(Phrase text, int word) => text.Words[word].Start > 1 && text.Text[text.Words[word].Start - 1] is '(' or '['
        && text.Text.IndexOfAny([')', ']'], text.Words[word - 1].End, text.Words[word].Start - text.Words[word - 1].End) >= 0;
}
