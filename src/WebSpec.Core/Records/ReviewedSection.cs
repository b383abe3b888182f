using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Records;

/// <summary>A step of an excerpt. <c>List</c> and <c>Step</c> are indexes.</summary>
internal readonly record struct StepPlace(int List, int Step);

/// <summary>What one step comment stood for when its algorithm was reviewed.</summary>
/// <param name="Written">Its marker's numbers as they were typed.</param>
/// <param name="Steps">The step of each. Empty where the step was gone already.</param>
/// <param name="Print">A fingerprint of its words and the line of code after it.</param>
internal sealed record ReviewedComment(string Written, IReadOnlyList<StepPlace> Steps, string Print);

/// <summary>The step comments of one member, in order.</summary>
internal sealed record ReviewedMember(string Name, IReadOnlyList<ReviewedComment> Comments);

/// <summary>The text of a cited anchor as a team reviewed it, and what their comments' numbers meant then.</summary>
/// <param name="Text">See <see cref="Excerpt"/>.</param>
/// <param name="Members">Sorted by name.</param>
internal sealed record ReviewedSection(Spec Text, IReadOnlyList<ReviewedMember> Members)
{
    public Anchor Anchor => Text.Table[0];

    public IReadOnlyList<Algorithm> Lists { get; } = Excerpt.ListsOf(Text);
}
