using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Tool.Lookup.Calls;

internal enum EffectKind
{
    Throw,
    Fire,
    Queue,
    Script,
}

/// <summary>Something that a step's own words say that it does.</summary>
/// <param name="Kind">Of what kind.</param>
/// <param name="Name">The exception, event or task source. For script it is the algorithm.
/// Empty where the step takes it from a variable, or calls a built-in function.</param>
/// <param name="Step">The step.</param>
/// <param name="Range">The words that say so.</param>
internal sealed record StepEffect(EffectKind Kind, string Name, SpecStep Step, TextRange Range);

/// <summary>Reads effects from the phrases that all specs use for them, so that it works for a team's own spec too.</summary>
internal static partial class StepEffects
{
    public static List<StepEffect> Of(SpecStep step)
    {
        var text = LinkWording.IsRemark(step.Step) ? "" : step.Step.Text;

        // An algorithm of one sentence begins with its own name: "To fire a page event ...".
        var start = step.Algorithm.IsSentence && text.StartsWith("To ", StringComparison.Ordinal) ? "To ".Length + 1 : 0;
        return
        [
            .. Throwing().Matches(text, start).Select(match => Effect(EffectKind.Throw, match, match.Groups["name"].Value)),
            .. Firing().Matches(text, start).Select(match => Effect(EffectKind.Fire, match, EventIn(match, step.Step))),
            .. Queuing().Matches(text, start).Select(match => Effect(EffectKind.Queue, match, QueueIn(match))),
            .. Scripting().Matches(text, start)
                .Select(match => Effect(EffectKind.Script, match, IsBuiltIn(match, text) ? "" : step.Owner.Reference)),
        ];

        StepEffect Effect(EffectKind kind, Match match, string name) => new(kind, name, step, new(match.Index, match.Index + match.Length));
    }

    /// <summary>Whether an exception that is thrown at a place in a step leaves the algorithm.</summary>
    public static bool LetsThrow(SpecStep step, int offset) => !StepOutline.IsDeferred(step, offset) && !Catches(step, offset);

    /// <summary>The same for one that comes out of a call. ECMAScript passes one on only where it says so.</summary>
    public static bool LetsThrow(StepLink call)
    {
        var before = call.From.Step.Text[..call.Range.Start];
        var isPassedOn = call.From.Spec.Info.Generator == "ecmarkup"
            ? PassingOn().IsMatch(before)
            : !before.EndsWith("! ", StringComparison.Ordinal);
        return isPassedOn && LetsThrow(call.From, call.Range.Start);
    }

    /// <summary>The calls in a step's words whose callee is not known from the text, each with the reason.</summary>
    public static IEnumerable<(string Words, string Reason)> UnknownCallees(SpecStep step, IEnumerable<StepLink> links)
    {
        var (text, variables) = (step.Step.Text, step.Step.Marks.Where(mark => mark.Kind == MarkKind.Variable));
        return LinkWording.IsRemark(step.Step) ? [] :
        [
            .. Method().Matches(text).Where(match => !links.Any(link => link.Range.Contains(match.Index) && link.Target?.HasSteps == true))
                .Select(match => (match.Value, "which steps run depends on the object")),
            .. variables.Where(mark => Running().IsMatch(text.AsSpan(0, mark.Start))
                && !Possessive().IsMatch(text.AsSpan(mark.Start + mark.Length)))
                .Select(mark => (text.Substring(mark.Start, mark.Length), "the steps are in a variable")),
        ];
    }

    private static bool Catches(SpecStep step, int offset)
    {
        var (steps, index) = (step.Algorithm.Steps, step.Index);
        var around = steps[index].Text[offset..];
        for (var parent = step.Algorithm.ParentOf(index); parent >= 0; parent = step.Algorithm.ParentOf(parent))
        {
            around += " " + steps[parent].Text;
        }

        return Catching().IsMatch(around) && !Rethrowing().IsMatch(around);
    }

