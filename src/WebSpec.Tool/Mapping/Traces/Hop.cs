using System.Text.Json;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Calls;

namespace WebSpec.Tool.Mapping.Traces;

/// <summary>One step of a chain.</summary>
/// <param name="Step">The step.</param>
/// <param name="Offset">Where in its text it makes the call, or has the effect.</param>
/// <param name="Callee">Null for an effect.</param>
internal sealed record Hop(SpecStep Step, int Offset, Target? Callee)
{
    /// <summary>The numbers of the algorithm's other steps that make the same call.</summary>
    public IReadOnlyList<string> AlsoAt { get; init; } = [];

    public static Hop Of(StepLink call) => new(call.From, call.Range.Start, call.Target);

    public void WriteMembers(Utf8JsonWriter json, TracedCode? code)
    {
        Step.Owner.WriteMembers(json);
        Step.WriteMembers(json);
        json.WriteStringIfAny("calls", Callee?.Reference);
        json.WriteStrings("alsoAt", AlsoAt);
        json.WriteBoolean("deferred", StepOutline.IsDeferred(Step, Offset));
        json.WriteObjects("conditions", StepOutline.ConditionsAt(Step, Offset), condition =>
        {
            json.WriteString("step", condition.Step);
            json.WriteString("text", condition.Text);
        });
        code?.Write(json, Step);
    }

    /// <summary>Adds its name, and below that the conditions around its step, the step and the code.</summary>
    public void AddTo(Document document, int depth, TracedCode? code)
    {
        string[] notes =
        [
            .. AlsoAt.Count > 0 ? [$"also step {string.Join(", ", AlsoAt)}"] : (string[])[],
            .. StepOutline.IsDeferred(Step, Offset) ? ["runs later"] : (string[])[],
        ];
        document.Item(depth, [.. Step.Name, new Run(notes.Length == 0 ? "" : $"  ({string.Join("; ", notes)})", Tone.Faint)]);
        foreach (var condition in StepOutline.ConditionsAt(Step, Offset).Where(one => one.Step != Step.Step.Number || !one.IsQuoted))
        {
            document.Item(depth + 1, new Run($"{condition.Step}. {condition.Text}:", Tone.Faint));
        }

        document.Item(depth + 1, [Step.Algorithm.IsSentence ? "" : $"{Step.Step.Number}. ", .. StepLists.RunsOf(Step.Step)]);
        if (code is not null)
        {
            document.Item(depth + 1, code.LineOf(Step));
        }
    }
}
