using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>Tells what a step does with a link, by what it leads to and by the words around it.</summary>
internal static partial class LinkWording
{
    /// <summary>The words that lead to a field, such as <c>x's node document's </c>. They have no preposition.</summary>
    private const string Holder = @"(?:(?!\b(?:to|if|then|is|with|given)\b)[^;:])*?(?:['’]s? |\b(?:the|its|their) |\.)";

    private const string FieldNoun = @"(?:\[[^\]]*\])?(?: (?:attribute|flag|field|member|value|internal slot|boolean))?";

    /// <summary>A note or an assertion does nothing.</summary>
    public static bool IsRemark(Step step) => Remark().IsMatch(step.Text);

    public static LinkUse UseOf(Step step, TextRange range, Target? target)
    {
        if (IsRemark(step))
        {
            return LinkUse.Mention;
        }

        var (before, words, after) = (step.Text[..range.Start], range.Of(step.Text), step.Text[range.End..]);
        var mark = KindOfMark(step, range);

        // A link in code font names an element or attribute, and one to "the" heading names a topic, whatever steps stand there.
        var isCallable = mark == MarkKind.Term && target is { HasSteps: true, Kind: not (AnchorKind.Idl or AnchorKind.Step) }
            && (target.Kind != AnchorKind.Section || !Topic().IsMatch(before)
                || after.StartsWith(" of ", StringComparison.Ordinal) || ReadsAsCall(before, words, after));
        return IsWrite(before, after, isCallable) ? LinkUse.Write
            : mark == MarkKind.Variable || target?.Kind == AnchorKind.Step || Control().IsMatch(words) ? LinkUse.Mention
            : after.StartsWith('(') ? LinkUse.Call
            : isCallable ? (Noun().IsMatch(before) && !Arguments().IsMatch(after) ? LinkUse.Mention : LinkUse.Call)
            : target?.Kind == AnchorKind.Idl ? (target.HasSteps && Calling().IsMatch(before) ? LinkUse.Call : LinkUse.Mention)
            : mark == MarkKind.Term && ReadsAsCall(before, words, after) ? LinkUse.Call
            : LinkUse.Mention;
    }

    private static MarkKind? KindOfMark(Step step, TextRange range) =>
        step.Marks.Where(mark => mark.Start >= range.Start && mark.Start < range.End).Select(mark => (MarkKind?)mark.Kind).FirstOrDefault();

    /// <summary>For a link to something without steps, such as a hook for other specs, or to something outside the snapshot.</summary>
    private static bool ReadsAsCall(string before, string words, string after) => !Subject().IsMatch(after)
        && ((Gerund().IsMatch(words) && before.EndsWith("result of ", StringComparison.Ordinal))
            || (Imperative().IsMatch(before) && (before.Length == 0 || after.StartsWith(' ')))
            || (Calling().IsMatch(before) && (Steps().IsMatch(words) || Arguments().IsMatch(after))));

    private static bool IsWrite(string before, string after, bool isCallable) =>
        (SetEnd().IsMatch(after) && Setting().IsMatch(before))
        || (!isCallable && (Initialized().IsMatch(after)
            || (ClauseEnd().IsMatch(after) && (Unsetting().IsMatch(before) || Adding().IsMatch(before)))
            || (before.EndsWith(' ') && after.StartsWith(": ", StringComparison.Ordinal)
                && before.LastIndexOf('{') > before.LastIndexOf('}'))));

    [GeneratedRegex(@"^(?:⌛ )?(?:Assert|Note|NOTE)\b")]
    private static partial Regex Remark();

    /// <summary>Infra and Web IDL define these words, and so they are links.</summary>
    [GeneratedRegex(@"^(?:for each|while|continue|break|return|throws?|assert|this|in parallel|abort when|if aborted)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Control();

    [GeneratedRegex(@"\b(?:an?|any|ongoing|instances? of the|[Ss]ee|during|(?:invoked|called) (?:by|from)(?: the)?) $",
        RegexOptions.RightToLeft)]
    private static partial Regex Noun();

    [GeneratedRegex(@"\b(?:the|an?|in|or|[Ss]ee|[Ss]ection|§)\s$", RegexOptions.RightToLeft)]
    private static partial Regex Topic();

    [GeneratedRegex(@"^(?: (?:steps|algorithm))?,? (?:given|with|for|from|using|on|passing)\b")]
    private static partial Regex Arguments();

    [GeneratedRegex(@"^(?:['’]s\b|[:.]\S| (?:is|are|has|must|of)\b)")]
    private static partial Regex Subject();

    [GeneratedRegex(@"^\w+ing\b")]
    private static partial Regex Gerund();

    [GeneratedRegex(@"(?:^|, then |^Otherwise, )$", RegexOptions.RightToLeft)]
    private static partial Regex Imperative();

    [GeneratedRegex(@"\b(?:[Rr]un|running|[Pp]erform(?:ing)?|[Ii]nvok(?:e|ing)|[Cc]all(?:ing)?|[Ee]xecut(?:e|ing)) "
        + @"(?:[^,.;]*?['’]s |the |any |its )?$")]
    private static partial Regex Calling();

    [GeneratedRegex(@"\b(?:steps|algorithm|behaviou?r)$")]
    private static partial Regex Steps();

    [GeneratedRegex(@"(?:^|[,.:;⌛] |\b(?:then|and|to|must) )(?:[Ss]et|[Ii]nitiali[sz]e|[Rr]eset|[Uu]pdate|[Cc]hange) "
        + @"(?:[^.;]* to [^.;]*(?:,| and) )?"
        + Holder + "$")]
    private static partial Regex Setting();

    [GeneratedRegex("^" + FieldNoun + @"(?:(?: of| for| on|,| and) (?:(?!\b(?:if|then|set)\b)[^.;])*?)? to\b")]
    private static partial Regex SetEnd();

    [GeneratedRegex("^" + FieldNoun + @" (?:set|initiali[sz]ed|is initiali[sz]ed) to\b")]
    private static partial Regex Initialized();

    [GeneratedRegex(@"(?:^|[,.:;⌛] |\b(?:then|and|to|must) )"
        + @"(?:[Ss]et|[Uu]nset|[Cc]lear|[Ee]mpty|[Rr]eset|[Tt]oggle|(?:[Ii]n|[Dd]e)cre(?:ment|ase)|[Rr]emove(?! .* from\b)) "
        + Holder + @"(?:[\w -]+,(?: and)? |[\w -]+ and )*$")]
    private static partial Regex Unsetting();

    [GeneratedRegex(@"\b(?:(?:[Aa]ppend|[Pp]repend|[Aa]dd|[Ee]nqueue|[Pp]ush|[Ii]nsert) [^.;]*?\b(?:in|on)?to|[Rr]emove [^.;]*?\bfrom) "
        + Holder + "$")]
    private static partial Regex Adding();

    [GeneratedRegex("^" + FieldNoun + @"(?:$|[,;]|\.(?: |$)| (?:and|if|by|before|after|at)\b)")]
    private static partial Regex ClauseEnd();
}
