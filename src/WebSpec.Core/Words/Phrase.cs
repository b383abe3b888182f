using System.Text;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Words;

/// <summary>A text and its words.</summary>
internal sealed class Phrase
{
    private Phrase(string text, Word[] words, int leadCount)
    {
        Text = text;
        Words = words;
        LeadCount = leadCount;
        HasEllipsis = AnyIs(1, words.Length, WordTraits.AfterEllipsis);
    }

    public string Text { get; }

    public Word[] Words { get; }

    public int Count => Words.Length;

    /// <summary>How many of the words are in the first paragraph.</summary>
    public int LeadCount { get; }

    /// <summary>Words are left out in the middle.</summary>
    public bool HasEllipsis { get; }

    /// <summary>It begins with a quotation mark or an ellipsis, so it may quote from the middle of a step.</summary>
    public bool IsExcerpt => Text.Length > 0
        && (Text[Text[0] == '(' && Text.Length > 1 ? 1 : 0] is '"' or '“' or '…'
            || (Count > 0 && Words[0].Is(WordTraits.AfterEllipsis)));

    /// <inheritdoc cref="JoinedNames.CompoundsOf"/>
    public Word[] CompoundNames => field ??= JoinedNames.CompoundsOf(this);

    /// <summary>The weight of the first 0, 1, 2 ... words.</summary>
    public float[] RunningWeights => field ??= SumWeights();

    /// <summary>The variable of <c>Let x be</c>.</summary>
    public long? Declared => Count > 2 && Words[0].Key == Lexicon.Let ? Words[1].Key : null;

    public static Phrase Of(string text)
    {
        var words = WordScanner.Scan(text);
        return new Phrase(text, words, words.Length);
    }

    public static Phrase Of(Step step)
    {
        var words = WordScanner.Scan(step.Text);
        var (mark, leadCount) = (0, 0);
        for (var i = 0; i < words.Length; i++)
        {
            while (mark < step.Marks.Count && step.Marks[mark].Start + step.Marks[mark].Length <= words[i].Start)
            {
                mark++;
            }

            if (mark < step.Marks.Count && step.Marks[mark].Start <= words[i].Start)
            {
                Add(i, step.Marks[mark].Kind switch
                {
                    MarkKind.Variable => WordTraits.Variable,
                    MarkKind.Literal => WordTraits.Literal,
                    _ => WordTraits.Term,
                });
            }

            leadCount += words[i].Start < step.LeadLength ? 1 : 0;
        }

        if (leadCount > 0)
        {
            Add(leadCount - 1, WordTraits.EndsSentence);
            Add(words.Length - 1, WordTraits.EndsSentence);
        }

        return new Phrase(step.Text, words, leadCount);

        void Add(int index, WordTraits trait) => words[index] = words[index] with { Traits = words[index].Traits | trait };
    }

    /// <summary>Several steps, or several comments, read as one sentence: a condition and what follows from it.</summary>
    public static Phrase Joining(IReadOnlyList<Phrase> parts)
    {
        var (words, texts) = (new Word[parts.Sum(static part => part.Count)], new string[parts.Count + 1]);
        for (int i = 0, count = 0, offset = 0; i < parts.Count; offset += parts[i++].Text.Length + 1)
        {
            texts[i] = parts[i].Text;
            foreach (var word in parts[i].Words)
            {
                words[count++] = word with { Start = word.Start + offset, Traits = word.Traits & ~WordTraits.EndsSentence };
            }
        }

        return new Phrase(string.Join(" ", texts), words, words.Length);
    }

    /// <summary>The phrase without its first words, all as one paragraph.</summary>
    public Phrase From(int start) => new(Text, Words.AsSpan(start).ToArray(), Count - start);

    /// <summary>The first paragraph alone.</summary>
    public Phrase Lead() => LeadCount == Count ? this
        : new(Text.Substring(0, Words[LeadCount].Start).TrimEnd(), Words.AsSpan(0, LeadCount).ToArray(), LeadCount);

    /// <summary>The same text, read as other words.</summary>
    public Phrase With(List<Word> words) =>
        new(Text, [.. words], LeadCount == Count ? words.Count : words.Count(word => word.Start < Words[LeadCount].Start));

    /// <summary>The phrase with each paragraph put otherwise. A word that the spec marks keeps its mark.</summary>
    public Phrase Reworded(Func<string, string> reword)
    {
        const WordTraits Marks = WordTraits.Variable | WordTraits.Literal | WordTraits.Term;
        var leadLength = LeadCount < Count ? Words[LeadCount].Start : Text.Length;
        var lead = reword(Text.Substring(0, leadLength));
        var text = leadLength < Text.Length ? lead + reword(Text.Substring(leadLength)) : lead;
        if (text == Text)
        {
            return this;
        }

        var words = WordScanner.Scan(text);
        var leadCount = words.Count(word => word.Start < lead.Length);
        for (var i = 0; i < words.Length; i++)
        {
            var (word, ending) = (words[i], i + 1 == words.Length ? Count : i + 1 == leadCount ? LeadCount : 0);
            var traits = (Array.Find(Words, old => old.Key == word.Key).Traits & Marks)
                | (ending > 0 ? Words[ending - 1].Traits & WordTraits.EndsSentence : 0);
            words[i] = word with { Traits = word.Traits | traits };
        }

        return new Phrase(text, words, leadCount);
    }

