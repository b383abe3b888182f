namespace WebSpec.Core.Snapshots;

internal enum MarkKind
{
    Variable,

    /// <summary>Code, a value or a constant.</summary>
    Literal,

    /// <summary>A link to a defined term or operation.</summary>
    Term,
}

/// <summary>A stretch of a step's text that the spec marks up. Marks are in order and never overlap.</summary>
internal readonly record struct Mark(MarkKind Kind, int Start, int Length);

/// <summary>One step of an algorithm.</summary>
/// <param name="number">Absolute and decimal: <c>3.2.1</c>.</param>
/// <param name="text">All of the step's own text on one line, as a person would type it, without its numbered substeps.</param>
internal sealed class Step(string number, string text)
{
    public string Number { get; } = number;

    public string Text { get; } = text;

    /// <summary>The length of the first paragraph of <see cref="Text"/>.</summary>
    public int LeadLength { get; init; } = text.Length;

    public IReadOnlyList<Mark> Marks { get; init; } = [];

    /// <summary>On the first step of a list within a switch or bullet: the condition that leads there. Else empty.</summary>
    public string Branch { get; init; } = "";

    /// <summary>The step's own anchor, where it has one.</summary>
    public string? Id { get; init; }

    public string Lead => Text.Substring(0, LeadLength);
}
