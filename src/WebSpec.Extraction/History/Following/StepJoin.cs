using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.History.Following;

/// <summary>Finds which step each step of an algorithm became in one commit.</summary>
internal sealed class StepJoin
{
    /// <summary>Nothing in the new version was made from it.</summary>
    public const int Removed = -1;

    /// <summary>It may have become one of the new steps.</summary>
    public const int Unsure = -2;

    private readonly Side _old;
    private readonly Side _new;
    private readonly Dictionary<(int, int), double> _likeness = [];

    private StepJoin(Step[] old, Step[] next) => (_old, _new) = (new(old), new(next));

    /// <summary>For each old step, the index of the new one, or <see cref="Removed"/> or <see cref="Unsure"/>.</summary>
    public static int[] Of(Step[] old, Step[] next)
    {
        var join = new StepJoin(old, next);
        join.PairUniqueTexts();
        join.PairInOrder(JoiningThresholds.PlainEdit);
        join.PairMoved();
        join.PairInOrder(JoiningThresholds.Rewording);
        join.PairReplacements();
        return [.. join._old.Partners.Select((partner, step) => partner >= 0 ? partner : join.MayLiveOn(step) ? Unsure : Removed)];
    }

    private void PairUniqueTexts()
    {
        var (olds, news) = (_old.Free.ToLookup(step => _old.Words[step].Key), _new.Free.ToLookup(step => _new.Words[step].Key));
        foreach (var same in olds)
        {
            if (same.Count() == 1 && news[same.Key].ToList() is [var only])
            {
                Pair(same.First(), only);
            }
        }
    }

    private void PairInOrder(double least)
    {
        foreach (var (olds, news) in Gaps())
        {
            var best = new double[olds.Count + 1, news.Count + 1];
            for (var row = olds.Count - 1; row >= 0; row--)
            {
                for (var column = news.Count - 1; column >= 0; column--)
                {
                    var gain = Likeness(olds[row], news[column]) >= least ? Score(olds[row], news[column]) : 0;
                    best[row, column] = Math.Max(best[row + 1, column + 1] + gain, Math.Max(best[row + 1, column], best[row, column + 1]));
                }
            }

            List<(int Old, int New)> pairs = [];
            for (int row = 0, column = 0; row < olds.Count && column < news.Count;)
            {
                var (old, next) = (olds[row], news[column]);
                if (Likeness(old, next) >= least && best[row, column] == best[row + 1, column + 1] + Score(old, next))
                {
                    pairs.Add((olds[row++], news[column++]));
                }
                else
                {
                    _ = best[row, column] == best[row + 1, column] ? row++ : column++;
                }
            }

            var spareOlds = olds.Except(pairs.Select(pair => pair.Old)).ToList();
            var spareNews = news.Except(pairs.Select(pair => pair.New)).ToList();
            pairs.FindAll(pair => Likeness(pair.Old, pair.New) == 1 || Leads(pair.Old, pair.New, spareOlds, spareNews))
                .ForEach(pair => Pair(pair.Old, pair.New));
        }
    }

    private void PairMoved()
    {
        var (olds, news) = (_old.Free.ToList(), _new.Free.ToList());
        foreach (var old in olds)
        {
            var next = news.FirstOrDefault(step => Likeness(old, step) >= JoiningThresholds.MovedEdit && Leads(old, step, olds, news), -1);
            if (next >= 0)
            {
                Pair(old, next);
            }
        }
    }

    private void PairReplacements()
    {
        foreach (var gap in Gaps())
        {
            if (gap is ([var old], [var next]) && (Likeness(old, next) >= JoiningThresholds.Replacement || HasSameChildren(old, next)))
            {
                Pair(old, next);
            }
        }
    }

    private bool HasSameChildren(int old, int next) =>
        old + 1 < _old.Parents.Length && _old.Parents[old + 1] == old
        && _old.Partners[old + 1] == next + 1 && _new.Parents[next + 1] == next;

    private bool MayLiveOn(int old) => _new.Free.Any(next => Likeness(old, next) >= JoiningThresholds.Rewording);

    private bool Leads(int old, int next, List<int> olds, List<int> news)
    {
        var bar = Score(old, next) - JoiningThresholds.Margin;
        return !olds.Exists(rival => rival != old && Score(rival, next) > bar)
            && !news.Exists(rival => rival != next && Score(old, rival) > bar);
    }

    /// <summary>The steps that are still free between each two pairs of the longest run that kept its order.</summary>
    private List<(List<int> Old, List<int> New)> Gaps()
    {
        var paired = Enumerable.Range(0, _old.Partners.Length).Where(step => _old.Partners[step] >= 0).ToArray();
        var (lengths, before) = (new int[paired.Length], new int[paired.Length]);
        var last = -1;
        for (var index = 0; index < paired.Length; index++)
        {
            (lengths[index], before[index]) = (1, -1);
            for (var earlier = 0; earlier < index; earlier++)
            {
                if (_old.Partners[paired[earlier]] < _old.Partners[paired[index]] && lengths[earlier] >= lengths[index])
                {
                    (lengths[index], before[index]) = (lengths[earlier] + 1, earlier);
                }
            }

            last = last < 0 || lengths[index] > lengths[last] ? index : last;
        }

        List<(List<int>, List<int>)> gaps = [];
        for (var (oldEnd, newEnd) = (_old.Partners.Length, _new.Partners.Length); oldEnd >= 0; last = last < 0 ? -1 : before[last])
        {
            var (oldStart, newStart) = last < 0 ? (-1, -1) : (paired[last], _old.Partners[paired[last]]);
            if ((_old.FreeBetween(oldStart, oldEnd), _new.FreeBetween(newStart, newEnd)) is ({ Count: > 0 }, { Count: > 0 }) gap)
            {
                gaps.Add(gap);
            }

            (oldEnd, newEnd) = (oldStart, newStart);
        }

        return gaps;
    }

    private double Score(int old, int next) => Likeness(old, next) + (JoiningThresholds.Context
        * (Likeness(_old.Parents[old], _new.Parents[next]) + Likeness(old - 1, next - 1) + Likeness(old + 1, next + 1)));

    /// <summary>An index outside the steps stands for the algorithm's edge, which is like itself alone.</summary>
    private double Likeness(int old, int next)
    {
        var (isOldEdge, isNewEdge) = (old < 0 || old >= _old.Words.Length, next < 0 || next >= _new.Words.Length);
        return isOldEdge || isNewEdge ? isOldEdge == isNewEdge ? 1 : 0
            : _likeness.TryGetValue((old, next), out var known) ? known
            : _likeness[(old, next)] = _old.Words[old].Likeness(_new.Words[next]);
    }

    private void Pair(int old, int next) => (_old.Partners[old], _new.Partners[next]) = (next, old);

    private sealed class Side
    {
        public Side(Step[] steps)
        {
            Words = Array.ConvertAll(steps, step => new StepWords(step));
            Partners = Array.ConvertAll(steps, _ => -1);
            Parents = new int[steps.Length];
            for (var index = 0; index < steps.Length; index++)
            {
                var parent = index - 1;
                while (parent >= 0 && !steps[index].Number.StartsWith(steps[parent].Number + ".", StringComparison.Ordinal))
                {
                    parent = Parents[parent];
                }

                Parents[index] = parent;
            }
        }

        public StepWords[] Words { get; }

        public int[] Partners { get; }

        public int[] Parents { get; }

        public IEnumerable<int> Free => FreeBetween(-1, Partners.Length);

        public List<int> FreeBetween(int start, int end) =>
            [.. Enumerable.Range(start + 1, end - start - 1).Where(step => Partners[step] < 0)];
    }
}
