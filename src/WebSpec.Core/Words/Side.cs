namespace WebSpec.Core.Words;

/// <summary>One text's words within a difference.</summary>
internal sealed class Side(Phrase phrase, List<int> indexes)
{
    private static readonly long From = Word.KeyOf("from");
    private static readonly long Type = Word.KeyOf("type");
    private static readonly long Empty = Word.KeyOf("empty");
    private static readonly long StringType = Word.KeyOf("string");

    public Phrase Phrase { get; } = phrase;

    /// <summary>A capital within a sentence makes a type of a word that would otherwise say little, as in "an Object".</summary>
    public bool HasType =>
        indexes.Any(i => i > 0 && Phrase.Words[i].Is(WordTraits.Capitalized) && !Phrase.Words[i - 1].Is(WordTraits.EndsSentence));

    private bool HasGrammar => indexes.Any(i => Lexicon.ClassOf(Phrase.Words[i]) == WordClass.Grammar);

    private bool HasFrom => indexes.Any(i => Phrase.Words[i].Key == From);

    public static Side Of(Phrase phrase, int start, int end) => new(phrase, [.. Enumerable.Range(start, end - start)]);

    public void Drop(int start, int end) => indexes.RemoveAll(i => i >= start && i < end);

    /// <summary>Any word has weight as an argument.</summary>
    public bool IsWeighty(Word word) =>
        DriftJudge.IsWeighty(word) || (!word.Is(WordTraits.InAside) && Notation.OpenBrackets(Phrase.Text, word.Start) > 0);

    /// <summary>Whether one says "from" where the other has another preposition.</summary>
    public bool TurnsRound(Side other) => HasFrom != other.HasFrom && HasGrammar && other.HasGrammar;

    /// <summary>The words that carry meaning, with "less than or equal to" as one symbol.</summary>
    public List<Word> Core()
    {
        var core = new List<Word>();
        foreach (var i in indexes)
        {
            var word = Phrase.Words[i];
            if (word.Key == Lexicon.Or && core.Count > 0 && i + 1 < Phrase.Count
                && Lexicon.OrEqual(core[core.Count - 1], Phrase.Words[i + 1]) is { } symbol)
            {
                core[core.Count - 1] = word with { Key = symbol };
            }
            else if (word.Key == StringType && core.Count > 0 && core[core.Count - 1].Key == Empty)
            {
                core[core.Count - 1] = word with { Key = Word.KeyOf(Lexicon.EmptyStringText), Traits = WordTraits.Quoted };
            }
            else if (Lexicon.ClassOf(word) is not (WordClass.Filler or WordClass.Grammar) && !word.Is(WordTraits.CrossReference)
                && !(word.Key == Type && Phrase.IsCalled(word)))
            {
                core.Add(word);
            }
        }

        return core;
    }
}
