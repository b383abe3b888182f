using System.Runtime.CompilerServices;
using WebSpec.Core.History;
using WebSpec.Core.Records;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Changes;

/// <summary>How a cited anchor differs from the text that a team reviewed.</summary>
internal sealed class SectionChange
{
    private static readonly ConditionalWeakTable<ReviewedSection, ConditionalWeakTable<Anchor, SectionChange>> Known = new();

    private readonly Anchor _anchor;

    private SectionChange(ReviewedSection reviewed, Spec spec, Anchor anchor)
    {
        (Reviewed, Spec, _anchor) = (reviewed, spec, anchor);
        var (old, now) = (reviewed.Lists, Excerpt.ListsOf(Excerpt.Of(spec, anchor, withProse: false)));
        if (old.Count == now.Count && old.Zip(now, AreSame).All(same => same))
        {
            Lists = [.. old.Zip(now, ListChange.None)];
            return;
        }

        var successors = Sequences.BestFirst(old, now, Worth).ToDictionary(pair => pair.Before, pair => pair.After);
        Lists =
        [
            .. old.Select(list => new ListChange(list, successors.TryGetValue(list, out var successor) ? successor : null)),
            .. now.Except(successors.Values).Select(list => new ListChange(null, list)),
        ];

        double Worth(Algorithm one, Algorithm other) => old.Count == 1 && now.Count == 1 ? 1
            : (one.AnchorId == other.AnchorId && one.Label == other.Label ? 1 : 0)
                + (one.Steps.Select(step => step.Text).SequenceEqual(other.Steps.Select(step => step.Text)) ? 1.5
                    : new WordBag(one.Steps).LikenessTo(new WordBag(other.Steps)) is >= 0.5 and var likeness ? likeness : 0);
    }

    public ReviewedSection Reviewed { get; }

    public Spec Spec { get; }

    /// <summary>Those of <see cref="ReviewedSection.Lists"/> in their order, and then any that were added.</summary>
    public IReadOnlyList<ListChange> Lists { get; }

    /// <summary>Whether any step has another text or number.</summary>
    public bool HasOtherSteps => Lists.Any(list => list.Steps.Count > 0);

    public IEnumerable<StepChange> InMeaning => Lists.SelectMany(list => list.InMeaning);

    /// <summary>The team reviewed a later text than the snapshot has.</summary>
    public bool IsBehind => IsLater(Reviewed, Spec);

    /// <summary>Only a spec that was loaded with its prose gives a true answer, here and for <see cref="Idl"/>.</summary>
    public List<ParagraphChange> Prose => field ??= ParagraphChange.Of(Reviewed.Anchor.Prose, Excerpt.ProseOf(Spec, _anchor));

    public List<ParagraphChange> Idl => field ??= ParagraphChange.Of(Reviewed.Anchor.Idl, _anchor.Idl);

    public static bool IsLater(ReviewedSection reviewed, Spec spec) =>
        spec.Info.Date.Length > 0 && string.CompareOrdinal(reviewed.Text.Info.Date, spec.Info.Date) > 0;

    public static SectionChange Of(ReviewedSection reviewed, Spec spec, Anchor anchor) =>
        Known.GetOrCreateValue(reviewed).GetValue(anchor, _ => new SectionChange(reviewed, spec, anchor));

    /// <summary>
    /// What the commits since the review did to a list, oldest first. Null where the history does not account for the difference: it lacks
    /// the algorithm or the reviewed text, or has no commit on a step that changed.
    /// </summary>
    public List<AlgorithmRevision>? RevisionsOf(ListChange change, ISpecHistory? ofSpec)
    {
        if (change is not { Before: { } reviewed, After: { } today } || ofSpec?.Of(today) is not { } history
            || VersionOf(reviewed, Reviewed.Text.Info.Date, history) is not { } version)
        {
            return null;
        }

        var revisions = AlgorithmRevision.Since(history, version).ToList();
        var edited = new HashSet<Step?>(
            from revision in revisions
            from step in revision.Steps
            select today.Steps.ElementAtOrDefault(revision.LineageOf(step).Step));
        return revisions.Count > 0 && change.InMeaning.All(step => step.After is null || edited.Contains(step.After)) ? revisions : null;
    }

    /// <summary>The version that stood when a day began, or -1. That day's commits count as unseen.</summary>
    public static int VersionBefore(AlgorithmHistory history, string date) =>
        history.Versions.Take(history.Current + 1).TakeWhile(version => string.CompareOrdinal(version.Commit.Date, date) < 0).Count() - 1;

    /// <summary>A source and its rendering may differ in a word. Then the version of the date counts, if it has the same numbers.</summary>
    private static int? VersionOf(Algorithm reviewed, string date, AlgorithmHistory history)
    {
        var (dated, words) = (VersionBefore(history, date), WordsOf(reviewed));
        var same = Enumerable.Range(0, history.Current + 1).Where(version => WordsOf(history.Versions[version].Text) == words).ToList();
        return same.Count > 0 ? same.Where(version => version <= dated).DefaultIfEmpty(same[0]).Last()
            : dated >= 0 && NumbersOf(history.Versions[dated].Text).SequenceEqual(NumbersOf(reviewed)) ? dated
            : null;

        static IEnumerable<string> NumbersOf(Algorithm list) => list.Steps.Select(step => step.Number);

        static string WordsOf(Algorithm list) =>
            string.Join("\n", list.Steps.Select(step => $"{step.Number} {step.Text.Replace(" ", "")}"));
    }

    /// <summary>Nearly every citation of nearly every build ends here, with no word compared.</summary>
    private static bool AreSame(Algorithm one, Algorithm other) =>
        one.AnchorId == other.AnchorId && one.Label == other.Label && one.Steps.Count == other.Steps.Count
        && one.Steps.Zip(other.Steps, (a, b) => a.Number == b.Number && a.Text == b.Text && a.Branch == b.Branch).All(same => same);
}
