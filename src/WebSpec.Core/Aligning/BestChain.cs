using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>
/// Gives each of a run's comments at most one step, so that the run as a whole reads best: the heaviest chain of pairings,
/// where going on to the next step earns a little and going back or changing lists costs.
/// </summary>
internal sealed class BestChain(IReadOnlyList<PlacedComment> comments, Candidates candidates, CancellationToken cancellation)
{
    /// <summary>The candidates that have not been ruled out.</summary>
    private readonly List<Pairing>[] _open = TrueQuotes.Narrow(comments, candidates.Steps);

    public Alignment[] Find()
    {
        for (var round = 1; ; round++)
        {
            var alignments = Heaviest();
            if (round == MostRounds || !EvictRivals(alignments))
            {
                return alignments;
            }
        }
    }

    public Alignment[] FindWithout(Predicate<Pairing> isRuledOut)
    {
        for (var i = 0; i < _open.Length; i++)
        {
            RuleOut(i, isRuledOut);
        }

        return Find();
    }

    private void RuleOut(int comment, Predicate<Pairing> isRuledOut) =>
        _open[comment] = _open[comment].FindAll(pairing => !isRuledOut(pairing));

    private Alignment[] Heaviest()
    {
        var (links, count, best) = (new Link[_open.Sum(pairings => pairings.Count)], 0, Link.None);
        for (var i = 0; i < comments.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (earlier, bestEarlier) = (count, best);
            foreach (var pairing in _open[i])
            {
                var link = links[count] = AfterNearest(After(new Link(i, pairing, pairing.Score), links, bestEarlier), links, earlier);
                best = link.Total > (best == Link.None ? 0 : links[best].Total) ? count : best;
                count++;
            }
        }

        return AlignmentsOf(links, best);
    }

    private Alignment[] AlignmentsOf(Link[] links, int last)
    {
        var (alignments, onwards) = (new Alignment[comments.Count], 0d);
        for (var i = comments.Count - 1; i >= 0; i--)
        {
            if (last == Link.None || links[last].Comment != i)
            {
                alignments[i] = new Alignment(comments[i], null, candidates.Steps[i]) { Past = candidates.Past[i] };
                continue;
            }

            var link = links[last];
            var transition = link.Before == Link.None ? 0 : Transition(links[link.Before], link);
            alignments[i] = new Alignment(comments[i], link.Pairing, candidates.Steps[i])
            {
                NeighbourScore = transition + onwards,
                Past = link.Pairing.Past ?? candidates.Past[i],
            };
            (onwards, last) = (transition, link.Before);
        }

        return alignments;
    }

    /// <summary>The nearest comment comes first, and its pairings in their order, since the first of equal chains is kept.</summary>
    private Link AfterNearest(Link link, Link[] links, int end)
    {
        for (var comment = link.Comment - 1; comment >= Math.Max(0, link.Comment - ChainReach); end -= _open[comment--].Count)
        {
            for (var k = end - _open[comment].Count; k < end; k++)
            {
                link = After(link, links, k);
            }
        }

        return link;
    }

    /// <summary>The link as the next after an earlier one, if that makes its chain heavier.</summary>
    private Link After(Link link, Link[] links, int before) =>
        before != Link.None && links[before].Total + link.Pairing.Score + Transition(links[before], link) is var total && total > link.Total
            ? link with { Total = total, Before = before }
            : link;

