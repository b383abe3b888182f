using System.Text.RegularExpressions;

namespace WebSpec.Core.Words;

/// <summary>Turns of phrase that editors have replaced across whole specs, each with the one that says the same.</summary>
internal static class Idioms
{
    /// <summary>What a clause speaks of: some words within it.</summary>
    private const string Operand = @"((?:(?!\b(?:[Ii]f|and|or|then|is|[Ww]hile)\b)(?:[^,;:]|(?<=\().(?=\)))){1,120}?)";
    private const string ClauseEnd = @"(?=[,;:]|\.(?: |$)| (?:and|or|then|if)\b|$)";

    private static readonly Regex Markup = new(@"[`_|~]|\*(?=[\w""])|(?<=[\w""])\*");

    public static IReadOnlyList<Idiom> All { get; } =
    [
        new("empty list", @"\b(?:a new|an|the) empty (?:argument )?[Ll]ist\b", "« »",
            ("Let cups be a new empty list.", "Let cups be « ».")),
        new("length", @"\bthe number of code units in\b", "the length of",
            ("Return the number of code units in 3 names.", "Return the length of 3 names.")),
        new("different", @"\bis different from\b", "is not",
            ("If lid is different from null, stop.", "If lid is not null, stop.")),
        new("otherwise", @",? if there is (?:such an? \w+|one); otherwise,? null", ", and null if none",
            ("Return the first cup, if there is one; otherwise null.", "Return the first cup, and null if none.")),
        new("otherwise", @",? (?:and|or) null if there is (?:no such \w+|none)", ", and null if none",
            ("Return the first cup, or null if there is no such cup.", "Return the first cup, if there is one; otherwise null.")),
        new("and", $@",? and {Operand} otherwise\b", "; otherwise $1",
            ("Return true if pot is hot, and false otherwise.", "Return true if pot is hot; otherwise false.")),
        new("by", $@"\b[Ii]ncre(?:ment|ase) {Operand} by ", "set $1 to $1 + ",
            ("Increase count by 2.", "Set count to count + 2.")),
        new("by", $@"\b[Dd]ecre(?:ment|ase) {Operand} by ", "set $1 to $1 - ",
            ("Decrement count by 2.", "Set count to count - 2.")),
        new("of", $@"\bthe (?!result )(\w+(?: \w+)?) of (?:the )?(\w+(?: [a-z]+){{0,2}}?)(?= to | is |{ClauseEnd})", "$2's $1",
            ("Set the lidState of teaPot to 0.", "Set teaPot's lidState to 0.")),
        new("following either met",
            @"(?<=\b(?:[Uu]ntil|[Ii]f)) (?:any|one|either) of the following (?:conditions )?(?:is|are) (?:met|true)(?=:)", "",
            ("Wait until one of the following conditions is met: pot is cold.", "Wait until: pot is cold.")),
        new("u", @"\bU\+[0-9A-F]{4} \((\S)\)", "\"$1\"",
            ("Append U+002F (/) to label.", "Append \"/\" to label.")),
        new("omitted", @"\b(is|was) omitted\b", "$1 not given",
            ("If milk is omitted, stop.", "If milk is not given, stop.")),
        new("identical", @"\b(?:a case-sensitive match for|case-sensitively equal to)\b", "identical to",
            ("If name is a case-sensitive match for label, stop.", "If name is identical to label, stop.")),
        new("and", @" and then:", ":",
            ("Warm pot and then: pour.", "Warm pot: pour.")),
        new("return", @"(?<=\b(?:[Tt]hrow|[Rr]eturn) .{1,200}),? and (?:then )?return(?=\.|$)", "",
            ("Throw a TypeError and return.", "Throw a TypeError.")),
        new("mod modulo remainder", $@"\bthe remainder after dividing {Operand} by\b|\b{Operand} mod\b", "$1$2 modulo",
            ("Return the remainder after dividing count by 4.", "Return count modulo 4.")),
        new("plus", $@"\b(?:one|1) plus {Operand}{ClauseEnd}", "$1 + 1",
            ("Set place to one plus count.", "Set place to count + 1.")),
    ];

    /// <summary>Both texts with one idiom for each pair that shows in their differences.</summary>
    public static (Phrase Comment, Phrase Step) Unified(Comparison comparison, IEnumerable<Idiom> idioms)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        var shown = idioms.Where(idiom => idiom.ShowsIn(comparison)).ToList();
        return shown.Count == 0 ? (comment, step) : (comment.Reworded(Reword), step.Reworded(Reword));

        string Reword(string text)
        {
            var plain = Markup.Replace(text.Replace('\n', ' '), "");
            var reworded = shown.Aggregate(plain, (result, idiom) => idiom.Replace(result));
            return reworded == plain ? text : reworded;
        }
    }
}

/// <param name="signs">Words of which one is among the differences wherever the idiom matters.</param>
/// <param name="pattern">One way of saying it. Few texts need it, so it is not parsed until then.</param>
/// <param name="replacement">The other.</param>
/// <param name="example">Two sentences that this row makes the same. A test holds that.</param>
internal sealed class Idiom(string signs, string pattern, string replacement, (string One, string Other) example)
{
    private readonly HashSet<long> _signs = Lexicon.Keys(signs);
    private Regex? _pattern;

    public (string One, string Other) Example => example;

    /// <summary>An idiom may turn a sentence about, so that the comparison breaks off before the step's half of it.</summary>
    public bool ShowsIn(Comparison words) =>
        words.Differences.Any(one => HasSign(words.Comment, one.CommentStart, one.CommentEnd)
            || HasSign(words.Step, one.StepStart, one.StepEnd))
        || (!words.IsWhole && HasSign(words.Step, words.StepEnd, words.Step.FirstSentenceCount()));

    public string Replace(string text) => (_pattern ??= new Regex(pattern, RegexOptions.CultureInvariant)).Replace(text, replacement);

    private bool HasSign(Phrase text, int start, int end)
    {
        while (start < end && !_signs.Contains(text.Words[start].Key))
        {
            start++;
        }

        return start < end;
    }
}
