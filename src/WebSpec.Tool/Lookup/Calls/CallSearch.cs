using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>A list of steps that a search has come to.</summary>
/// <param name="spec">Its spec.</param>
/// <param name="algorithm">The list.</param>
/// <param name="depth">The fewest calls that lead to it.</param>
internal sealed class Reached(Spec spec, Algorithm algorithm, int depth)
{
    public Spec Spec { get; } = spec;

    public Algorithm Algorithm { get; } = algorithm;

    public int Depth { get; } = depth;

    /// <summary>The last call of each shortest way to it: one for each caller.</summary>
    public List<(Reached Caller, StepLink Call)> Ways { get; } = [];

    /// <summary>Each shortest chain of calls that leads to it, from the first call on. They are made as they are asked for.</summary>
    public IEnumerable<List<StepLink>> Chains() => Depth == 0
        ? [[]]
        : Ways.SelectMany(way => way.Caller.Chains(), (way, chain) => (List<StepLink>)[.. chain, way.Call]);
}

/// <summary>Walks the calls outwards from one anchor, nearest first.</summary>
/// <param name="table">The calls.</param>
/// <param name="maxDepth">The most calls in a chain.</param>
/// <param name="follows">Tells which calls may be taken.</param>
internal sealed class CallSearch(CallTable table, int maxDepth, Func<StepLink, bool> follows)
{
    /// <summary>The calls that were not taken for being too deep.</summary>
    public List<StepLink> TooDeep { get; } = [];

    /// <summary>Gives the lists of one depth at a time, and looks no deeper until it is asked for more.</summary>
    public IEnumerable<List<Reached>> LevelsFrom(Target start, CancellationToken cancellation)
    {
        var level = table.ListsOf(start).Select(list => new Reached(list.Spec, list.Algorithm, 0)).ToList();
        var known = level.ToDictionary(reached => reached.Algorithm);
        for (var depth = 1; level.Count > 0; depth++)
        {
            yield return level;
            List<Reached> next = [];
            foreach (var caller in level)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (var call in table.In(caller.Spec, caller.Algorithm).Where(link => link is { Use: LinkUse.Call, Target: not null }))
                {
                    Take(caller, call, depth, known, next);
                }
            }

            level = next;
        }
    }

    private void Take(Reached caller, StepLink call, int depth, Dictionary<Algorithm, Reached> known, List<Reached> next)
    {
        foreach (var (spec, algorithm) in follows(call) ? table.ListsOf(call.Target!) : [])
        {
            if (!known.TryGetValue(algorithm, out var callee))
            {
                if (depth > maxDepth)
                {
                    TooDeep.Add(call);
                    return;
                }

                next.Add(callee = known[algorithm] = new(spec, algorithm, depth));
            }

            if (callee.Depth == depth && !callee.Ways.Exists(way => way.Caller == caller))
            {
                callee.Ways.Add((caller, call));
            }
        }
    }
}
