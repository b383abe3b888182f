using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using WebSpec.Core.Steps;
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
        if (!Array.Exists(candidates, HasInexact))
        {
            return [.. candidates];
        }

        var quoted = new StepTable();
        foreach (var pairings in candidates)
        {
            foreach (var pairing in pairings)
            {
                quoted[pairing.Subject, pairing.Step] += IsTrue(pairing) ? 1 : 0;
            }
        }

        var sole = Array.ConvertAll(
            candidates, pairings => SoleTrue(pairings) is { } only && quoted[only.Subject, only.Step] == 1 ? only : null);
        var owners = OwnersOf(sole, comments);
        return Enumerable.Range(0, candidates.Length).Select(i => HasInexact(candidates[i]) ? Remaining(i) : candidates[i]).ToArray();

        List<Pairing> Remaining(int i) => candidates[i].FindAll(pairing => pairing.Words?.IsExact != false || pairing == sole[i]
            || (pairing.Subject != sole[i]?.Subject && owners[pairing.Subject, pairing.Step] is var owner
                && (owner == 0 || (owner > 0 && comments[owner - 1].HasNumberOf(comments[i])))));
    }

    /// <summary>For each step, one more than the index of a comment that has it; -1 where several with different numbers do.</summary>
    private static StepTable OwnersOf(Pairing?[] sole, IReadOnlyList<PlacedComment> comments)
    {
        var owners = new StepTable();
        for (var i = 0; i < sole.Length; i++)
        {
            for (var joined = 0; sole[i] is { } pairing && joined <= pairing.StepsJoined; joined++)
            {
                var owner = owners[pairing.Subject, pairing.Step + joined];
                owners[pairing.Subject, pairing.Step + joined] =
                    owner == 0 || (owner > 0 && comments[owner - 1].HasNumberOf(comments[i])) ? i + 1 : -1;
            }
        }

        return owners;
    }

    private static bool HasInexact(List<Pairing> pairings) => pairings.Exists(pairing => pairing.Words?.IsExact == false);

    private static Pairing? SoleTrue(List<Pairing> pairings) =>
        pairings.Find(IsTrue) is { Claim.Hold: < Hold.Loose, Words.SharedWeight: >= TellingWeight } first
        && ReferenceEquals(first, pairings.FindLast(IsTrue)) ? first : null;

    private static bool IsTrue(Pairing pairing) =>
        pairing.Words is { IsWhole: true, StepStart: 0 } words
            && (words.IsExact || (pairing.StepsJoined > 0 && words.Likeness >= FullLikeness));
}
