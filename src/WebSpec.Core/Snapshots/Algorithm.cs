namespace WebSpec.Core.Snapshots;

/// <summary>One list of steps.</summary>
/// <param name="anchorId">The anchor at which the list stands.</param>
/// <param name="label">What tells it from that anchor's other lists: <c>getter</c>, a grammar production. May be empty.</param>
/// <param name="steps">Every step and substep, flat, in spec order.</param>
internal sealed class Algorithm(string anchorId, string label, IReadOnlyList<Step> steps)
{
    public string AnchorId { get; } = anchorId;

    public string Label { get; } = label;

    /// <summary>A number repeats where one step holds several lists, as the branches of a switch do.</summary>
    public IReadOnlyList<Step> Steps { get; } = steps;

    /// <summary>The spec gives a sentence or paragraph and no list. It is kept as step 1.</summary>
    public bool IsSentence { get; init; }
}
