using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using static WebSpec.Core.Matching.MatchingThresholds;

namespace WebSpec.Core.Matching;

/// <summary>The close quotes above and below each comment of a member, and what they show of its place.</summary>
internal sealed class Neighbours
{
    private readonly StepMatch?[] _quotes;
    private readonly Side _above;
    private readonly Side _below;

    /// <summary>The last comment of each list, by its first.</summary>
    private readonly Dictionary<PlacedComment, PlacedComment> _lastOfList = [];

    /// <param name="comments">The member's.</param>
    /// <param name="byText">For each, its match if its text gave one.</param>
    public Neighbours(IReadOnlyList<PlacedComment> comments, StepMatch?[] byText)
    {
        _quotes = Array.ConvertAll(byText, one => one is { Quote: not null, Alignment.IsAloneInCallee: false } ? one : null);
        (_above, _below) = (new Side(comments, _quotes), new Side([.. comments.Reverse()], _quotes));
        foreach (var placed in comments)
        {
            _lastOfList[placed.ListHead] = placed;
        }
    }

    public StepMatch? Above(PlacedComment placed) => _above.Nearest[placed.Index];

    public StepMatch? Below(PlacedComment placed) => _below.Nearest[placed.Index];

    /// <summary>The steps that the quotes around a comment suggest for it: by its number, and then by its position alone.</summary>
    public IEnumerable<int> StepsSuggested(PlacedComment placed, Subject subject)
    {
        var (above, below) = (Of(Above(placed), subject), Of(Below(placed), subject));
        int[] steps =
        [
            CountedFromAbove(placed, subject), CountedFromBelow(placed, subject),
            above is null ? -1 : LastStepOf(above) + 1, above is null ? -1 : subject.Tree.EndOf(LastStepOf(above)),
            below is null ? -1 : below.Place.Parent == placed ? subject.Tree.ParentOf(below.StepIndex) : below.StepIndex - 1,
        ];
        return steps.Where(step => step >= 0 && step < subject.Tree.Count).Distinct();
    }

    /// <summary>The step that a comment's number counts to from a quote in its list, or from its parent; or -1.</summary>
    public int Counted(PlacedComment placed, Subject subject) =>
        CountedFromAbove(placed, subject) is >= 0 and var step ? step : CountedFromBelow(placed, subject);

    /// <summary>Whether a step is after that of the quote above a comment, and before that of the quote below.</summary>
    public bool IsBetween(PlacedComment placed, Subject subject, int step) =>
        !(Of(Above(placed), subject)?.StepIndex >= step) && !(Of(Below(placed), subject)?.StepIndex <= step);

    /// <summary>The match with <see cref="StepMatch.ConfirmedSides"/> and <see cref="StepMatch.IsPlaceFixed"/>.</summary>
    public StepMatch WithSides(StepMatch match)
    {
        var (above, below) = match.StepIndex < 0 ? AroundGap(match) : (ConfirmingAbove(match), ConfirmingBelow(match));

        // The two ends of a list prove nothing without a quote.
        var hasQuote = above?.Quote is not null || below?.Quote is not null;
        return !hasQuote ? match : match with
        {
            ConfirmedSides = (above is null ? 0 : 1) + (below is null ? 0 : 1),
            IsPlaceFixed = above is not null && below is not null && above.Quote?.IsLookedUp != false && below.Quote?.IsLookedUp != false,
        };
    }

    private static StepMatch? Of(StepMatch? quote, Subject subject) => quote?.Subject == subject ? quote : null;

    private static int LastStepOf(StepMatch match) => match.FurtherSteps is [.., var last] ? last : match.StepIndex;

    /// <summary>No more steps lie between the two than comments do. Substeps may be left out.</summary>
    private static bool Adjoin(StepMatch first, StepMatch second) =>
        (second.Placed.Index - first.Placed.Index, LastStepOf(first), second.StepIndex) is var (gap, from, to)
        && gap <= FarthestNeighbour && from < to
        && (to - from == gap || to - first.Subject!.Tree.EndOf(from) is >= 0 and var skipped && skipped < gap || to - from == 1);

