using WebSpec.Core.Placing;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>Finds the comments that are one step together: "If X, then" and "a. Y", where the spec has "If X, Y".</summary>
internal static class Folds
{
    public static Alignment[] Find(Alignment[] alignments)
    {
        for (var first = 0; first + 1 < alignments.Length; first++)
        {
            var head = alignments[first];
            if (head.Placed is { HasStepText: true, Comment.IsRemark: false } && BestFold(alignments, first) is var (pairing, count))
            {
                alignments[first] = head with { Chosen = pairing };
                for (; count > 0; count--)
                {
                    first++;
                    alignments[first] = alignments[first] with { Chosen = null, FoldedInto = head.Placed };
                }
            }
        }

        return alignments;
    }

    /// <summary>The step that a comment and the next few fit better than any of them does alone, and how many those are.</summary>
    private static (Pairing Pairing, int Count)? BestFold(Alignment[] alignments, int first)
    {
        var head = alignments[first];
        (Pairing Pairing, int Count)? best = null;
        for (var count = 1; count <= MostFolded && first + count < alignments.Length && MayContinue(count); count++)
        {
            var last = alignments[first + count];
            var joined = Phrase.Joining([.. alignments.Skip(first).Take(count + 1).Select(one => one.Placed.Phrase)]);
            var steps = (head.Chosen?.Words is null ? head.Candidates : [head.Chosen]).Append(last.Chosen).OfType<Pairing>();
            foreach (var pairing in steps.Where(one => !one.Subject.Algorithm.IsSentence))
            {
                var step = pairing.Subject.Tree.PhraseOf(pairing.Step);
                var words = QuoteComparer.Compare(joined, step);
                if ((words.Likeness >= LikenessOfCondensed || Renames.ExplainAll(words)) && words.StepEnd <= step.LeadCount
                    && words.QuoteEnd > joined.Count - last.Placed.Phrase.Count
                    && !(words.SharedWeight <= best?.Pairing.Words!.SharedWeight)
                    && words.SharedWeight > Math.Max(SharedWith(head, step), SharedWith(last, step)))
                {
                    var fit = Numbering.Fit(head.Placed, pairing.Subject.Tree, pairing.Step);
                    best = (pairing with { Fit = fit, Words = words with { Shape = QuoteShape.JoinsComments }, Past = null }, count);
                }
            }
        }

        return best;

        bool MayContinue(int count) => alignments[first + count] is { Placed: var next } follower && !HasOwnStep(follower, head)
            && next is { HasStepText: true, Comment: { IsRemark: false, OwnCitation: null } }
            && (next.Place.Parent == head.Placed || next.Place.Previous == head.Placed
                || (count > 1 && next.Place.Parent == alignments[first + count - 1].Placed));
    }

    private static double SharedWith(Alignment alone, Phrase step) => QuoteComparer.Compare(alone.Placed.Phrase, step).SharedWeight;

    /// <summary>It was looked up, or is a close quote that has its step's number or is too long to be like that step by chance.</summary>
    private static bool HasOwnStep(Alignment one, Alignment head) => one.Chosen switch
    {
        { Past: not null } => head.Chosen is not null,
        { Words: { Likeness: >= CloseLikeness } or { Differences: [{ CommentCount: <= 1, StepCount: <= 1 }] }, Fit: not NumberFit.None } =>
            true,
        { Words: { Likeness: >= LikenessOfCopy, SharedWeight: >= LeastEvidence } } => head.Chosen is not null,
        _ => false,
    };
}
