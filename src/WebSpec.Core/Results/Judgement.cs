using WebSpec.Core.History;
using WebSpec.Core.Words;

namespace WebSpec.Core.Results;

/// <summary>A match with its verdict and its grade. Findings and fixes read these, and weigh nothing again.</summary>
internal sealed record Judgement : StepMatch
{
    public Judgement(StepMatch match, Reason reason)
        : base(match) => Reason = reason;

    /// <summary>What decided the verdict.</summary>
    public Reason Reason { get; init; }

    public Verdict Verdict => Reason.Verdict;

    public Confidence Confidence { get; init; }

    /// <summary>Set where the comment quotes its step with differences.</summary>
    public Drift? Drift { get; init; }

    /// <summary>The commits that changed the step's words since the comment's version, or removed it. Oldest first.</summary>
    public IReadOnlyList<SpecCommit> Commits { get; init; } = [];

    /// <summary>The one of those that a reader should open first: the last that is more than editorial.</summary>
    public SpecCommit? Cause { get; init; }

    public bool IsOutOfOrder { get; init; }

    public bool IsGuess => Confidence == Confidence.Guess;

    /// <summary>It has a finding: its number or its text is not the step's.</summary>
    public bool IsOutOfDate => IsMoved || Verdict >= Verdict.Condensed;

    /// <summary>It quotes its step, with differences that can be named.</summary>
    public bool HasDrifted => Verdict is Verdict.Reworded or Verdict.Changed;
}
