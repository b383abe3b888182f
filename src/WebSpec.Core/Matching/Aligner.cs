namespace WebSpec.Core.Matching;

/// <summary>
/// Gives each of a body's comments at most one step, so that the run as a whole reads best: the heaviest chain of pairings,
/// where going on to the next step earns a little and going back or changing lists costs.
/// </summary>
internal static class Aligner
{
    /// <summary>How many comments back a pairing looks for the one that it follows, besides the best chain so far.</summary>
    private const int Reach = 4;
    private const int MostRounds = 4;

    /// <summary>Gives each comment's pairing, or null. Takes pairings that lose their step to a better one out of the lists.</summary>
    public static Pairing?[] Align(IReadOnlyList<StepMatch> matches, List<Pairing>[] pairings, CancellationToken cancellation)
    {
        for (var round = 1; ; round++)
        {
            var chosen = BestChain(matches, pairings, cancellation);
            if (round == MostRounds || !EvictRivals(matches, pairings, chosen))
            {
                return chosen;
            }
        }
    }

    private static Pairing?[] BestChain(IReadOnlyList<StepMatch> matches, List<Pairing>[] pairings, CancellationToken cancellation)
    {
        var links = new Link[matches.Count][];
        Link? best = null;
        for (var i = 0; i < matches.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            links[i] = new Link[pairings[i].Count];
            for (var k = 0; k < links[i].Length; k++)
            {
                var link = links[i][k] = new Link(i, pairings[i][k]);
                Consider(link, best);
                for (var j = i - 1; j >= Math.Max(0, i - Reach); j--)
                {
                    foreach (var before in links[j])
                    {
                        Consider(link, before);
                    }
                }
            }

            foreach (var link in links[i])
            {
                best = link.Total > (best?.Total ?? 0) ? link : best;
            }
        }

        var chosen = new Pairing?[matches.Count];
        for (var link = best; link is not null; link = link.Before)
        {
            chosen[link.Comment] = link.Pairing;
        }

        return chosen;

        void Consider(Link link, Link? before)
        {
            if (before is not null && before.Total + link.Pairing.Score + Transition(matches, before, link) is var total
                && total > link.Total)
            {
                (link.Total, link.Before) = (total, before);
            }
        }
    }

    private static double Transition(IReadOnlyList<StepMatch> matches, Link before, Link link)
    {
        var (from, to, place) = (before.Pairing, link.Pairing, matches[link.Comment].Place);

        // Numbers alone must not outweigh a text.
        var scale = from.Comparison is null || to.Comparison is null ? 0.1 : 1;
        if (from.Subject.Algorithm != to.Subject.Algorithm)
        {
            var isFreshStart = place.Previous is null && to.Fit != NumberFit.None && to.Subject.Tree.PathOf(to.Step).Length == 1;
            var resumes = to.Fit != NumberFit.None && (to.Claim.Hold == Hold.Outer || from.Subject.Citation != to.Subject.Citation);

            // Every list has a "Return." and an "Else," somewhere.
            var isCommonplace = to.Comparison is { SharedWeight: < 2 };
            return scale * (isFreshStart || resumes ? -0.15 : isCommonplace ? -1.6 : -0.7);
        }

        var tree = to.Subject.Tree;
        if (to.Step <= from.Step)
        {
            return scale * (to.Fit == NumberFit.Full ? -0.2 : -0.45);
        }

        var earlier = matches[before.Comment];
        var keepsShape = (place.Previous == earlier && tree.ParentOf(to.Step) == tree.ParentOf(from.Step))
            || (place.Parent == earlier && tree.ParentOf(to.Step) == from.Step);
        var skipped = Math.Abs(to.Step - from.Step - (link.Comment - before.Comment));
        return scale * ((skipped == 0 ? 0.15 : -0.004 * Math.Min(skipped, 25)) + (keepsShape ? 0.1 : 0));
    }

    /// <summary>Where a comment quotes a step, no comment with another number or a poorer quote may be read as that step too.</summary>
    private static bool EvictRivals(IReadOnlyList<StepMatch> matches, List<Pairing>[] pairings, Pairing?[] chosen)
    {
        var owners = new Dictionary<(Subject, int), int>();
        for (var i = 0; i < chosen.Length; i++)
        {
            if (chosen[i] is { Comparison: not null } pairing
                && (!owners.TryGetValue((pairing.Subject, pairing.Step), out var owner) || pairing.Score > chosen[owner]!.Score
                    || (pairing.Score == chosen[owner]!.Score && HasEarlierTwin(owner))))
            {
                owners[(pairing.Subject, pairing.Step)] = i;
            }
        }

        var hasEvicted = false;
        for (var i = 0; i < chosen.Length; i++)
        {
            var comment = i;
            if (chosen[i] is { } pairing && IsRival(comment, pairing))
            {
                hasEvicted |= pairings[i].RemoveAll(other => IsRival(comment, other)) > 0;
            }
        }

        return hasEvicted;

        // Where two steps have one text and two comments fit it equally, the first comment is the first step.
        bool HasEarlierTwin(int comment) => chosen[comment] is { } own && pairings[comment].Exists(other =>
            other.Subject == own.Subject && other.Step < own.Step && other.Comparison?.Step.Text == own.Comparison!.Step.Text);

        bool IsRival(int comment, Pairing pairing) =>
            pairing.Comparison is not null && owners.TryGetValue((pairing.Subject, pairing.Step), out var owner) && owner != comment
            && !(matches[comment].WrittenNumber == matches[owner].WrittenNumber
                && pairing.Comparison.Likeness >= chosen[owner]!.Comparison!.Likeness - 0.3)
            && !(pairing.Comparison.IsExact && pairing.Fit != NumberFit.None);
    }

    private sealed class Link(int comment, Pairing pairing)
    {
        public int Comment { get; } = comment;

        public Pairing Pairing { get; } = pairing;

        public double Total { get; set; } = pairing.Score;

        public Link? Before { get; set; }
    }
}
