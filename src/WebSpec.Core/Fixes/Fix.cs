namespace WebSpec.Core.Fixes;

/// <summary>What a fix does. Fix All repeats one kind.</summary>
internal enum FixKind
{
    RepairUrl,
    InsertUrl,
    Renumber,
    CorrectText,

    /// <summary>Leaves a comment with no number, because another moves to the one that it has.</summary>
    TakeNumberOff,

    /// <summary>Brings the comment up to date, and marks the step <c>TODO:</c>.</summary>
    CorrectAndMarkTodo,

    /// <summary>Overwrites an author's own words, or a step that the spec rewrote.</summary>
    ReplaceText,

    /// <summary>Writes a <c>TODO</c> for each commit that a member has missed.</summary>
    NoteCommits,
    InsertSteps,
    FillInText,
}

/// <summary>One change to offer. Its edits are in order, do not overlap, and touch only comments and white space.</summary>
internal sealed record Fix(FixKind Kind, string Title, IReadOnlyList<TextEdit> Edits, Hazard? Hazard)
{
    /// <summary>It loses nothing of the author's and involves no choice, so it may be applied unseen.</summary>
    public bool IsSafe => Hazard is null;

    /// <summary>The number that it gives the comment, as it writes it.</summary>
    public string? NewNumber { get; init; }

    public bool Renumbers => NewNumber is not null;

    public bool WritesText { get; init; }

    /// <summary>The step now means something else, so the code below it may be wrong.</summary>
    public bool ChangesMeaning { get; init; }
}
