using System.Text.Json;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>One step of one algorithm of one spec.</summary>
internal sealed record SpecStep(Spec Spec, Algorithm Algorithm, int Index)
{
    public Step Step => Algorithm.Steps[Index];

    public Target Owner => Target.Of(Spec, Anchor);

    /// <summary>What tells its list from the anchor's others; empty where there are none.</summary>
    public string ListName => Anchor.ListName(Algorithm);

    /// <summary>Such as <c>DOM#concept-node-insert step 7.1</c>.</summary>
    public Run[] Name => [Owner.LinkTo(ListName), Algorithm.IsSentence ? "" : $" step {Step.Number}"];

    private Anchor Anchor => Spec.FindAnchor(Algorithm.AnchorId)!;

    public static IEnumerable<SpecStep> AllOf(Spec spec, Algorithm algorithm) =>
        Enumerable.Range(0, algorithm.Steps.Count).Select(index => new SpecStep(spec, algorithm, index));

    /// <summary>Writes the fields that tell it from its anchor's other steps.</summary>
    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteStringIfAny("label", ListName is { Length: > 0 } name ? name : null);
        json.WriteString("step", Step.Number);
        json.WriteString("text", Step.Text);
    }
}
