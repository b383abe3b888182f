using WebSpec.Core.Aligning;
using WebSpec.Core.Placing;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Results;

/// <summary>The step comments of one member, in order.</summary>
/// <param name="Scope">The member.</param>
/// <param name="Judgements">One for each comment.</param>
/// <param name="Uncited">Set where they quote an algorithm that no URL cites.</param>
internal sealed record JudgedMember(Scope Scope, IReadOnlyList<Judgement> Judgements, UncitedQuote? Uncited)
{
    /// <summary>The judgement of one of the member's comments, such as another's parent.</summary>
    public Judgement? Of(PlacedComment? placed) => placed is null ? null : Judgements[placed.Index];
}