    private double Transition(Link before, Link link)
    {
        var (from, to, place) = (before.Pairing, link.Pairing, comments[link.Comment].Place);
        var scale = from.Words is null || to.Words is null ? NumberAloneShare : 1;
        if (from.Subject.Algorithm != to.Subject.Algorithm)
        {
            var isFreshStart = place.Previous is null && to.Fit != NumberFit.None && to.Subject.Tree.PathOf(to.Step).Length == 1;
            var resumes = to.Fit != NumberFit.None && (to.Claim.Hold == Hold.Outer || from.Subject.Citation != to.Subject.Citation);
            var isCommonplace = to.Words is { SharedWeight: < CommonplaceWeight };
            return scale * -(isFreshStart || resumes ? ShownListChangeCost : isCommonplace ? CommonplaceListChangeCost : ListChangeCost);
        }

        if (to.Step <= from.Step)
        {
            return scale * -(to.Fit == NumberFit.Full ? GoingBackByNumberCost : GoingBackCost);
        }

        var (tree, earlier) = (to.Subject.Tree, comments[before.Comment]);
        var keepsShape = (place.Previous == earlier && tree.ParentOf(to.Step) == tree.ParentOf(from.Step))
            || (place.Parent == earlier && tree.ParentOf(to.Step) == from.Step);
        var skipped = Math.Abs(to.Step - from.Step - (link.Comment - before.Comment));
        return scale
            * ((skipped == 0 ? NextStepScore : -CostPerSkippedStep * Math.Min(skipped, LongestSkip)) + (keepsShape ? SameShapeScore : 0));
    }

    /// <summary>Where a comment quotes a step, no comment with another number or a poorer quote may be read as that step too.</summary>
    private bool EvictRivals(Alignment[] alignments)
    {
        var chosen = Array.ConvertAll(alignments, alignment => alignment.Chosen);
        var owners = new StepTable();
        for (var i = 0; i < chosen.Length; i++)
        {
            if (chosen[i] is { Words: not null } pairing
                && (OwnerOf(pairing) is not (>= 0 and var owner) || pairing.Score > chosen[owner]!.Score
                    || (pairing.Score == chosen[owner]!.Score
                        && (FitsEarlierLikeStep(owner) || alignments[i].NeighbourScore > alignments[owner].NeighbourScore))))
            {
                owners[pairing.Subject, pairing.Step] = i + 1;
            }
        }

        var hasEvicted = false;
        for (var i = 0; i < chosen.Length; i++)
        {
            if (chosen[i] is { } pairing && IsRival(i, pairing))
            {
                Evict(i);
                hasEvicted = true;
            }
        }

        return hasEvicted;

        int OwnerOf(Pairing pairing) => owners[pairing.Subject, pairing.Step] - 1;

        void Evict(int comment) => RuleOut(comment, other => IsRival(comment, other));

        // Where two steps have one text and two comments fit it equally, the first comment is the first step.
        bool FitsEarlierLikeStep(int comment) => chosen[comment] is { } own && _open[comment].Exists(other =>
            other.Subject == own.Subject && other.Step < own.Step && other.Words?.Step.Text == own.Words!.Step.Text);

        bool IsRival(int comment, Pairing pairing) =>
            pairing is { Words: not null, Past: null } && OwnerOf(pairing) is >= 0 and var owner && owner != comment
            && !comments[comment].HasNumberOf(comments[owner])
            && !(HasItsNumber(comment, pairing) && (pairing.Words.IsExact || IsRenamed(pairing))) && !Repeats(comment, pairing, owner);

        // The last level alone counts only where the whole number names no like step.
        bool HasItsNumber(int comment, Pairing pairing) => pairing.Fit == NumberFit.Full || (pairing.Fit == NumberFit.Partial
            && !candidates.Steps[comment].Exists(other => other is { Fit: NumberFit.Full, Words.Likeness: >= LikenessOfOneWordOff }));

        static bool IsRenamed(Pairing pairing) => pairing.Words!.SharedWeight >= TellingWeight && Renames.ExplainAll(pairing.Words);

        // Code with a fast and a slow path has a step's comment twice, and the depth of the second is then anybody's guess.
        bool Repeats(int comment, Pairing pairing, int owner) => comments[comment].Comment.NumberText == comments[owner].Comment.NumberText
            && HasItsNumber(comment, pairing) && pairing.Words!.Likeness == chosen[owner]!.Words!.Likeness
            && pairing.Words.SharedWeight >= TellingWeight;
    }

    /// <summary>A pairing as the end of a chain, with that chain's weight and the index of the link before it.</summary>
    private readonly record struct Link(int Comment, Pairing Pairing, double Total, int Before = Link.None)
    {
        public const int None = -1;
    }
}
