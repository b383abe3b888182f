using System.Globalization;

namespace WebSpec.Core.Words;

/// <summary>What two texts disagree on in one difference.</summary>
internal enum Clash
{
    None,

    /// <summary>The spec has a defined term where the comment has plain words, which may be a paraphrase of it.</summary>
    Term,
    Keyword,
    Negation,
    Number,
    Name,

    /// <summary>Another party, as a server for a client, or a word's opposite.</summary>
    Opposite,
}

/// <summary>Names the disagreements that no paraphrase explains: each side has a word of one kind, and nothing else of weight.</summary>
/// <remarks>
/// It is asked about every difference of every step comment, so it goes by the words' keys and makes no list or string of them.
/// </remarks>
internal static class Clashes
{
    private const int LongestName = 4;
    private const int PlacesInRow = 8;

    private static readonly HashSet<long> Negations = Lexicon.Keys("not no non never cannot without unless");
    private static readonly HashSet<long> Conditions = Lexicon.Keys("if when");
    private static readonly string[] NumberWords = "zero one two three four five six seven eight nine ten".Split(' ');
    private static readonly string[] NegatingPrefixes = ["in", "un", "dis", "im", "il", "non"];

    /// <summary>By level, from 1.</summary>
    private static readonly Dictionary<long, int> Keywords = Places("|may optional|should recommended|must shall required");

    /// <summary>In each row, the words between two bars mean the same, and exclude the others. So do their forms with an "s".</summary>
    private static readonly Dictionary<long, int> Rivals = Places(
        "client|server|proxy proxies gateway intermediary intermediaries cache", "sender|receiver recipient", "request|response",
        "encoder|decoder", "local|remote", "inbound incoming|outbound outgoing", "public|private", "connection|stream",
        "send sent sending|receive received receiving", "accept accepted|reject rejected|ignore ignored",
        "include included|exclude excluded omit omitted", "increase increased|decrease decreased", "enable enabled|disable disabled",
        "before|after", "first|last", "and|or", "true|false|null|undefined", "odd|even", "least|most", "minimum|maximum",
        "less fewer smaller lower shorter|greater more larger higher longer", "present|absent", "uppercase|lowercase");

    public static Clash Of(Comparison comparison, Difference difference)
    {
        if (difference.CommentCount > 2 * LongestName || difference.StepCount > 2 * LongestName
            || comparison.Step.AnyIs(difference.StepStart, difference.StepEnd, WordTraits.Variable))
        {
            return Clash.None;
        }

        var old = new Half(comparison.Comment, difference.CommentStart, difference.CommentEnd);
        var today = new Half(comparison.Step, difference.StepStart, difference.StepEnd);
        if (old.Level != 0 && today.Level != 0 && old.Level != today.Level)
        {
            return Clash.Keyword;
        }

        if (old.NegationCount != today.NegationCount)
        {
            return old.ConditionCount == old.Count && today.ConditionCount == today.Count ? Clash.Negation : Clash.None;
        }

        if (old.Count == 1 && today.Count == 1 && OfWords(comparison.Comment, old.Last, comparison.Step, today.Last) is { } clash)
        {
            return clash;
        }

        return old.Count is 0 or > LongestName || today.Count is 0 or > LongestName || old.Letters == today.Letters ? Clash.None
            : old.NameCount == old.Count && today.NameCount == today.Count ? Clash.Name
            : today.TermCount == today.Count && old.NameCount == 0 ? Clash.Term
            : Clash.None;
    }

    public static bool ChangesNegation(Comparison comparison, Difference difference) =>
        new Half(comparison.Comment, difference.CommentStart, difference.CommentEnd).NegationCount
        != new Half(comparison.Step, difference.StepStart, difference.StepEnd).NegationCount;

    /// <summary>Prose has no marks, so a variable is told by its spelling: one letter, or capitals after a small first letter.</summary>
    public static bool MayBeVariable(Phrase text, Word word) => !word.Is(WordTraits.Literal | WordTraits.Quoted | WordTraits.Term)
        && !text.IsCalled(word) && char.IsLetter(text.Text[word.Start])
        && (word.Length == 1 || (word.Is(WordTraits.Name) && !word.IsProperName));

    /// <summary>Whether two words are one number, as <c>0x1</c> and <c>0x01</c> or <c>two</c> and <c>2</c> are.</summary>
    public static bool AreSameNumber(string one, string other) => ValueOf(one.AsSpan()) is { } value && value == ValueOf(other.AsSpan());

