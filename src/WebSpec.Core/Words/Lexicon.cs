namespace WebSpec.Core.Words;

internal enum WordClass
{
    Content,

    /// <summary>Comes and goes with an editor's taste.</summary>
    Filler,

    /// <summary>Holds a sentence together. Weak evidence that two texts are the same step.</summary>
    Grammar,

    /// <summary>As common as grammar, but it says what kind of step this is.</summary>
    Action,
    Negation,

    /// <summary>Adding, dropping or changing it changes what the step does.</summary>
    Decisive,
}

/// <summary>What is known of English as specs write it.</summary>
internal static class Lexicon
{
    public const string EmptyStringText = "''";

    public static readonly long Dash = Word.KeyOf("-");
    public static readonly long If = Word.KeyOf("if");
    public static readonly long Then = Word.KeyOf("then");
    public static readonly long And = Word.KeyOf("and");
    public static readonly long Or = Word.KeyOf("or");
    public static readonly long This = Word.KeyOf("this");
    public static readonly long Let = Word.KeyOf("let");
    public static readonly long Otherwise = Word.KeyOf("otherwise");

    private static readonly long Of = Word.KeyOf("of");
    private static readonly long Set = Word.KeyOf("set");

    private static readonly Dictionary<long, WordClass> Classes = Classify(
        (WordClass.Filler, "a an the then do does either both exception exceptions value following these those that which also now "
            + "just simply must should itself it its their s conditions condition steps substeps subsubsteps step substep algorithm "
            + "result running calling invoking performing << >> x times ° object"),
        (WordClass.Grammar, "let be set to is are was were has have been of in on at by with given for from into as "
            + "this using passing whose new note there else otherwise than equal equals = perform run call invoke"),
        (WordClass.Action, "if return throw assert while"),
        (WordClass.Negation, "not no non never neither cannot without unless except isn doesn don != nothing none unset different omitted"),
        (WordClass.Decisive, "and or nor true false null undefined nan empty failure infinity zero one two ? ! < > <= >= + - / "
            + "less greater more fewer least most before after first second last next previous inclusive exclusive only all any every "
            + "until continue break abort"));

    /// <summary>Each word, and the first word of its group.</summary>
    private static readonly Dictionary<long, long> Synonyms = Group(
        "otherwise else", "not non no neither isn doesn don !=", "or nor", "+ plus", "- minus",
        "is are = equals equal be was were has have",
        "of in on within with given using passing for at", "to into onto", "increase increment", "decrease decrement",
        "symbol @@", "perform run call invoke", "exists present exist", "0 zero", "1 one", "2 two", "< less fewer smaller",
        "> greater more larger", "each every", "contains includes", "length size", "let set", "if when",
        "specified described defined", "named called", "item entry", "clone copy", "may might");

    private static readonly HashSet<long> Positions = Keys("first last next previous from to start end before after min max left right");
    private static readonly HashSet<long> Joiners = Keys("and or + - /");
    private static readonly HashSet<long> Todos = Keys("todo fixme");
    private static readonly HashSet<long> Labels = Keys("assert note optional");
    private static readonly HashSet<long> ReferenceWords = Keys("table section clause figure annex step steps chapter appendix");
    private static readonly HashSet<long> SectionLeadIns = Keys("see in per of");

    public static WordClass ClassOf(Word word) =>
        word.Is(WordTraits.Variable | WordTraits.Quoted | WordTraits.Slot) || !Classes.TryGetValue(word.Key, out var known)
            ? WordClass.Content
            : known;

    public static bool MayBeVariable(Word word) =>
        ClassOf(word) is WordClass.Content or WordClass.Filler || IsPosition(word.Key) || word.Key == Set;

    /// <summary>No sentence has one where a variable stands, unless it is the variable's name.</summary>
    public static bool IsPreposition(Word word) => SenseOf(word) == Of;

    /// <summary>A name that has an opposite, which nobody would rename it to.</summary>
    public static bool IsPosition(long key) => Positions.Contains(key);

    public static long SenseOf(Word word) => Synonyms.TryGetValue(word.Key, out var first) ? first : word.Key;

    /// <summary>The symbol for "less or equal" or "greater or equal", given the words before and after the "or".</summary>
    public static long? OrEqual(Word before, Word after) =>
        after.Key != Word.KeyOf("equal") ? null
        : SenseOf(before) == Word.KeyOf("<") ? Word.KeyOf("<=")
        : SenseOf(before) == Word.KeyOf(">") ? Word.KeyOf(">=")
        : null;

    /// <summary>How much sharing this word says about two texts being the same step.</summary>
    /// <remarks>Sections are renumbered as steps are, so one step soon has the section number that its neighbour had.</remarks>
    public static double WeightOf(Word word) => ClassOf(word) switch
    {
        _ when word.Is(WordTraits.CrossReference) => WordThresholds.FillerWeight,
        WordClass.Filler => WordThresholds.FillerWeight,
        WordClass.Grammar or WordClass.Action => WordThresholds.GrammarWeight,
        _ => 1,
    };

    /// <summary>A condition or a sum goes on after this word.</summary>
    public static bool IsJoiner(long key) => Joiners.Contains(key);

    public static bool IsTodo(long key) => Todos.Contains(key);

    /// <summary>A colon after this word does not end the sentence.</summary>
    public static bool IsLabel(long key) => Labels.Contains(key);

    public static bool PrecedesCrossReference(long key, bool isDotted) =>
        ReferenceWords.Contains(key) || (isDotted && SectionLeadIns.Contains(key));

    public static HashSet<long> Keys(string words)
    {
        var keys = new HashSet<long>();
        foreach (var word in words.Split(' '))
        {
            keys.Add(Word.KeyOf(word));
        }

        return keys;
    }

    private static Dictionary<long, WordClass> Classify(params (WordClass Class, string Words)[] lists)
    {
        var classes = new Dictionary<long, WordClass>();
        foreach (var (wordClass, words) in lists)
        {
            foreach (var key in Keys(words))
            {
                classes[key] = wordClass;
            }
        }

        return classes;
    }

    private static Dictionary<long, long> Group(params string[] groups)
    {
        var firsts = new Dictionary<long, long>();
        foreach (var group in groups)
        {
            var words = group.Split(' ');
            foreach (var word in words)
            {
                firsts[Word.KeyOf(word)] = Word.KeyOf(words[0]);
            }
        }

        return firsts;
    }
}
