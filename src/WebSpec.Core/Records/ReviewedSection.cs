using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Records;

/// <summary>A step of an excerpt. <c>List</c> and <c>Step</c> are indexes.</summary>
internal readonly record struct StepPlace(int List, int Step);

/// <summary>What one step comment stood for when its algorithm was reviewed.</summary>
/// <param name="Written">Its marker's numbers as they were typed. A quote under a wrong number has the one that it should have.</param>
/// <param name="Steps">The step of each. Empty where the step was gone already.</param>
/// <param name="Print">A fingerprint of its words and the line of code after it.</param>
internal sealed record ReviewedComment(string Written, IReadOnlyList<StepPlace> Steps, string Print)
{
    /// <summary>An earlier review told its step, which the comment alone does not show.</summary>
    public bool IsCarried { get; init; }

    /// <summary>For a carried comment that numbers a bullet of its step as a substep: that last level of the number. Else 0.</summary>
    public int Part { get; init; }
}

/// <summary>The step comments of one member, in order.</summary>
internal sealed record ReviewedMember(string Name, IReadOnlyList<ReviewedComment> Comments);

/// <summary>The text of a cited anchor as a team reviewed it, and what their comments' numbers meant then.</summary>
/// <param name="Text">See <see cref="Excerpt"/>.</param>
/// <param name="Members">Sorted by name.</param>
internal sealed record ReviewedSection(Spec Text, IReadOnlyList<ReviewedMember> Members)
{
    /// <summary>The cited one. It is first, unless it is only an id, which a file keeps for last. All the others have steps.</summary>
    public Anchor Anchor { get; } = Text.Table[Text.Table.Count - 1] is { Algorithms.Count: 0 } bare ? bare : Text.Table[0];

    public IReadOnlyList<Algorithm> Lists { get; } = Excerpt.ListsOf(Text);
}