    /// <summary>A call that cannot throw, or is of an intrinsic, is of the engine's own function.</summary>
    private static bool IsBuiltIn(Match call, string text) =>
        text.AsSpan(0, call.Index).EndsWith("! ") || text.AsSpan(call.Index + call.Length).StartsWith("%");

    private static string EventIn(Match firing, Step step) =>
        firing.Groups["name"] is { Success: true } name
        && !step.Marks.Any(mark => mark.Kind == MarkKind.Variable && mark.Start == name.Index) ? name.Value
        : step.Marks.Where(mark => mark.Kind == MarkKind.Literal && mark.Start > firing.Index && mark.Start < firing.Index + firing.Length)
            .Select(mark => step.Text.Substring(mark.Start, mark.Length)).FirstOrDefault(literal => literal.All(char.IsLower), "");

    private static string QueueIn(Match queuing) =>
        queuing.Groups["source"].Success ? $"a task on the {queuing.Groups["source"].Value}"
        : queuing.Groups["micro"].Success ? "a microtask"
        : queuing.Groups["job"].Success ? $"a job, through {queuing.Groups["job"].Value}"
        : queuing.Groups["parallel"].Success ? "steps in parallel"
        : queuing.Groups["steps"].Success ? "steps on a queue"
        : "";

    [GeneratedRegex(@"(?:(?<!(?:not|never|can|may|an?|re)[ -])\b[Tt]hrow |\bThrowCompletion\((?=a new))(?!completion\b)"
        + @"(?:(?:an? |the )?(?:new(?:ly created)? )?[""“]?(?<name>[A-Z]\w*(?:Error|Exception))\b|(?=\w))")]
    private static partial Regex Throwing();

    [GeneratedRegex(@"\b[Ff]ir(?:e|ing) (?:an?|the) (?:[\w/-]+ ){0,4}?event\b"
        + @"(?: (?:named|with(?: the)? (?:name|type)) [""“]?(?<name>[\w-]+))?"
        + @"|\b[Dd]ispatch(?:ing)? \w+ (?:at|on|to) ")]
    private static partial Regex Firing();

    [GeneratedRegex(@"\b[Qq]ueu(?:e|e?ing) an? (?:[\w-]+ ){0,3}?(?<micro>micro)?task\b"
        + @"(?:[^.]{0,80}? the (?<source>(?:[\w-]+ ){1,4}task source))?"
        + @"|\b(?<job>HostEnqueue\w+)\(|(?<parallel>(?<!running )\b[Ii]n parallel\b)"
        + @"|\b(?<steps>[Ee]nqueue (?:the following |these )?steps)\b")]
    private static partial Regex Queuing();

    [GeneratedRegex(@"(?<![\w.])(?:Call|Construct|ScriptEvaluation)\(|\[\[(?:Call|Construct)\]\]\(|\.Evaluate\(")]
    private static partial Regex Scripting();

    [GeneratedRegex(@"(?:\? (?:\w+\.)*|\b[Rr]eturn )$", RegexOptions.RightToLeft)]
    private static partial Regex PassingOn();

    [GeneratedRegex(@"\b(?:catch(?:ing)?\b|[Ii]f (?:this|that|it)(?: \w+)? (?:throws|threw)\b|[Ii]f an exception \w* ?(?:is|was) thrown)")]
    private static partial Regex Catching();

    [GeneratedRegex(@"\b[Rr]e-?throw")]
    private static partial Regex Rethrowing();

    [GeneratedRegex(@"(?<=\w\.)(?!\[\[(?:Call|Construct)\]\]|Evaluate\()(?:\[\[\w+\]\]|[A-Z]\w+)(?=\()")]
    private static partial Regex Method();

    [GeneratedRegex(@"\b(?:[Rr]un|running|[Pp]erform(?:ing)?(?: [?!])?|[Ii]nvoke|[Cc]all) $", RegexOptions.RightToLeft)]
    private static partial Regex Running();

    [GeneratedRegex(@"^(?:['’]s\b|\.\S)")]
    private static partial Regex Possessive();
}
