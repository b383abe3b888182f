using WebSpec.Core.Findings;
using WebSpec.Core.Results;

namespace WebSpec.Core.Explaining;

/// <summary>A URL that could claim a comment.</summary>
/// <param name="Url">Where it leads.</param>
/// <param name="Standing">How firm its hold is, or why it has none.</param>
internal sealed record Claimant(string Url, string Standing);

/// <summary>A step that a comment may be.</summary>
/// <param name="Url">Its algorithm.</param>
/// <param name="Step">Its number.</param>
/// <param name="Score">From 0 to 1: how alike the two texts are.</param>
/// <param name="Text">Its first paragraph.</param>
internal sealed record Candidate(string Url, string Step, double Score, string Text);

/// <summary>What the engine made of one line, in plain words.</summary>
/// <param name="Verdict">One word, such as <c>moved</c>.</param>
/// <param name="ReasonName">The reason, for programs.</param>
/// <param name="Reason">The reason as a sentence.</param>
internal sealed record Explanation(string Verdict, string ReasonName, string Reason)
{
    /// <summary>Sentences on how the line was read, before any spec was asked.</summary>
    public IReadOnlyList<string> Reading { get; init; } = [];

    public string? Url { get; init; }

    /// <summary>The number of the step that the line was taken for.</summary>
    public string? Step { get; init; }

    /// <summary>Set where the line was held against an algorithm.</summary>
    public Confidence? Confidence { get; init; }

    /// <summary>Strongest first.</summary>
    public IReadOnlyList<Claimant> Claimants { get; init; } = [];

    /// <summary>The step that was taken, and then the most alike.</summary>
    public IReadOnlyList<Candidate> Candidates { get; init; } = [];

    /// <summary>Sentences on the words that differ, the runner-up and the neighbours.</summary>
    public IReadOnlyList<string> Evidence { get; init; } = [];

    /// <summary>The engine's findings on the line, whatever their severity.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>For a line that holds no step and no URL.</summary>
    public static Explanation NotRead(string name, string cause) => new("not-a-step", name, $"Not read as a step, because {cause}.");
}
