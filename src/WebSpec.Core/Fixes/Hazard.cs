namespace WebSpec.Core.Fixes;

/// <summary>Why a fix is left to a person.</summary>
/// <param name="Name">For JSON.</param>
/// <param name="Words">It in plain words, to follow "because".</param>
internal sealed record Hazard(string Name, string Words)
{
    public static readonly Hazard UncertainAnchor = new("uncertain-anchor", "another anchor may be meant");

    public static readonly Hazard TwoStepsFit = new("two-steps-fit", "two steps have that text, and nothing tells which is meant");

    public static readonly Hazard ReplacesText = new("replaces-text", "it would overwrite words that are not the step's");

    public static readonly Hazard NothingWrong = new("nothing-wrong", "it answers no finding");
}
