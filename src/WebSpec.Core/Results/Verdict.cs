namespace WebSpec.Core.Results;

/// <summary>What a step comment's text turned out to be. Its number is judged apart: see <see cref="StepMatch.IsMoved"/>.</summary>
internal enum Verdict
{
    /// <summary>No step, or a step of some algorithm that cannot be told.</summary>
    Unchecked,

    /// <summary>A true quote of an unnumbered paragraph. Its number is the author's.</summary>
    Paragraph,

    /// <summary>A number with no text, a span of steps, or a remark about a step.</summary>
    NumberOnly,
    OwnWords,
    Quoted,

    /// <summary>Says what the spec says, but the two divide it into steps otherwise.</summary>
    Condensed,

    /// <summary>A quote whose wording drifted.</summary>
    Reworded,

    /// <summary>A quote whose meaning drifted.</summary>
    Changed,

    /// <summary>The step at this place says something else altogether, so only a person can replace the text.</summary>
    Rewritten,

    /// <summary>There is no such step.</summary>
    Missing,
}
