using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>A step's first paragraph, cut into its test and what it then does. A part that it lacks is empty.</summary>
internal sealed partial record StepShape
{
    /// <summary>The name by which other steps jump to it.</summary>
    public string Label { get; private init; } = "";

    /// <summary>It begins with "Otherwise" or "Else".</summary>
    public bool IsElse { get; private init; }

    /// <summary>What follows its "if".</summary>
    public string Test { get; private init; } = "";

    public string Action { get; private init; } = "";

    public int ActionStart { get; private init; }

    /// <summary>What follows an "otherwise" within the step.</summary>
    public string Other { get; private init; } = "";

    public int OtherStart { get; private init; }

    /// <summary>All of it, without the words and signs that lead on to its substeps.</summary>
    public string Head { get; private init; } = "";

    public bool IsLoop => Loop().IsMatch(Action);

    /// <summary>A loop that only a step within it ends.</summary>
    public bool IsEndless => Endless().IsMatch(Action);

    public static StepShape Of(Step step)
    {
        // "If all of the following are true:" has its tests and its action in later paragraphs.
        var isListed = step.Lead.EndsWith(':') && Listed().IsMatch(step.Lead);
        var lead = isListed ? step.Text : step.Lead;
        var opening = Opening().Match(lead);
        var (start, hasTest) = (opening.Length, opening.Groups["if"].Success);
        var cut = !hasTest ? Match.Empty : Then().Match(lead, start) is { Success: true } then ? then
            : isListed ? Match.Empty
            : Verb().Match(lead, start);

        // A term that starts an action is a call, as in "If x is null, queue a task".
        var comma = hasTest && !isListed && !cut.Success && lead[^1] is not (':' or ',')
            ? lead.LastIndexOf(", ", StringComparison.Ordinal)
            : -1;
        comma = comma < 0 ? comma : step.Marks.Where(mark => mark is { Kind: MarkKind.Term, Start: > 2 } && mark.Start < lead.Length)
            .Select(mark => mark.Start - 2).FirstOrDefault(before => lead.AsSpan(before).StartsWith(", "), comma);
        var (testEnd, actionStart) = !hasTest ? (start, start)
            : cut.Success ? (cut.Index, cut.Index + cut.Length)
            : comma > start ? (comma, comma + 2)
            : (lead.Length, lead.Length);
        var other = hasTest ? Otherwise().Match(lead, actionStart) : Match.Empty;
        var otherStart = other.Success ? other.Index + other.Length : lead.Length;
        return new()
        {
            Label = opening.Groups["label"].Value,
            IsElse = opening.Groups["else"].Success,
            Test = Trimmed(lead[start..testEnd]),
            Action = Trimmed(lead[actionStart..(other.Success ? other.Index : lead.Length)]),
            ActionStart = actionStart,
            Other = Trimmed(lead[otherStart..]),
            OtherStart = otherStart,
            Head = Trimmed(lead),
        };
    }

    private static string Trimmed(string text) => Ending().Replace(text, "").Trim();

    [GeneratedRegex(@"^(?:⌛ )?(?:(?<label>(?!(?:If|Else|Otherwise|For|While|Repeat|Let|Set|Run|Assert|Note|NOTE)\b)"
        + @"[A-Z][a-z]*(?: [a-z]+){0,3}): (?=\S))?"
        + @"(?<else>(?:Otherwise|Else)\b[,:]? ?)?(?<if>[Ii]f )?")]
    private static partial Regex Opening();

    [GeneratedRegex(@",? then\b[ :,]*")]
    private static partial Regex Then();

    [GeneratedRegex(@"[,:] (?=(?:return|throw|let|set|perform|run|append|add|remove|continue|break|abort|jump|go|do|call|skip)\b)")]
    private static partial Regex Verb();

    [GeneratedRegex(@"[.;,] (?:[Oo]therwise|[Ee]lse)\b[,:]? ?")]
    private static partial Regex Otherwise();

    [GeneratedRegex(@"\b[Ii]f\b(?:(?!\bthen\b).)*\bfollowing\b(?! (?:sub)?steps)")]
    private static partial Regex Listed();

    [GeneratedRegex(@"(?:[,:]? (?:then|do))?[.,:; ]*$")]
    private static partial Regex Ending();

    [GeneratedRegex(@"^(?:for (?:each|every|all)|while|repeat)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Loop();

    [GeneratedRegex(@"^(?:while true|repeat)$", RegexOptions.IgnoreCase)]
    private static partial Regex Endless();
}
