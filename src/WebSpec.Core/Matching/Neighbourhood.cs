using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>
/// Holds each pairing against those around it. A poor quote is taken for a moved step only where its neighbours moved with it,
/// and a comment between two quotes is compared with the steps between theirs, however few words it shares with them.
/// </summary>
internal static class Neighbourhood
{
    private const double LikenessOfLoneMove = 0.8;

    /// <summary>"Else," and the like, which stand in many places.</summary>
    private const double LeastTellingWeight = 1;

    /// <summary>How many more steps than comments may lie between neighbours.</summary>
    private const int Slack = 2;
    private const int WidestGap = 6;

    public static void Reconcile(IReadOnlyList<StepMatch> matches, Pairing?[] chosen)
    {
        var quotes = Enumerable.Range(0, chosen.Length).Where(i => chosen[i]?.Comparison is not null).ToList();
        foreach (var stray in Enumerable.Range(0, quotes.Count).Where(k => IsStray(matches, chosen, quotes, k)).ToList())
        {
            chosen[quotes[stray]] = null;
        }

        var taken = new HashSet<(Subject, int)>(
            chosen.Where(pairing => pairing?.Comparison is not null).Select(pairing => (pairing!.Subject, pairing.Step)));
        for (int i = 0, next = 0, last = -1; i < chosen.Length; i++)
        {
            while (next < chosen.Length && (next <= i || chosen[next]?.Comparison is null))
            {
                next++;
            }

            if (chosen[i]?.Comparison is null && IsLostQuote(matches[i])
                && InGap(matches[i], last < 0 ? null : chosen[last], next < chosen.Length ? chosen[next] : null, taken) is { } found)
            {
                chosen[i] = found;
                taken.Add((found.Subject, found.Step));
            }

            last = chosen[i]?.Comparison is null ? last : i;
        }
    }

    private static bool IsLostQuote(StepMatch match) =>
        match is { HasStepText: true, Voice: >= Voice.Formal, Comment: { IsRemark: false, IsDoubtful: false, OwnCitation: null } };

    private static bool IsStray(IReadOnlyList<StepMatch> matches, Pairing?[] chosen, List<int> quotes, int k)
    {
        var (i, pairing) = (quotes[k], chosen[quotes[k]]!);
        var isTelling = pairing.Comparison!.SharedWeight >= LeastTellingWeight;
        var isClose = pairing.Comparison.Likeness >= LikenessOfLoneMove || HasLittleOfItsOwn(pairing.Comparison);
        if (pairing.Fit != NumberFit.None || (isTelling && isClose))
        {
            return false;
        }

        if (!isClose && matches[i].Place.Path?.Length != pairing.Subject.Tree.PathOf(pairing.Step).Length && AddsCall(pairing.Comparison))
        {
            return true;
        }

        var (before, after) = (k > 0 ? quotes[k - 1] : -1, k + 1 < quotes.Count ? quotes[k + 1] : -1);
        var isAlone = !IsSameList(before) && !IsSameList(after);
        return isAlone ? !isClose : !Leads(before, i) && !Leads(i, after);

        bool IsSameList(int other) => other >= 0 && chosen[other]!.Subject == pairing.Subject;

        // An author may leave out the substeps of a step, so those do not count as distance.
        bool Leads(int first, int second) =>
            IsSameList(first) && IsSameList(second) && chosen[first]!.Step < chosen[second]!.Step
            && chosen[second]!.Step - pairing.Subject.Tree.EndOf(chosen[first]!.Step) < second - first + Slack
            && (isTelling || chosen[second]!.Step >= pairing.Subject.Tree.EndOf(chosen[first]!.Step) || second == first + 1);
    }

    /// <summary>A step that calls what the comment does not, and stands at another depth too, is no more than a guess.</summary>
    private static bool AddsCall(Comparison comparison) => comparison.Differences.Any(difference =>
        difference.CommentCount == 0 && comparison.Step.Words[difference.StepStart] is { End: var end }
        && end < comparison.Step.Text.Length && comparison.Step.Text[end] == '(');

    /// <summary>The step has grown or was renamed, and still has nearly all of a comment that says a good deal.</summary>
    private static bool HasLittleOfItsOwn(Comparison comparison) =>
        comparison is { SharedWeight: >= 3, IsWhole: true } && comparison.Differences.Sum(difference => difference.CommentCount) <= 2;

    private static Pairing? InGap(StepMatch match, Pairing? before, Pairing? after, HashSet<(Subject, int)> taken)
    {
        if ((before ?? after) is not { } neighbour)
        {
            return null;
        }

        var (subject, tree) = (neighbour.Subject, neighbour.Subject.Tree);
        var first = before is null ? Math.Max(0, neighbour.Step - WidestGap) : before.Step + 1;
        var end = after?.Subject == subject && after.Step >= first ? after.Step : tree.Count;
        for (var step = first; step < Math.Min(end, first + WidestGap); step++)
        {
            if (!taken.Contains((subject, step)) && QuoteComparer.Compare(match.Phrase, tree.PhraseOf(step)) is var comparison
                && Renames.ExplainAll(comparison))
            {
                return new Pairing(neighbour.Claim, step, Numbering.Fit(match, tree, step), comparison, 0);
            }
        }

        return null;
    }
}
