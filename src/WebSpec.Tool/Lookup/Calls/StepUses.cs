using System.Text.Json;
using System.Text.RegularExpressions;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>The steps that call or set something: the answer to <c>refs --calls</c> and <c>refs --writes</c>.</summary>
/// <param name="Target">Null for a field that has no anchor.</param>
/// <param name="Name">What was asked for.</param>
/// <param name="Use">Which use.</param>
/// <param name="Steps">Each once.</param>
/// <param name="Limit">The most to show.</param>
internal sealed partial record StepUses(Target? Target, string Name, LinkUse Use, List<SpecStep> Steps, int Limit) : IAnswer
{
    public bool IsPositive => true;

    /// <summary>Gives a <see cref="StepUses"/> or a <see cref="Miss"/>. A field is given as <c>SPEC#[[Name]]</c>, or alone.</summary>
    public static IAnswer Of(SpecLibrary library, string reference, LinkUse use, int limit)
    {
        var table = new CallTable(library);
        if (Field().Match(reference) is { Success: true } field)
        {
            var (name, within) = (field.Groups["name"].Value, field.Groups["spec"] is { Success: true } given ? given.Value : null);
            return library.AllOrNamed(within) is not { } specs ? Misses.OfSpec(library, within!)
                : table.Naming(name, specs).ToList() is [_, ..] named ? new StepUses(null, name, use, StepsOf(named), limit)
                : new Miss($"No step names {name}.", []);
        }

        return library.ResolveOrName(reference) is { Spec: { } spec, Anchor: { } anchor } && Target.Of(spec, anchor) is var target
            ? new StepUses(target, target.Heading, use, StepsOf(table.To(target)), limit)
            : Misses.OfReference(library, reference);

        List<SpecStep> StepsOf(IEnumerable<StepLink> links) =>
            [.. links.Where(link => link.Use == use).Select(link => link.From).Distinct()];
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        Target?.WriteMembers(json);
        json.WriteString("use", Use.Name());
        json.WriteNumber("total", Steps.Count);
        json.WriteObjects("steps", Steps.Take(Limit), step =>
        {
            step.Owner.WriteMembers(json);
            step.WriteMembers(json);
        });
        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = Target is null ? new Document().Title(Name) : new Document().Title(Name).Paragraph(Target.Link);
        var verb = Use == LinkUse.Call ? "Called" : "Set";
        if (Steps.Count == 0)
        {
            return document.Paragraph($"{verb} by no step. Prose outside the algorithms is not read.");
        }

        document.Heading($"{verb} by {Counts.Of(Steps.Count, "step")}");
        foreach (var step in Steps.Take(Limit))
        {
            document.Item(0, step.Name).Item(1, [.. StepLists.RunsOf(step.Step)]);
        }

        return document.More(Limit, Steps.Count, "step");
    }

    [GeneratedRegex(@"^(?:(?<spec>[\w.-]+)#)?(?<name>\[\[\w+\]\])$")]
    private static partial Regex Field();
}
