using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Aligning;

/// <summary>A step that a comment might be, and how much speaks for it.</summary>
/// <param name="Claim">The step's list.</param>
/// <param name="Step">Its index there.</param>
/// <param name="Fit">How well the comment's number fits.</param>
/// <param name="Words">How the comment's words align with the step's. Null where only the number speaks for it.</param>
/// <param name="Score">Above 0 where this is likelier than that the comment is of no step.</param>
internal sealed record Pairing(Claim Claim, int Step, NumberFit Fit, Comparison? Words, double Score)
{
    public Subject Subject => Claim.Subject;

    /// <summary>How many of the steps after this one the comment quotes too.</summary>
    public int StepsJoined { get; init; }

    /// <summary>Set where the history gave the step. <see cref="Words"/> is then against that version's text.</summary>
    public PastQuote? Past { get; init; }
}
