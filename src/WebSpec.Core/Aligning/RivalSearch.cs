using WebSpec.Core.Attributing;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Aligning;

/// <summary>A step that a comment's text fits at least as well as the one that it was aligned with.</summary>
/// <param name="Pairing">The step, and the words.</param>
/// <param name="IsNear">It is in a list that claims the comment, or in one that the algorithm calls.</param>
internal sealed record Rival(Pairing Pairing, bool IsNear);

/// <summary>Looks through the whole spec for a better step. That is too slow for every check, so it is asked only before a fix.</summary>
internal static class RivalSearch
{
    public static List<Rival> Of(Alignment alignment, Attribution attribution, QuoteSearch search)
    {
        if (alignment is not { Chosen: { Words: { } own } chosen, Placed: var placed })
        {
            return [];
        }

        var (subject, spec) = (chosen.Subject, chosen.Subject.Spec);
        var near = attribution.Claims.Where(claim => claim.Hold < Hold.Loose).Select(claim => claim.Subject.Algorithm)
            .Concat(spec.AlgorithmsOf(subject.Anchor)).Concat(Relatives.CalledBy(subject)).Append(subject.Algorithm).ToList();
        var far = search.Hits([placed], spec).Concat(search.TermHits([placed], spec)).Select(hit => hit.Algorithm);
        return
        [
            .. from algorithm in near.Concat(far).Distinct()
               where spec.FindAnchor(algorithm.AnchorId)?.Algorithms.Contains(algorithm) == true
               let claim = new Claim(algorithm == subject.Algorithm ? subject : new Subject(spec, algorithm, null), Hold.Nearest)
               from pairing in Pairings.ByText(placed, claim)
               where !(algorithm == subject.Algorithm && pairing.Step == chosen.Step)
                   && pairing.Words!.Likeness >= own.Likeness && (pairing.Words.IsWhole || !own.IsWhole)
                   && pairing.Words.QuoteEnd >= Math.Min(own.QuoteEnd, placed.Phrase.FirstSentenceCount())
               select new Rival(pairing, near.Contains(algorithm)),
        ];
    }
}
