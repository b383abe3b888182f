using System.Runtime.CompilerServices;
using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;

namespace WebSpec.Core.Changes;

/// <summary>What one commit did to an algorithm. Each answer is worked out when it is first asked for.</summary>
internal sealed class AlgorithmRevision
{
    private static readonly ConditionalWeakTable<AlgorithmVersion, AlgorithmRevision> Known = new();

    private StrongBox<bool>? _altersBehaviour;

    private AlgorithmRevision(AlgorithmVersion before, AlgorithmVersion after) => (Before, After) = (before, after);

    public AlgorithmVersion Before { get; }

    public AlgorithmVersion After { get; }

    public SpecCommit Commit => After.Commit;

    /// <summary>It is not editorial, and does more than rename. Where the editors do not say, the words decide.</summary>
    public bool AltersBehaviour => (_altersBehaviour ??= new(Commit.Kind != CommitKind.Editorial && !OnlyRenames()
        && (Commit.Kind == CommitKind.Normative || new ListChange(Before.Text, After.Text).InMeaning.Count > 0))).Value;

    /// <summary>The steps that differ, in the later version's order, with each removed one where it stood.</summary>
    public IReadOnlyList<StepChange> Steps => field ??= [.. Changes()];

    /// <summary>The change that made a version, which must not be the first.</summary>
    public static AlgorithmRevision Of(AlgorithmHistory history, int version) =>
        Known.GetValue(history.Versions[version], after => new(history.Versions[version - 1], after));

    /// <summary>The changes that lead from a version to the snapshot's, oldest first.</summary>
    public static IEnumerable<AlgorithmRevision> Since(AlgorithmHistory history, int version) =>
        Enumerable.Range(version + 1, Math.Max(0, history.Current - version)).Select(later => Of(history, later));

    /// <summary>The line of descent of a step of either version.</summary>
    public StepLineage LineageOf(StepChange change) =>
        change.After is { } step ? After.Lineages[IndexOf(After, step)] : Before.Lineages[IndexOf(Before, change.Before!)];

    private static int IndexOf(AlgorithmVersion version, Step step) => version.Text.Steps.TakeWhile(other => other != step).Count();

    private static List<string> VariablesOf(Step step) =>
        [.. step.Marks.Where(mark => mark.Kind == MarkKind.Variable).Select(mark => step.Text.Substring(mark.Start, mark.Length))];

    private static string WithoutVariables(Step step) => WordDiff.KeyOf(step.Branch + step.Marks.Reverse()
        .Where(mark => mark.Kind == MarkKind.Variable).Aggregate(step.Text, (text, mark) => text.Remove(mark.Start, mark.Length)));

    /// <summary>The two have the same words, once a term that editors have renamed across the spec is written one way.</summary>
    private static bool DiffersOnlyInTerms(Step old, Step now) => old.Number == now.Number
        && (WordDiff.KeyOf(StepChange.TextOf(old)) == WordDiff.KeyOf(StepChange.TextOf(now))
            || (old.Branch == now.Branch && Conventions.AreOneText(Phrase.Of(old), Phrase.Of(now))));

    /// <summary>Each variable keeps its name, or gets one throughout that no other had or gets.</summary>
    private bool OnlyRenames()
    {
        var (old, now) = (Before.Text.Steps, After.Text.Steps);
        if (!old.Select(Shape).SequenceEqual(now.Select(Shape)))
        {
            return old.Count == now.Count && old.Zip(now, DiffersOnlyInTerms).All(same => same);
        }

        var names = old.SelectMany(VariablesOf).Zip(now.SelectMany(VariablesOf), (from, to) => (From: from, To: to)).Distinct().ToList();
        return names.TrueForAll(one => names.TrueForAll(other =>
            one == other || (one.From != other.From && one.To != other.To && one.To != other.From)));

        static string Shape(Step step) => $"{step.Number} {VariablesOf(step).Count} {WithoutVariables(step)}";
    }

    private IEnumerable<StepChange> Changes()
    {
        var (old, now) = (Before.Text.Steps, After.Text.Steps);
        var origins = After.Lineages.Select(line => Before.Lineages.TakeWhile(other => other != line).Count()).ToList();
        var removed = new Queue<int>(Enumerable.Range(0, old.Count).Except(origins));
        var inOrder = Sequences.InOrder(old.Count, now.Count, (i, j) => origins[j] == i ? 1 : 0);
        for (var step = 0; step <= now.Count; step++)
        {
            var next = inOrder.Where(pair => pair.After >= step).Select(pair => pair.Before).DefaultIfEmpty(old.Count).First();
            while (removed.Count > 0 && removed.Peek() < next)
            {
                yield return new(StepChangeKind.Removed, old[removed.Dequeue()], null);
            }

            if (step < now.Count && ChangeOf(step) is { } change)
            {
                yield return change;
            }
        }

        StepChange? ChangeOf(int step)
        {
            if (old.ElementAtOrDefault(origins[step]) is not { } origin)
            {
                return new(StepChangeKind.Added, null, now[step]);
            }

            var isSame = WordDiff.KeyOf(StepChange.TextOf(origin)) == WordDiff.KeyOf(StepChange.TextOf(now[step]));
            var isReordered = !inOrder.Contains((origins[step], step));
            return isSame && !isReordered && origin.Number == now[step].Number ? null
                : new(isSame ? StepChangeKind.Moved : StepChangeKind.Reworded, origin, now[step]) { IsReordered = isReordered };
        }
    }
}