    private int CountedFromAbove(PlacedComment placed, Subject subject) =>
        Of(_above.InList[placed.Index], subject) is { } sibling ? Counting.From(sibling, placed)
        : placed.Place.Parent is { } parent && Of(_quotes[parent.Index], subject) is { } holder ? Counting.Below(holder, placed)
        : -1;

    private int CountedFromBelow(PlacedComment placed, Subject subject) =>
        Of(_below.InList[placed.Index], subject) is { } sibling ? Counting.From(sibling, placed) : -1;

    private Confirmation? ConfirmingAbove(StepMatch match)
    {
        var (placed, subject) = (match.Placed, match.Subject!);
        var counter = _above.InList[placed.Index] ?? (placed.Place.Parent is { } parent ? _quotes[parent.Index] : null);
        return CountedFromAbove(placed, subject) == match.StepIndex ? new(counter)
            : Of(Above(placed), subject) is { } above ? (Adjoin(above, match) ? new(above) : null)
            : match.StepIndex == 0
                || (placed.Place.Path is [var ordinal] && subject.Tree.PathOf(match.StepIndex) is [var own] && own == ordinal)
                ? Confirmation.Edge
            : null;
    }

    private Confirmation? ConfirmingBelow(StepMatch match)
    {
        var (placed, subject, tree) = (match.Placed, match.Subject!, match.Subject!.Tree);
        if (CountedFromBelow(placed, subject) == match.StepIndex)
        {
            return new(_below.InList[placed.Index]);
        }

        if (Of(Below(placed), subject) is { } below && Adjoin(match, below))
        {
            return new(below);
        }

        var last = Counting.Advance(tree, match.StepIndex, Counting.LastOrdinal(_lastOfList[placed.ListHead]) - Counting.Ordinal(placed));
        return _below.InList[placed.Index] is null && last >= 0 && tree.NextSiblingOf(last) < 0 ? Confirmation.Edge : null;
    }

    /// <summary>For a comment with no step: the quotes around it, if they leave no step between them.</summary>
    private (Confirmation? Above, Confirmation? Below) AroundGap(StepMatch match)
    {
        var (above, below, tree) = (Above(match.Placed), Below(match.Placed), match.Subject!.Tree);
        var (from, to) = (above is null ? -1 : LastStepOf(above), below?.StepIndex ?? tree.Count);
        var isClosed = (above ?? match).Subject == match.Subject && (below ?? match).Subject == match.Subject
            && (to == from + 1 || (from >= 0 && to == tree.EndOf(from) && match.Place.Path?.Length <= tree.PathOf(from).Length));
        return isClosed ? (new(above), new(below)) : (null, null);
    }

    /// <summary>What bears a place out on one side: a quote, or else the edge of the list.</summary>
    private sealed record Confirmation(StepMatch? Quote)
    {
        public static readonly Confirmation Edge = new((StepMatch?)null);
    }

    /// <summary>For each comment, the nearest quote before it in some order: anywhere, and in its own list.</summary>
    private sealed class Side
    {
        public Side(IReadOnlyList<PlacedComment> inOrder, StepMatch?[] quotes)
        {
            (Nearest, InList) = (new StepMatch?[quotes.Length], new StepMatch?[quotes.Length]);
            var (last, lastOfList) = ((StepMatch?)null, new StepMatch?[quotes.Length]);
            foreach (var placed in inOrder)
            {
                (Nearest[placed.Index], InList[placed.Index]) = (last, lastOfList[placed.ListHead.Index]);
                if (quotes[placed.Index] is { } quote)
                {
                    last = lastOfList[placed.ListHead.Index] = quote;
                }
            }
        }

        public StepMatch?[] Nearest { get; }

        public StepMatch?[] InList { get; }
    }
}
