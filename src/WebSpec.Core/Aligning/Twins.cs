using WebSpec.Core.Placing;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>Deals with the comments that several steps fit equally, so that the text cannot tell which is meant.</summary>
internal static class Twins
{
    public static Alignment[] Settle(Alignment[] alignments) => InOrder(BelowTheirParents(Array.ConvertAll(alignments, one =>
        LeavesListOpen(one, alignments) ? one with { Chosen = null, NeighbourScore = 0, Neighbours = NeighbourEffect.LeftOpen } : one)));

    /// <summary>Branches have like substeps. Where a comment's parent has moved, the comment is the one below that.</summary>
    private static Alignment[] BelowTheirParents(Alignment[] result)
    {
        Dictionary<PlacedComment, Pairing>? moved = null;
        for (var i = 0; i < result.Length; i++)
        {
            if (result[i] is { Placed.Place.Parent: { } parent, Chosen: { Words.Shape: QuoteShape.Plain } chosen }
                && moved is not null && moved.TryGetValue(parent, out var above) && chosen.Subject == above.Subject
                && !above.Subject.Tree.IsWithin(chosen.Step, above.Step) && TwinBelow(above, result[i], result) is { } twin)
            {
                result[i] = twin;
            }

            if (result[i].Chosen is { Fit: NumberFit.None, Words.SharedWeight: >= CommonplaceWeight } head && RunFit.IsClose(result[i]))
            {
                (moved ??= [])[result[i].Placed] = head;
            }
        }

        return result;
    }

    private static Alignment? TwinBelow(Pairing above, Alignment own, Alignment[] all)
    {
        var (chosen, tree) = (own.Chosen!, above.Subject.Tree);
        return Enumerable.Range(above.Step + 1, tree.EndOf(above.Step) - above.Step - 1)
            .Where(step => tree.ParentOf(step) == above.Step && !Array.Exists(all, other => IsSiblingAt(other, step))).Take(MostPerComment)
            .Select(own.At)
            .Where(one => one.Chosen!.Words is { } words && words.SharedWeight >= chosen.Words!.SharedWeight
                && (words.IsExact || (!chosen.Words.IsExact && words.Likeness >= LeastLikeness)))
            .OrderByDescending(one => one.Chosen!.Words!.Likeness).FirstOrDefault();

        bool IsSiblingAt(Alignment other, int step) => other.Placed.Place.Parent == own.Placed.Place.Parent
            && other.Chosen is { Words: not null } held && held.Subject == above.Subject && held.Step == step;
    }

    /// <summary>After its neighbours have moved, a comment's old number may be its twin's. It is the one between theirs.</summary>
    private static Alignment[] InOrder(Alignment[] result)
    {
        var quotes = Enumerable.Range(0, result.Length).Where(i => result[i].Chosen?.Words is not null).ToList();
        var hasMoves = quotes.Exists(i => result[i].Chosen!.Fit == NumberFit.None);
        for (var k = 1; hasMoves && k + 1 < quotes.Count; k++)
        {
            var own = result[quotes[k]];
            result[quotes[k]] = TwinBetween(result[quotes[k - 1]].Chosen!, own, result[quotes[k + 1]].Chosen!) ?? own;
        }

        return result;
    }

    private static Alignment? TwinBetween(Pairing before, Alignment own, Pairing after)
    {
        var (chosen, tree) = (own.Chosen!, own.Chosen!.Subject.Tree);
        if (before.Subject != chosen.Subject || after.Subject != chosen.Subject || chosen.Words!.Shape != QuoteShape.Plain
            || (before.Step <= chosen.Step && chosen.Step <= after.Step))
        {
            return null;
        }

        for (var step = before.Step + 1; step < Math.Min(after.Step, before.Step + 1 + WidestGap); step++)
        {
            if (tree.PhraseOf(step).Text == chosen.Words.Step.Text)
            {
                return own.At(step);
            }
        }

        return null;
    }

    /// <summary>
    /// Specs fill one sentence in for many lists. A comment that fills it in otherwise, and has no true quote of one of them beside it,
    /// may be of any of them, or of a list that the spec lacks.
    /// </summary>
    private static bool LeavesListOpen(Alignment own, Alignment[] alignments) =>
        own is { Chosen: { Words: { IsExact: false } words, Subject.Algorithm: var list }, Placed.ListHead: var head }
        && own.Candidates.Any(other => other.Subject.Algorithm != list && other.Words?.Likeness >= words.Likeness
            && other.Words.Step.Text != words.Step.Text)
        && alignments.Count(other => other.Placed.ListHead == head && other.Placed.HasStepText) > 1
        && !Array.Exists(alignments, other => other.Placed != own.Placed && other.Placed.ListHead == head
            && other.Chosen?.Subject.Algorithm == list && RunFit.IsClose(other));
}
