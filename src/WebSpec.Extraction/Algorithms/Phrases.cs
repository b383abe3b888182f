using System.Text.RegularExpressions;

namespace WebSpec.Extraction.Algorithms;

/// <summary>The stock phrases with which specs introduce their algorithms.</summary>
internal static partial class Phrases
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Says that a list comes.</summary>
    [GeneratedRegex(
        @":$|\bas follows\b|\b(following|these)( \w+){0,2} ((sub)?steps|algorithm|procedure|rules)\b|\b(steps|algorithm) below\b",
        AnyCase)]
    public static partial Regex AnnouncesList();

    /// <summary>Speaks of an algorithm, rather than of a list of things.</summary>
    [GeneratedRegex(@"^To\b|\b((sub)?steps|algorithm|procedure|rules (to|for)|abstract operation|run|perform|act as follows)\b", AnyCase)]
    public static partial Regex SpeaksOfSteps();

    [GeneratedRegex(@"\b(algorithm|procedure|steps|processing model)$", AnyCase)]
    public static partial Regex NamesAlgorithm();

    /// <summary>Goes on about what an earlier paragraph named.</summary>
    [GeneratedRegex(
        @"^(It|They|(Its|Their) steps|Otherwise|Then|Run|Perform|Given|Return)\b|^(This|These|That|The)( \w+)? "
        + @"(steps|algorithm|method|operation|function|procedure|constructor|attribute|getter|setter)\b(?! (for|to|of|change)\b)"
        + @"|^(When|Upon|If)( (it|th(e|is) \w+) is)? (invoked|called|invocation)\b|^.{0,80}\bthis (algorithm|method|operation|procedure)\b",
        AnyCase)]
    public static partial Regex RefersBack();

    /// <summary>Begins a rule of its own.</summary>
    [GeneratedRegex(
        @"^(When|Whenever|To|Once|After|Before|Its|Their|An?|The(?! (following |above )?(steps|algorithm|rules|user agent)\b))\b")]
    public static partial Regex NewTopic();

    [GeneratedRegex(
        @"\b(?<get>getter|((up)?on|when) getting)\b|\b(?<set>setter|((up)?on|when) setting|when set)\b"
        + @"|^(?<get>Getting)\b|^(?<set>Setting)\b",
        AnyCase)]
    public static partial Regex Accessor();

    /// <summary>The start of a sentence that turns from an attribute's getter to its setter.</summary>
    [GeneratedRegex(@"(?<=^|\. )((Up)?on setting|Setting|When set\b|(The|Its) (\S+ ){0,2}setter\b)", AnyCase)]
    public static partial Regex TurnsToSetter();

    [GeneratedRegex(@"^((Up)?on [gs]etting|[GS]etting (it|th(e|is) attribute)|When set\b|(The|Its) (\S+ ){0,2}[gs]etter\b)", AnyCase)]
    public static partial Regex StartsOnAccessor();

    /// <summary>What may stand before the member that a sentence is about.</summary>
    [GeneratedRegex(
        @"(^|\. )((On (getting|setting), )?|When(ever)? |Upon invocation, |Calling |Invoking |Setting "
        + @"|Getting |The (steps|getter|setter) (for|of) "
        + @"|When (called|invoked), |When (invoking|calling|getting|setting) )(the |an? )?(static "
        + @"|new )?(\S+ ((interface|object|element)['’]s )?)?$",
        AnyCase)]
    public static partial Regex BeforeMember();

    [GeneratedRegex(
        @"^(\([^)]*\))?,? (static |IDL )?(getter|setter|method|constructor|attribute|operation|function|steps"
        + @"|must|is (called|invoked)|and|when)\b",
        AnyCase)]
    public static partial Regex AfterMember();

    /// <summary>What stands before a term whose steps a sentence gives.</summary>
    [GeneratedRegex(
        @"(^|\. )(To|In order to|The (steps|algorithm|rules|procedure) (to|for)|When [^.]*\b(is|are|required|asked|says?) to) $")]
    public static partial Regex BeforeVerb();

    [GeneratedRegex(@"(^|\. )The $")]
    public static partial Regex BeforeNoun();

    [GeneratedRegex(@"^,? (algorithm|steps|procedure|abstract operation|(is|are) (as follows|the following|run|computed|determined))\b")]
    public static partial Regex AfterNoun();

    /// <summary>All that stands between two names for one list.</summary>
    [GeneratedRegex(@"^( \w+){0,2}(,|,? (and|or)|,? ?/| \((or|also known as))( (the|to|new|[A-Z]\w+(['’]s)?))* ?$")]
    public static partial Regex Coordinates();

    /// <summary>Says that the term before it is itself an algorithm.</summary>
    [GeneratedRegex(@"^ is (an?|the) (process|algorithm|procedure)\b")]
    public static partial Regex IsAProcess();

    /// <summary>Says what the member does that a heading or list entry has named.</summary>
    [GeneratedRegex(
        @"^((The|This) (method|attribute|constructor)\b[^.]*\b(must|MUST|returns)|Returns?|Run|Let|(On"
        + @"|When) (getting|setting|invoked|called))\b")]
    public static partial Regex DescribesMember();

    /// <summary>A whole algorithm in a sentence.</summary>
    [GeneratedRegex(@"\bsteps\b[^.]*\b(are|is)(, [^.]*,)? to\b")]
    public static partial Regex StepsAreTo();

    [GeneratedRegex(@"\b(must|shall|returns?)\b", AnyCase)]
    public static partial Regex Requires();

    /// <summary>How a step begins, unlike an item in a list of things.</summary>
    [GeneratedRegex(
        @"(^|^[^.:]{1,40}[:.,] )\W*(Let|If|Return|Set|For (each|every|all)|While|Assert|Otherwise|Else|Run"
        + @"|Perform|Append|Remove|Throw|Queue|Fire"
        + @"|Create|Repeat|Abort|Invoke|Call|Initiali[sz]e|Add|Insert|Replace|Parse|Compute|Calculate"
        + @"|Determine|Convert|Resolve|Reject|Wait"
        + @"|Update|Find|Collect|Generate|Apply|Use|Check|Verify|Process|Pop|Push|Switch|Discard|Consume|Send|Sort|Select|Take|Get)\b",
        AnyCase)]
    public static partial Regex Imperative();
}
