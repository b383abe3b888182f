using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>
/// Settles what needs no weighing: where one comment alone has a step word for word, and has no other step so, the two belong together,
/// whatever the numbers and the order say. Steps that differ in a word or two would otherwise be paired off by their order.
/// </summary>
internal static class TrueQuotes
{
    /// <summary>Each comment's candidates, less those that such a pair rules out. One step may be quoted twice, under one number.</summary>
    public static List<Pairing>[] Narrow(IReadOnlyList<PlacedComment> comments, List<Pairing>[] candidates)
    {
        if (!Array.Exists(candidates, pairings => pairings.Exists(pairing => pairing.Words?.IsExact == false)))
        {
            return candidates;
        }

        var exact = Array.ConvertAll(candidates, pairings => pairings.FindAll(IsTrue));
        var quoted = exact.SelectMany(pairings => pairings).ToLookup(pairing => (pairing.Subject, pairing.Step));
        var sole = Array.ConvertAll(exact, pairings =>
            pairings is [{ Claim.Hold: < Hold.Loose, Words.SharedWeight: >= TellingWeight } only]
            && quoted[(only.Subject, only.Step)].Count() == 1 ? only : null);
        var owners = Enumerable.Range(0, sole.Length).Where(i => sole[i] is not null)
            .SelectMany(i => Enumerable.Range(sole[i]!.Step, sole[i]!.StepsJoined + 1), (i, step) => (Comment: i, Step: step))
            .ToLookup(one => (sole[one.Comment]!.Subject, one.Step), one => comments[one.Comment].WrittenNumber);
        return
        [
            .. candidates.Select((pairings, i) => pairings.FindAll(pairing => pairing.Words?.IsExact != false || pairing == sole[i]
                || (pairing.Subject != sole[i]?.Subject
                    && owners[(pairing.Subject, pairing.Step)].All(number => number == comments[i].WrittenNumber)))),
        ];
    }

    private static bool IsTrue(Pairing pairing) =>
        pairing.Words is { IsWhole: true, StepStart: 0 } words
            && (words.IsExact || (pairing.StepsJoined > 0 && words.Likeness >= FullLikeness));
}