    /// <summary>The text from the first of these words through the last.</summary>
    public string TextOf(int start, int end) =>
        start >= end ? "" : Text.Substring(Words[start].Start, Words[end - 1].End - Words[start].Start);

    public string LowerCaseOf(Word word) => Text.Substring(word.Start, word.Length).ToLowerInvariant();

    /// <summary>These words in lower case, with nothing between them.</summary>
    public string LettersOf(int start, int end)
    {
        var letters = new StringBuilder();
        for (var i = start; i < end; i++)
        {
            letters.Append(Text, Words[i].Start, Words[i].End - Words[i].Start);
        }

        return letters.ToString().ToLowerInvariant();
    }

    /// <summary>The length of <see cref="LettersOf"/>.</summary>
    public int LengthOf(int start, int end)
    {
        var length = 0;
        for (var i = start; i < end; i++)
        {
            length += Words[i].End - Words[i].Start;
        }

        return length;
    }

    public float WeightOfFirst(int count) => RunningWeights[count];

    /// <summary>Those of some words that do more than hold the sentence together.</summary>
    public IEnumerable<Word> Telling(int start, int end) =>
        Words.Skip(start).Take(end - start).Where(word => Lexicon.ClassOf(word) is not (WordClass.Filler or WordClass.Grammar));

    /// <summary>The names of the operations that some words call. Some authors set a space before the bracket.</summary>
    public IEnumerable<Word> Calls(int start, int end) =>
        Telling(start, end).Where(word => (word.Is(WordTraits.Capitalized) && IsCalled(word))
            || (word.IsProperName && string.CompareOrdinal(Text, word.End, " (", 0, 2) == 0));

    /// <summary>Whether a comment declares a step's variable, which it may spell out in words.</summary>
    public bool DeclaresAs(Phrase step) => Declared is { } variable && step.Declared is { } other
        && (variable == other || Enumerable.Range(3, Math.Min(Count - 3, 3)).Any(end => LettersOf(1, end) == step.LettersOf(1, 2)));

    public bool IsCalled(Word word) => word.End < Text.Length && Text[word.End] == '(';

    public bool HasWordsOf(Phrase other) => this == other || (Count == other.Count && CountSameStart(other) == Count);

    /// <summary>How many words the two begin with alike.</summary>
    public int CountSameStart(Phrase other)
    {
        var same = 0;
        while (same < Count && same < other.Count && Words[same].Key == other.Words[same].Key)
        {
            same++;
        }

        return same;
    }

    public bool Has(long key)
    {
        var word = 0;
        while (word < Words.Length && Words[word].Key != key)
        {
            word++;
        }

        return word < Words.Length;
    }

    public bool AnyIs(int start, int end, WordTraits traits)
    {
        while (start < end && !Words[start].Is(traits))
        {
            start++;
        }

        return start < end;
    }

    public bool AllAre(int start, int end, WordTraits traits)
    {
        while (start < end && Words[start].Is(traits))
        {
            start++;
        }

        return start == end;
    }

    /// <summary>Whether the words are an aside from its opening bracket to its closing one.</summary>
    public bool IsWholeAside(int start, int end) => (start == 0 || !Words[start - 1].Is(WordTraits.InAside))
        && AllAre(start, end, WordTraits.InAside) && (end == Count || !Words[end].Is(WordTraits.InAside));

    /// <summary>How many words the first sentence has, or the quotation that it opens with.</summary>
    public int OpeningCount()
    {
        var count = FirstSentenceCount();
        var close = Text.Length > 0 && Text[0] is '"' or '“' ? Text.IndexOfAny(['"', '”'], 1) : -1;
        if (close < 0 || char.IsWhiteSpace(Text[close - 1]))
        {
            return count;
        }

        while (count > 1 && Words[count - 1].Start > close)
        {
            count--;
        }

        return count;
    }

    /// <summary>How many words of the first sentence are on the first line, which is where an author's own label ends.</summary>
    public int LabelCount()
    {
        var (count, lineEnd) = (FirstSentenceCount(), Text.IndexOf('\n'));
        while (lineEnd >= 0 && count > 0 && Words[count - 1].Start > lineEnd)
        {
            count--;
        }

        return count;
    }

    /// <summary>Whether its first word is "if".</summary>
    public bool IsCondition => Count > 0 && Words[0].Key == Lexicon.If;

    /// <summary>How many words the first sentence has. A label such as <c>Assert:</c> is not one.</summary>
    public int FirstSentenceCount()
    {
        for (var i = 0; i < Count; i++)
        {
            if (Words[i].Is(WordTraits.EndsSentence))
            {
                return i + 1;
            }
        }

        return Count;
    }

    private float[] SumWeights()
    {
        var sums = new float[Count + 1];
        for (var i = 0; i < Count; i++)
        {
            sums[i + 1] = sums[i] + (float)Lexicon.WeightOf(Words[i]);
        }

        return sums;
    }
}
