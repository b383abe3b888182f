using WebSpec.Core.Aligning;
using WebSpec.Core.History;
using WebSpec.Core.Placing;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Results;

/// <summary>A commit that changed what an algorithm does.</summary>
internal sealed record MissedChange(Subject Subject, SpecCommit Commit);

/// <summary>The step comments of one member, in order.</summary>
/// <param name="Scope">The member.</param>
/// <param name="Judgements">One for each comment.</param>
/// <param name="Uncited">Set where they quote an algorithm that no URL cites.</param>
internal sealed record JudgedMember(Scope Scope, IReadOnlyList<Judgement> Judgements, UncitedQuote? Uncited)
{
    /// <summary>The URLs under which the comments quote another algorithm.</summary>
    public IReadOnlyList<MiscitedQuote> Miscited { get; init; } = [];

    /// <summary>The comments that are plainly a spec's steps and were not checked, for a cause that nothing else reports.</summary>
    public IReadOnlyList<Judgement> UncheckedSteps { get; init; } = [];

    /// <summary>The changes of behaviour that the comments are older than, each algorithm's oldest first.</summary>
    public IReadOnlyList<MissedChange> MissedChanges { get; init; } = [];

    /// <summary>The judgement of one of the member's comments, such as another's parent.</summary>
    public Judgement? Of(PlacedComment? placed) => placed is null ? null : Judgements[placed.Index];
}
