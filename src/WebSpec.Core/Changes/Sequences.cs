namespace WebSpec.Core.Changes;

/// <summary>Pairs the items of two lists, which are named by their indexes.</summary>
internal static class Sequences
{
    private const long MostCells = 4_000_000;

    /// <summary>The pairs of the greatest total worth that keep both lists' order. A pair that is worth 0 is never made.</summary>
    public static List<(int Before, int After)> InOrder(int beforeCount, int afterCount, Func<int, int, double> worth)
    {
        if ((long)beforeCount * afterCount > MostCells)
        {
            return [.. Enumerable.Range(0, Math.Min(beforeCount, afterCount)).Where(i => worth(i, i) > 0).Select(i => (i, i))];
        }

        var best = new double[beforeCount + 1, afterCount + 1];
        var isPair = new bool[beforeCount, afterCount];
        for (var i = beforeCount - 1; i >= 0; i--)
        {
            for (var j = afterCount - 1; j >= 0; j--)
            {
                var (own, without) = (worth(i, j), Math.Max(best[i + 1, j], best[i, j + 1]));
                isPair[i, j] = own > 0 && own + best[i + 1, j + 1] >= without;
                best[i, j] = isPair[i, j] ? own + best[i + 1, j + 1] : without;
            }
        }

        List<(int, int)> pairs = [];
        for (var (i, j) = (0, 0); i < beforeCount && j < afterCount;)
        {
            if (isPair[i, j])
            {
                pairs.Add((i++, j++));
            }
            else
            {
                (i, j) = best[i + 1, j] >= best[i, j + 1] ? (i + 1, j) : (i, j + 1);
            }
        }

        return pairs;
    }

    /// <summary>Pairs in any order, the worthiest first, each item at most once.</summary>
    public static List<(T Before, T After)> BestFirst<T>(IEnumerable<T> before, IEnumerable<T> after, Func<T, T, double> worth)
    {
        var (others, takenBefore, takenAfter) = (after.ToList(), new HashSet<T>(), new HashSet<T>());
        var candidates = before.SelectMany(_ => others, (one, other) => (one, other, Worth: worth(one, other)));
        List<(T, T)> pairs = [];
        foreach (var (one, other, _) in candidates.Where(pair => pair.Worth > 0).OrderByDescending(pair => pair.Worth))
        {
            if (!takenBefore.Contains(one) && takenAfter.Add(other))
            {
                takenBefore.Add(one);
                pairs.Add((one, other));
            }
        }

        return pairs;
    }
}
