using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.History.Following;

/// <summary>One list of steps in one version of a source.</summary>
/// <param name="id">The id of its anchor. Where the generator makes that up, this is the likely one.</param>
/// <param name="title">Its anchor's term or heading, without parameters.</param>
/// <param name="label">What tells it from the anchor's other lists. May be empty.</param>
/// <param name="steps">Flat, in order.</param>
internal sealed class SourceAlgorithm(string id, string title, string label, Step[] steps)
{
    public string Id { get; } = id;

    public string Title { get; } = title;

    public string Label { get; } = label;

    public Step[] Steps { get; } = steps;

    public bool IsSentence { get; init; }

    /// <summary>No other list has its id and label.</summary>
    public bool IsAlone { get; init; }

    /// <summary>Equal for two algorithms that have the same words under the same numbers.</summary>
    public string Words => field ??= string.Join('\n', Steps.Select(step => $"{step.Number} {StepWords.KeyOf(step.Text)}"));

    /// <summary>The label without its spacing, in which a source and its rendering may differ.</summary>
    public string LabelKey => field ??= StepWords.KeyOf(Label);
}