    /// <summary>Null where the two are neither numbers nor opposites.</summary>
    private static Clash? OfWords(Phrase text, Word word, Phrase otherText, Word otherWord)
    {
        var one = text.Text.AsSpan(word.Start, word.Length);
        var other = otherText.Text.AsSpan(otherWord.Start, otherWord.Length);
        if (ValueOf(one) is { } value && ValueOf(other) is { } otherValue)
        {
            return value == otherValue ? Clash.None : Clash.Number;
        }

        var areRivals = Rivals.TryGetValue(KeyOf(one), out var place) && Rivals.TryGetValue(KeyOf(other), out var rival)
            && place != rival && place / PlacesInRow == rival / PlacesInRow;
        return areRivals || Negates(one, other) || Negates(other, one) ? Clash.Opposite : null;
    }

    private static bool Negates(ReadOnlySpan<char> word, ReadOnlySpan<char> stem) =>
        word.EndsWith(stem, StringComparison.OrdinalIgnoreCase) && IndexIn(NegatingPrefixes, word.Slice(0, word.Length - stem.Length)) >= 0;

    private static int IndexIn(string[] words, ReadOnlySpan<char> word)
    {
        var index = words.Length - 1;
        while (index >= 0 && !word.Equals(words[index].AsSpan(), StringComparison.OrdinalIgnoreCase))
        {
            index--;
        }

        return index;
    }

    private static decimal? ValueOf(ReadOnlySpan<char> word) =>
        word is not [>= '0' and <= '9' or '.', ..] ? IndexIn(NumberWords, word) is >= 0 and var spelled ? spelled : null
        : word is ['0', 'x' or 'X', ..]
            ? ulong.TryParse(word.Slice(2).ToString(), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var hex)
                ? hex
                : null
        : decimal.TryParse(word.ToString(), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var plain) ? plain
        : null;

    /// <summary>By the letters alone, where a word's own key is the same for other notations of it.</summary>
    private static long KeyOf(ReadOnlySpan<char> word, long key = Word.EmptyKey)
    {
        foreach (var letter in word)
        {
            key = Word.Extend(key, char.ToLowerInvariant(letter));
        }

        return key;
    }

    private static Dictionary<long, int> Places(params string[] rows)
    {
        var places = new Dictionary<long, int>();
        for (var row = 0; row < rows.Length; row++)
        {
            var groups = rows[row].Split('|');
            for (var place = 0; place < groups.Length; place++)
            {
                foreach (var key in Lexicon.Keys(groups[place]))
                {
                    places[key] = places[Word.Extend(key, 's')] = (row * PlacesInRow) + place;
                }
            }
        }

        return places;
    }

    /// <summary>As <c>TypeError</c>, <c>"open"</c>, <c>NO_TEA</c> and the halves of <c>tea_id</c> and <c>Tea-Length</c> are.</summary>
    private static bool IsName(Phrase text, Word word)
    {
        return !word.Is(WordTraits.Number | WordTraits.Symbol) && !MayBeVariable(text, word)
            && (word.Is(WordTraits.Name | WordTraits.Literal) || IsJoined(word.Start - 1) || IsJoined(word.End)
                || (word.Is(WordTraits.Quoted) && At(word.End) is '"' or '”' or '-')
                || (word.Is(WordTraits.Capitalized)
                    && (char.IsUpper(At(word.Start + 1)) || At(word.Start - 1) == '-' || At(word.End) == '-')));

        bool IsJoined(int offset) => At(offset) == '_' && char.IsLetterOrDigit(At(offset - 1)) && char.IsLetter(At(offset + 1));

        char At(int offset) => offset >= 0 && offset < text.Text.Length ? text.Text[offset] : ' ';
    }

    /// <summary>One text's words within a difference, counted by kind.</summary>
    private readonly struct Half
    {
        public readonly int Level;
        public readonly int NegationCount;

        /// <summary>The words of weight that are neither keywords nor negations. All that follows is of those.</summary>
        public readonly int Count;
        public readonly int ConditionCount;
        public readonly int NameCount;
        public readonly int TermCount;
        public readonly long Letters = Word.EmptyKey;
        public readonly Word Last;

        public Half(Phrase phrase, int start, int end)
        {
            for (var index = start; index < end; index++)
            {
                var word = phrase.Words[index];
                if (Keywords.TryGetValue(word.Key, out var level))
                {
                    Level = level;
                }
                else if (Negations.Contains(word.Key))
                {
                    NegationCount++;
                }
                else if (Lexicon.ClassOf(word) is not (WordClass.Filler or WordClass.Grammar) && !word.Is(WordTraits.CrossReference))
                {
                    Count++;
                    ConditionCount += Conditions.Contains(word.Key) ? 1 : 0;
                    NameCount += IsName(phrase, word) ? 1 : 0;
                    TermCount += word.Is(WordTraits.Term) ? 1 : 0;
                    (Letters, Last) = (KeyOf(phrase.Text.AsSpan(word.Start, word.Length), Letters), word);
                }
            }
        }
    }
}
