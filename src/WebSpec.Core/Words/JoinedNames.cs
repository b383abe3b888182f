namespace WebSpec.Core.Words;

/// <summary>A comment in which each run of words that spells one of a step's names, as "tea pot" does <c>teaPot</c>, is one word.</summary>
internal sealed class JoinedNames
{
    private const int MostWords = 5;

    private readonly Phrase _written;

    /// <summary>For each word of <see cref="Comment"/>, and for its end, the place among the words as written.</summary>
    private readonly List<int> _starts = [];

    private JoinedNames(Phrase written, Phrase step, Word[] names)
    {
        var words = new List<Word>(written.Count);
        for (int start = 0, end; start < written.Count; start = end)
        {
            var (first, name) = (written.Words[start], written.Words[start].Key);
            end = start + 1;
            foreach (var word in names)
            {
                (end, name) = EndOfSpelling(written, start, step, word) is var last && last > end ? (last, word.Key) : (end, name);
            }

            var ending = written.Words[end - 1];
            var traits = (first.Traits & ~Endings) | (ending.Traits & Endings);
            words.Add(Word.Between(name, first.Start, ending.End, traits));
            _starts.Add(start);
        }

        _starts.Add(written.Count);
        (_written, Comment) = (written, written.With(words));
    }

    public Phrase Comment { get; }

    private static WordTraits Endings =>
        WordTraits.EndsSentence | WordTraits.EndsClause | WordTraits.BeforePause | WordTraits.BeforeEllipsis;

    /// <summary>Null where the comment spells out none of the step's names.</summary>
    public static JoinedNames? In(Phrase comment, Phrase step)
    {
        foreach (var name in step.CompoundNames)
        {
            if (SpellsOut(comment, step, name))
            {
                return new JoinedNames(comment, step, step.CompoundNames);
            }
        }

        return null;
    }

    /// <summary>A step's names of several words, each once. One that the step also spells out, as a term, is not among them.</summary>
    public static Word[] CompoundsOf(Phrase step)
    {
        List<Word>? names = null;
        foreach (var word in step.Words)
        {
            if (word.Is(WordTraits.Name) && !word.Is(WordTraits.Capitalized) && !Has(names, word.Key))
            {
                (names ??= []).Add(word);
            }
        }

        return names is null ? [] : [.. names.Where(name => !SpellsOut(step, step, name))];

        static bool Has(List<Word>? words, long key) => words?.Exists(word => word.Key == key) == true;
    }

    /// <summary>The word at a place, or the longest variable that the words from there spell. Moves on to its last word.</summary>
    public static Word At(Phrase comment, ref int place, HashSet<long> variables)
    {
        const WordTraits NoPart = WordTraits.Name | WordTraits.Symbol | WordTraits.Number | WordTraits.Capitalized;
        var (word, start) = (comment.Words[place], place);
        var key = word.Key;
        for (var i = start + 1; i < Math.Min(comment.Count, start + MostWords) && !comment.AnyIs(i - 1, i + 1, NoPart); i++)
        {
            for (var letter = comment.Words[i].Start; letter < comment.Words[i].End; letter++)
            {
                key = Word.Extend(key, comment.Text[letter]);
            }

            (word, place) = variables.Contains(key) ? (Word.Between(key, word.Start, comment.Words[i].End, word.Traits), i) : (word, place);
        }

        return word;
    }

    public bool IsJoined(int word) => _starts[word + 1] > _starts[word] + 1;

    /// <summary>How many of the comment's first words stand before any that were joined.</summary>
    public int BeforeFirst(int count)
    {
        var word = 0;
        while (word < count && !IsJoined(word))
        {
            word++;
        }

        return word;
    }

    public Difference AsWritten(Difference difference) =>
        difference with { CommentStart = _starts[difference.CommentStart], CommentEnd = _starts[difference.CommentEnd] };

    public Comparison AsWritten(Comparison comparison) => comparison with
    {
        Comment = _written,
        QuoteEnd = _starts[comparison.QuoteEnd],
        Differences = [.. comparison.Differences.Select(AsWritten)],
    };

    private static bool SpellsOut(Phrase text, Phrase step, Word name)
    {
        var start = 0;
        while (start < text.Count && EndOfSpelling(text, start, step, name) <= start + 1)
        {
            start++;
        }

        return start < text.Count;
    }

    /// <summary>Where the comment's words from this one on have spelled the name, or else 0.</summary>
    private static int EndOfSpelling(Phrase comment, int start, Phrase step, Word name)
    {
        var at = name.Start;
        for (var i = start; i < comment.Count; i++)
        {
            var word = comment.Words[i];
            for (var letter = word.Start; letter < word.End; letter++, at++)
            {
                if (at == name.End || (comment.Text[letter] | ' ') != (step.Text[at] | ' '))
                {
                    return 0;
                }
            }

            if (at == name.End)
            {
                return i + 1;
            }

            if (word.Is(WordTraits.EndsSentence | WordTraits.EndsClause))
            {
                break;
            }
        }

        return 0;
    }
}
