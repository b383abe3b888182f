using WebSpec.Core.Attributing;
using WebSpec.Core.Comments;
using WebSpec.Core.Placing;

namespace WebSpec.Core.Aligning;

/// <summary>
/// Finds the lists that belong to a URL which cannot be checked. Algorithms of one spec share their stock sentences, so a few likenesses do
/// not show that the algorithm further out has resumed.
/// </summary>
internal static class ForeignLists
{
    /// <summary>
    /// The comments of lists that begin below such a URL, where at most half of them quote what is cited further out; and all below it,
    /// where none is a close quote of that or has its number.
    /// </summary>
    public static List<PlacedComment> In(Alignment[] alignments, IReadOnlyList<Attribution> attributions)
    {
        if (!Array.Exists(alignments, one => IsOuterQuote(one) && attributions[one.Placed.Index].HasUnknown))
        {
            return [];
        }

        var resumed = new HashSet<Citation?>(alignments.Where(one => IsOuterQuote(one)
            && (RunFit.IsClose(one) || one.Chosen!.Fit != NumberFit.None)).Select(one => attributions[one.Placed.Index].Unknown));
        return
        [
            .. alignments.Where(one => BeginsBelowUnknown(one.Placed.ListHead) || !HasResumed(one))
                .GroupBy(one => attributions[one.Placed.Index].Unknown)
                .Where(run => run.Key is not null && run.Any(IsOuterQuote) && RunFit.Of(run) is var fit && 2 * fit.Close <= fit.Texts)
                .SelectMany(run => run, (_, one) => one.Placed).OrderBy(placed => placed.Index),
        ];

        bool HasResumed(Alignment one) => attributions[one.Placed.Index] is not { Unknown: { } url, Nearest: var nearest }
            || !nearest.Contains(url) || resumed.Contains(url);

        bool BeginsBelowUnknown(PlacedComment head) => attributions[head.Index] is { Unknown: { } url, Nearest: var nearest }
            && nearest.Contains(url) && (head.Place.Parent is { } parent && attributions[parent.Index].Unknown == url
                ? BeginsBelowUnknown(parent.ListHead)
                : head.Comment.Marker.Number.Parts is [{ Style: NumberStyle.Digits, Value: 1 }]);
    }

    private static bool IsOuterQuote(Alignment alignment) => alignment.Chosen is { Words: not null, Claim.Hold: Hold.Outer };
}
