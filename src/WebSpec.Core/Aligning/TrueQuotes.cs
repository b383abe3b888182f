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
            return candidates;
        }

        var quoted = new Dictionary<SubjectStep, int>(candidates.Length);
        foreach (var pairing in candidates.SelectMany(pairings => pairings).Where(IsTrue))
        {
            quoted[pairing.Key] = quoted.ContainsKey(pairing.Key) ? 2 : 1;
        }

        var sole = Array.ConvertAll(candidates, pairings => SoleTrue(pairings) is { } only && quoted[only.Key] == 1 ? only : null);
        var owners = new Dictionary<SubjectStep, List<PlacedComment>>();
        for (var i = 0; i < sole.Length; i++)
        {
            for (var joined = 0; joined <= sole[i]?.StepsJoined; joined++)
            {
                var step = new SubjectStep(sole[i]!.Subject, sole[i]!.Step + joined);
                (owners.TryGetValue(step, out var known) ? known : owners[step] = []).Add(comments[i]);
            }
        }

        return
        [
            .. candidates.Select((pairings, i) => !HasInexact(pairings) ? pairings : pairings.FindAll(pairing =>
                pairing.Words?.IsExact != false || pairing == sole[i]
                || (pairing.Subject != sole[i]?.Subject && (!owners.TryGetValue(pairing.Key, out var others)
                    || others.TrueForAll(other => other.WrittenNumber == comments[i].WrittenNumber))))),
        ];
    }

    private static bool HasInexact(List<Pairing> pairings) => pairings.Exists(pairing => pairing.Words?.IsExact == false);

    private static Pairing? SoleTrue(List<Pairing> pairings) =>
        pairings.Find(IsTrue) is { Claim.Hold: < Hold.Loose, Words.SharedWeight: >= TellingWeight } first
        && ReferenceEquals(first, pairings.FindLast(IsTrue)) ? first : null;

    private static bool IsTrue(Pairing pairing) =>
        pairing.Words is { IsWhole: true, StepStart: 0 } words
            && (words.IsExact || (pairing.StepsJoined > 0 && words.Likeness >= FullLikeness));
}
