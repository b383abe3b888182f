using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using WebSpec.Core.References;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>Aligns a run of comments with the lists that claim them, and keeps a loose claim only where the text bears it out.</summary>
internal static class RunAlignment
{
    /// <param name="comments">The run.</param>
    /// <param name="claimsOf">Gives the lists that claim a comment.</param>
    /// <param name="histories">Null where only today's texts are to be tried.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static Alignment[] Of(
        IReadOnlyList<PlacedComment> comments,
        Func<PlacedComment, IReadOnlyList<Claim>> claimsOf,
        SpecLibrary? histories,
        CancellationToken cancellation)
    {
        var chain = new BestChain(comments, new Candidates(comments, claimsOf, histories, cancellation), cancellation);
        var alignments = chain.Find();
        if (!Array.Exists(alignments, alignment => alignment.Chosen?.Claim.Hold >= Hold.Loose))
        {
            return alignments;
        }

        var shown = ShownByText(alignments);
        return Array.Exists(alignments, alignment => IsUnfounded(alignment.Chosen)) ? chain.FindWithout(IsUnfounded) : alignments;

        bool IsUnfounded(Pairing? pairing) => pairing?.Claim.Hold >= Hold.Loose && !shown.Contains(pairing.Subject);
    }

    private static HashSet<Subject> ShownByText(Alignment[] alignments)
    {
        var (evidence, shown) = (new Dictionary<Subject, double>(), new HashSet<Subject>());
        foreach (var (placed, pairing, _) in alignments)
        {
            if (pairing is not { Claim.Hold: >= Hold.Loose, Words: { Likeness: >= LikenessOfEvidence } words })
            {
                continue;
            }

            var weight = words.SharedWeight * words.Likeness * words.Likeness
                * (pairing.Fit == NumberFit.None ? EvidenceWithoutNumber : EvidenceWithNumber);
            var isEnoughAlone = pairing.Fit != NumberFit.None && (words.Likeness >= LikenessOfSoleEvidence
                || pairing.Subject.Citation?.Scope.Range.Contains(placed.Comment.Range.Start) == true);
            evidence.TryGetValue(pairing.Subject, out var sum);
            evidence[pairing.Subject] = sum += isEnoughAlone ? weight : Math.Min(weight, MostShareOfOneStep * LeastEvidence);
            if (sum >= LeastEvidence || (words.IsExact && pairing.Subject.Algorithm.IsSentence))
            {
                shown.Add(pairing.Subject);
            }
        }

        // Algorithms of one family share their boilerplate, so that alone must not bring in the steps in which they differ.
        shown.RemoveWhere(subject => !IsMostOfItsLists(alignments, subject));
        return shown;
    }

    private static bool IsMostOfItsLists(Alignment[] alignments, Subject subject)
    {
        var own = Array.FindAll(alignments, alignment => alignment.Chosen?.Subject == subject);
        var lists = new HashSet<PlacedComment>(own.Select(alignment => alignment.Placed.ListHead));
        return own.Length >= alignments.Count(alignment =>
            alignment.Chosen?.Words is null && alignment.Placed.Voice >= Voice.Formal && lists.Contains(alignment.Placed.ListHead));
    }
}
