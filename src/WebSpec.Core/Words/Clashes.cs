using System.Globalization;
using WebSpec.Core.Sources;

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
internal static class Clashes
{
    private const int LongestName = 4;

    private static readonly HashSet<long> Negations = Lexicon.Keys("not no non never cannot without unless");
    private static readonly HashSet<long> Conditions = Lexicon.Keys("if when");
    private static readonly string[] NumberWords = "zero one two three four five six seven eight nine ten".Split(' ');
    private static readonly string[] NegatingPrefixes = ["in", "un", "dis", "im", "il", "non"];

    /// <summary>In each row, the words between two bars mean the same, and exclude the others.</summary>
    private static readonly string[][] Rivals =
    [
        .. new[]
        {
            "client|server|proxy proxies gateway intermediary intermediaries cache", "sender|receiver recipient", "request|response",
            "encoder|decoder", "local|remote", "inbound incoming|outbound outgoing", "public|private", "connection|stream",
            "send sent sending|receive received receiving", "accept accepted|reject rejected|ignore ignored",
            "include included|exclude excluded omit omitted", "increase increased|decrease decreased", "enable enabled|disable disabled",
            "before|after", "first|last", "and|or", "true|false|null|undefined", "odd|even", "least|most", "minimum|maximum",
            "less fewer smaller lower shorter|greater more larger higher longer", "present|absent", "uppercase|lowercase",
        }.Select(row => row.Split('|').Select(words => $" {words} ").ToArray()),
    ];

    public static Clash Of(Comparison comparison, Difference difference)
    {
        if (difference.CommentCount > 2 * LongestName || difference.StepCount > 2 * LongestName
            || comparison.Step.AnyIs(difference.StepStart, difference.StepEnd, WordTraits.Variable))
        {
            return Clash.None;
        }

        var old = new Half(comparison.Comment, difference.CommentStart, difference.CommentEnd);
        var today = new Half(comparison.Step, difference.StepStart, difference.StepEnd);
        if (old.Level != RequirementLevel.None && today.Level != RequirementLevel.None && old.Level != today.Level)
        {
            return Clash.Keyword;
        }

        if (old.NegationCount != today.NegationCount)
        {
            return old.Rest.Concat(today.Rest).All(word => Conditions.Contains(word.Key)) ? Clash.Negation : Clash.None;
        }

        if (old.Rest is [var one] && today.Rest is [var other] && OfWords(old.TextOf(one), today.TextOf(other)) is { } clash)
        {
            return clash;
        }

        return old.Rest.Count is 0 or > LongestName || today.Rest.Count is 0 or > LongestName || old.Letters == today.Letters ? Clash.None
            : old.Rest.TrueForAll(old.IsName) && today.Rest.TrueForAll(today.IsName) ? Clash.Name
            : today.Rest.TrueForAll(word => word.Is(WordTraits.Term)) && !old.Rest.Exists(old.IsName) ? Clash.Term
            : Clash.None;
    }

    /// <summary>Prose has no marks, so a variable is told by its spelling: one letter, or capitals after a small first letter.</summary>
    public static bool MayBeVariable(Phrase text, Word word) => !word.Is(WordTraits.Literal | WordTraits.Quoted | WordTraits.Term)
        && !text.IsCalled(word) && char.IsLetter(text.Text[word.Start]) && (word.Length == 1 || (word.Is(WordTraits.Name) && !word.IsProperName));

    /// <summary>Whether two words are one number, as <c>0x1</c> and <c>0x01</c> or <c>two</c> and <c>2</c> are.</summary>
    public static bool AreSameNumber(string one, string other) => ValueOf(one) is { } value && value == ValueOf(other);

    /// <summary>Null where the two are neither numbers nor opposites.</summary>
    private static Clash? OfWords(string one, string other)
    {
        if (ValueOf(one) is { } value && ValueOf(other) is { } otherValue)
        {
            return value == otherValue ? Clash.None : Clash.Number;
        }

        return Array.Exists(NegatingPrefixes, prefix => prefix + one == other || prefix + other == one)
            || Array.Exists(Rivals, row => PlaceIn(row, one) is >= 0 and var place && PlaceIn(row, other) is >= 0 and var rival
                && place != rival)
            ? Clash.Opposite
            : null;
    }

    private static int PlaceIn(string[] row, string word) => Array.FindIndex(row, words => words.Contains($" {word} ")
        || (word[word.Length - 1] == 's' && words.Contains($" {word.Substring(0, word.Length - 1)} ")));

    private static decimal? ValueOf(string word) =>
        Array.IndexOf(NumberWords, word) is >= 0 and var spelled ? spelled
        : word.StartsWith("0x", StringComparison.Ordinal)
            ? ulong.TryParse(word.Substring(2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var hex) ? hex : null
        : decimal.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var plain) ? plain
        : null;

    /// <summary>One text's words within a difference, sorted by kind.</summary>
    private sealed class Half
    {
        private readonly Phrase _phrase;

        public Half(Phrase phrase, int start, int end)
        {
            _phrase = phrase;
            for (var index = start; index < end; index++)
            {
                var word = phrase.Words[index];
                var level = RequirementKeywords.LevelAt(TextOf(word).ToUpperInvariant().AsSpan(), 0);
                if (level != RequirementLevel.None)
                {
                    Level = level;
                }
                else if (Negations.Contains(word.Key))
                {
                    NegationCount++;
                }
                else if (Lexicon.ClassOf(word) is not (WordClass.Filler or WordClass.Grammar) && !word.Is(WordTraits.CrossReference))
                {
                    Rest.Add(word);
                }
            }
        }

        public RequirementLevel Level { get; }

        public int NegationCount { get; }

        public List<Word> Rest { get; } = [];

        public string Letters => string.Concat(Rest.Select(TextOf));

        public string TextOf(Word word) => _phrase.Text.Substring(word.Start, word.Length).ToLowerInvariant();

        /// <summary>As <c>TypeError</c>, <c>"open"</c>, <c>NO_TEA</c> and the halves of <c>tea_id</c> and <c>Tea-Length</c> are.</summary>
        public bool IsName(Word word) => !word.Is(WordTraits.Number | WordTraits.Symbol) && !MayBeVariable(_phrase, word)
            && (word.Is(WordTraits.Name | WordTraits.Literal) || IsJoined(word.Start - 1) || IsJoined(word.End)
                || (word.Is(WordTraits.Quoted) && At(word.End) is '"' or '”' or '-')
                || (word.Is(WordTraits.Capitalized)
                    && (char.IsUpper(At(word.Start + 1)) || At(word.Start - 1) == '-' || At(word.End) == '-')));

        private bool IsJoined(int offset) => At(offset) == '_' && char.IsLetterOrDigit(At(offset - 1)) && char.IsLetter(At(offset + 1));

        private char At(int offset) => offset >= 0 && offset < _phrase.Text.Length ? _phrase.Text[offset] : ' ';
    }
}
