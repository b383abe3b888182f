using WebSpec.Core.Attributing;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Aligning;

/// <summary>
/// Tells a member that borrows another member's URL from one that implements a sibling algorithm. A helper has the steps that the citing
/// member lacks, and an overload has the same comments. A sibling repeats the steps that they share, and has others of its own.
/// </summary>
internal sealed class Siblings(IEnumerable<AlignedMember> members)
{
    /// <summary>The comments that stand under each algorithm's own URL. Most files borrow none, and never ask.</summary>
    private ILookup<Algorithm, Alignment> UnderUrl => field ??= members
        .SelectMany(member => member.Alignments.Select(one => (one, member.Attributions[one.Placed.Index].Claims)))
        .SelectMany(pair => pair.Claims.Where(claim => claim.Hold < Hold.Loose), (pair, claim) => (claim.Subject.Algorithm, pair.one))
        .ToLookup(pair => pair.Algorithm, pair => pair.one);

    /// <summary>The algorithms that the member's comments were aligned with, and only resemble.</summary>
    public List<Algorithm> ResembledBy(AlignedMember member) => !member.Alignments.Any(IsLoose) ? [] :
    [
        .. member.Alignments.Where(one => IsBorrowed(one, member)).GroupBy(one => one.Chosen!.Subject.Algorithm)
            .Where(run => IsSibling(member, run)).Select(run => run.Key),
    ];

    private static bool IsLoose(Alignment alignment) => alignment.Chosen is { Words: not null, Claim.Hold: Hold.Loose };

    private static bool IsBorrowed(Alignment alignment, AlignedMember member) =>
        IsLoose(alignment) && alignment.Chosen!.Subject.Citation is { } url && url.Scope.Body != member.Scope;

    /// <summary>It has no step, or means something else than its step does.</summary>
    private static bool IsOwn(Alignment alignment) => !RunFit.IsClose(alignment) || !RunFit.KeepsMeaning(alignment.Chosen!);

    private static string TextOf(Alignment alignment) => alignment.Placed.Phrase.LettersOf(0, alignment.Placed.Phrase.Count);

    private bool IsSibling(AlignedMember member, IGrouping<Algorithm, Alignment> run)
    {
        var cited = UnderUrl[run.Key].ToList();
        var quoted = new HashSet<int>(
            cited.Where(one => one.Chosen?.Words is not null && one.Chosen.Subject.Algorithm == run.Key).Select(one => one.Chosen!.Step));
        if (2 * run.Count(one => quoted.Contains(one.Chosen!.Step)) <= run.Count())
        {
            return false;
        }

        var (texts, lists) = (new HashSet<string>(cited.Select(TextOf)), new HashSet<int>(run.Select(one => one.Placed.ListHead.Index)));
        return member.Alignments.Any(one =>
            one.Placed.ReadsLikeStep && lists.Contains(one.Placed.ListHead.Index) && IsOwn(one) && !texts.Contains(TextOf(one)));
    }
}
