using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>An effect, and one shortest chain of calls to its step.</summary>
internal sealed record ReachedEffect(StepEffect Effect, List<StepLink> Chain);

/// <summary>A call that could not be followed, so that more effects may lie behind it.</summary>
/// <param name="Step">The nearest step that makes it.</param>
/// <param name="Callee">Its anchor or address where there is one, else the step's words for it.</param>
/// <param name="Reason">Why it could not be followed.</param>
internal sealed record Gap(SpecStep Step, string Callee, string Reason);

/// <summary>What an algorithm may do, itself or through any that it calls. Both lists have the nearest first.</summary>
internal sealed record EffectSearch(List<ReachedEffect> Effects, List<Gap> Gaps, int Algorithms)
{
    public static EffectSearch From(Target start, CallTable table, int maxDepth, Func<StepLink, bool> keeps, CancellationToken cancellation)
    {
        Dictionary<SpecStep, List<StepEffect>> known = [];
        var search = new CallSearch(table, maxDepth, Follows);
        var reached = search.LevelsFrom(start, cancellation).SelectMany(level => level).ToList();

        // An exception travels only through the calls that pass it on, so its shortest chain may be another.
        var throwing = new CallSearch(table, maxDepth, call => Follows(call) && StepEffects.LetsThrow(call))
            .LevelsFrom(start, cancellation).SelectMany(level => level);
        var effects = throwing.SelectMany(list =>
            In(list, effect => effect.Kind == EffectKind.Throw && StepEffects.LetsThrow(effect.Step, effect.Range.Start)))
            .Concat(reached.SelectMany(list =>
                In(list, effect => effect is not ({ Kind: EffectKind.Throw } or { Kind: EffectKind.Script, Name: "" }))));
        var gaps = reached.SelectMany(list => GapsIn(list, table, Follows))
            .Concat(search.TooDeep.Select(call =>
                new Gap(call.From, call.Target!.Reference, $"it is more than {Counts.Of(maxDepth, "call")} away")));
        return new(
            [.. effects.DistinctBy(one => (one.Effect.Kind, one.Effect.Name)).OrderBy(one => one.Effect.Kind)],
            [.. gaps.DistinctBy(gap => (gap.Callee, gap.Reason))],
            reached.Count);

        List<StepEffect> EffectsOf(SpecStep step) => known.TryGetValue(step, out var own) ? own : known[step] = StepEffects.Of(step);

        bool Makes(StepLink call, EffectKind kind) => EffectsOf(call.From)
            .Exists(effect => effect.Kind == kind && effect.Range.Start < call.Range.End && call.Range.Start < effect.Range.End);

        // Script can do anything, so the language's own evaluator is not entered.
        bool Follows(StepLink call) => keeps(call) && !Makes(call, EffectKind.Script);

        // "Fire an event named load" says more than the steps that it calls, which fire whichever event they are given.
        IEnumerable<ReachedEffect> In(Reached list, Func<StepEffect, bool> isWanted) => SpecStep.AllOf(list.Spec, list.Algorithm)
            .SelectMany(EffectsOf).Where(isWanted).Select(effect => new ReachedEffect(effect, list.Chains().First()))
            .Where(one => one.Effect.Name.Length > 0 || !one.Chain.Exists(call => Makes(call, one.Effect.Kind)));
    }

    private static IEnumerable<Gap> GapsIn(Reached list, CallTable table, Func<StepLink, bool> follows)
    {
        var links = table.In(list.Spec, list.Algorithm).ToLookup(link => link.From.Index);
        return SpecStep.AllOf(list.Spec, list.Algorithm).SelectMany(step => links[step.Index]
            .Where(link => link is { Use: LinkUse.Call, Target: not { HasSteps: true } } && follows(link))
            .Select(link => link.Target is { } target
                ? new Gap(step, target.Reference, "the spec gives no steps there")
                : new Gap(step, link.Url, "it is not in the snapshot"))
            .Concat(StepEffects.UnknownCallees(step, links[step.Index]).Select(unknown => new Gap(step, unknown.Words, unknown.Reason))));
    }
}
