using WebSpec.Core.Configuration;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Changes;

/// <summary>One list of steps in two versions: where each step went, and which changes alter what the list does.</summary>
internal sealed class ListChange
{
    private readonly Dictionary<Step, Step?> _successors = [];
    private readonly HashSet<Step> _folded = [];
    private readonly Renames? _renames;

    private ListChange(Algorithm before, Algorithm after, IReadOnlyList<StepChange> none) =>
        (Before, After, Steps, InMeaning) = (before, after, none, none);

    /// <summary>One of the two is null for a list that came or went.</summary>
    public ListChange(Algorithm? before, Algorithm? after)
    {
        (Before, After) = (before, after);
        Steps = before is null ? [.. after!.Steps.Select(step => new StepChange(StepChangeKind.Added, null, step))]
            : after is null ? [.. before.Steps.Select(step => new StepChange(StepChangeKind.Removed, step, null))]
            : StepSuccession.Of(before, after);
        foreach (var change in Steps.Where(change => change.Before is not null))
        {
            _successors[change.Before!] = change.After;
        }

        if (Steps.Count == 0 || before is null || after is null)
        {
            InMeaning = Steps;
            return;
        }

        _renames = new Renames(StepTree.Of(after).Variables);
        foreach (var step in Enumerable.Range(0, before.Steps.Count).Where(step => Successor(step) >= 0))
        {
            _renames.Observe(QuoteComparer.Compare(Phrase.Of(before.Steps[step]), StepTree.Of(after).PhraseOf(Successor(step))));
        }

        var reworded = Steps.Where(change => change.Kind == StepChangeKind.Reworded && MeansTheSame(change)).ToList();
        InMeaning = [.. Steps.Where(change => AltersMeaning(change, reworded.Contains(change)))];
    }

    public Algorithm? Before { get; }

    public Algorithm? After { get; }

    public IReadOnlyList<StepChange> Steps { get; }

    /// <summary>All but new numbers, new names of variables, other wording, notes and assertions.</summary>
    public IReadOnlyList<StepChange> InMeaning { get; }

    /// <summary>The later index of a step, or -1.</summary>
    public int Successor(int step)
    {
        var old = Before!.Steps[step];
        if (_successors.TryGetValue(old, out var changed))
        {
            return changed is null ? -1 : IndexOf(After!, changed);
        }

        // The steps that are not listed keep their order and their numbers.
        var rank = Before.Steps.Take(step).Count(other => !_successors.ContainsKey(other));
        return Steps.Count == 0 ? step : IndexOf(After!, After!.Steps.Except(Steps.Select(change => change.After)).ElementAt(rank)!);
    }

    private static int IndexOf(Algorithm list, Step step) => list.Steps.TakeWhile(other => other != step).Count();

    /// <summary>For two lists that are known to be the same.</summary>
    public static ListChange None(Algorithm before, Algorithm after) => new(before, after, []);

    /// <summary>A note or an assertion asks nothing of an implementation.</summary>
    private static bool IsNote(Step? step) => step is null || step.Text.StartsWith("NOTE", StringComparison.OrdinalIgnoreCase)
        || step.Text.StartsWith("Assert:", StringComparison.Ordinal);

    private static int ParentOf(Algorithm list, Step step) => StepTree.Of(list).ParentOf(IndexOf(list, step));

    private bool AltersMeaning(StepChange change, bool isRewording) => change switch
    {
        _ when IsNote(change.Before) && IsNote(change.After) => false,
        { Before: { } old, After: { } now } => change.IsReordered || (change.Kind == StepChangeKind.Reworded && !isRewording)
            || (ParentOf(Before!, old) is var parent && (parent < 0 ? -1 : Successor(parent)) != ParentOf(After!, now)),
        _ => !_folded.Contains((change.Before ?? change.After)!),
    };

    /// <summary>"If X, then" with the one substep "Y" is "If X, Y".</summary>
    private bool MeansTheSame(StepChange change)
    {
        var (old, now) = (change.Before!, change.After!);
        if (WordDiff.KeyOf(old.Branch) != WordDiff.KeyOf(now.Branch) && !Agree(Phrase.Of(old.Branch), Phrase.Of(now.Branch)))
        {
            return false;
        }

        var (taken, given) = (OnlySubstep(Before!, old, one => one.After is null), OnlySubstep(After!, now, one => one.Before is null));
        if ((taken ?? given) is { } substep && Agree(Joined(old, taken), Joined(now, given)))
        {
            _folded.Add(substep);
            return true;
        }

        return Agree(Phrase.Of(old), Phrase.Of(now));

        static Phrase Joined(Step step, Step? below) =>
            below is null ? Phrase.Of(step) : Phrase.Joining([Phrase.Of(step), Phrase.Of(below)]);
    }

    private Step? OnlySubstep(Algorithm list, Step step, Func<StepChange, bool> isUnpaired) =>
        IndexOf(list, step) is var index && StepTree.Of(list).EndOf(index) == index + 2 && list.Steps[index + 1] is var below
        && Steps.Any(change => (change.Before ?? change.After) == below && isUnpaired(change)) ? below : null;

    private bool Agree(Phrase old, Phrase now) => old.Count > 0 && now.Count > 0 && QuoteComparer.Compare(old, now) is var words
        && !old.Telling(words.QuoteEnd, old.Count).Any() && !now.Telling(words.StepEnd, now.Count).Any()
        && !now.Telling(0, words.StepStart).Any()
        && (words.IsExact || (DriftJudge.Judge(words, _renames!) is { Kind: <= DriftKind.Wording } drift
            && (drift.Kind == DriftKind.Harmless || drift.Similarity >= Settings.Default.FuzzyThreshold)));
}
