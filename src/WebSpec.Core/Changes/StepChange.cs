using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Changes;

internal enum StepChangeKind
{
    Added,
    Removed,

    /// <summary>The same text has another number or place.</summary>
    Moved,

    /// <summary>The text differs, and perhaps the number too.</summary>
    Reworded,
}

/// <summary>What became of one step. The version that lacks it has null.</summary>
internal sealed record StepChange(StepChangeKind Kind, Step? Before, Step? After)
{
    /// <summary>It changed places with other steps, and was not just shifted by those that came or went.</summary>
    public bool IsReordered { get; init; }

    /// <summary>A step's text, after the condition of the switch that leads to it.</summary>
    public static string TextOf(Step step) => step.Branch.Length == 0 ? step.Text : $"({step.Branch}) {step.Text}";
}
