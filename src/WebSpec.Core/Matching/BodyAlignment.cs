using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>Aligns one body's comments with the lists that claim them, and keeps a loose claim only where the text bears it out.</summary>
internal static class BodyAlignment
{
    /// <summary>About two short steps or one long one, quoted closely.</summary>
    private const double LeastEvidence = 5.5;

    /// <summary>Less will do for an algorithm that the cited one calls, since there are few of those.</summary>
    private const double LeastEvidenceOfCallee = 4;

    public static void Apply(IReadOnlyList<StepMatch> matches, Func<int, IReadOnlyList<Claim>> claimsOf, CancellationToken cancellation)
    {
        var chosen = Align(matches, claimsOf, cancellation);
        Neighbourhood.Reconcile(matches, chosen);
        for (var i = 0; i < chosen.Length; i++)
        {
            if (chosen[i] is { } pairing)
            {
                (matches[i].Subject, matches[i].StepIndex, matches[i].Comparison) = (pairing.Subject, pairing.Step, pairing.Comparison);
            }
        }
    }

    public static Pairing?[] Align(
        IReadOnlyList<StepMatch> matches, Func<int, IReadOnlyList<Claim>> claimsOf, CancellationToken cancellation)
    {
        var pairings = new List<Pairing>[matches.Count];
        for (var i = 0; i < pairings.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            pairings[i] = Pairings.Of(matches[i], claimsOf(i));
        }

        var chosen = Aligner.Align(matches, pairings, cancellation);
        if (!Array.Exists(chosen, pairing => pairing?.Claim.Hold >= Hold.Loose))
        {
            return chosen;
        }

        var shown = ShownByText(matches, chosen);
        if (!Array.Exists(chosen, IsUnfounded))
        {
            return chosen;
        }

        foreach (var list in pairings)
        {
            list.RemoveAll(IsUnfounded);
        }

        return Aligner.Align(matches, pairings, cancellation);

        bool IsUnfounded(Pairing? pairing) => pairing?.Claim.Hold >= Hold.Loose && !shown.Contains(pairing.Subject);
    }

    private static HashSet<Subject> ShownByText(IReadOnlyList<StepMatch> matches, Pairing?[] chosen)
    {
        var (evidence, shown) = (new Dictionary<Subject, double>(), new HashSet<Subject>());
        for (var i = 0; i < chosen.Length; i++)
        {
            if (chosen[i] is not { Claim.Hold: >= Hold.Loose, Comparison: { Likeness: >= 0.75 } comparison } pairing)
            {
                continue;
            }

            // A number that fits is a second witness. One step alone, drifted or moved, could be any similar algorithm's.
            var weight = comparison.SharedWeight * comparison.Likeness * comparison.Likeness * (pairing.Fit == NumberFit.None ? 0.7 : 1.3);
            var isEnoughAlone = pairing.Fit != NumberFit.None
                && (comparison.Likeness >= 0.95 || pairing.Subject.Citation?.Scope.Range.Contains(matches[i].Comment.Range.Start) == true);
            var least = pairing.Claim.Hold == Hold.Inlined ? LeastEvidenceOfCallee : LeastEvidence;
            evidence.TryGetValue(pairing.Subject, out var sum);
            evidence[pairing.Subject] = sum += isEnoughAlone ? weight : Math.Min(weight, 0.7 * least);
            if (sum >= least || (comparison.IsExact && pairing.Subject.Algorithm.IsSentence))
            {
                shown.Add(pairing.Subject);
            }
        }

        // Algorithms of one family share their boilerplate, so that alone must not bring in the steps in which they differ.
        shown.RemoveWhere(subject => !IsMostOfItsLists(matches, chosen, subject));
        return shown;
    }

    private static bool IsMostOfItsLists(IReadOnlyList<StepMatch> matches, Pairing?[] chosen, Subject subject)
    {
        var own = Enumerable.Range(0, chosen.Length).Where(i => chosen[i]?.Subject == subject).ToList();
        var lists = new HashSet<StepMatch>(own.Select(i => matches[i].ListHead));
        var lost = Enumerable.Range(0, chosen.Length)
            .Count(i => chosen[i]?.Comparison is null && matches[i].Voice >= Voice.Formal && lists.Contains(matches[i].ListHead));
        return own.Count >= lost;
    }
}
