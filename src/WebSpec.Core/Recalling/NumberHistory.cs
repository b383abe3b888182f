using System.Globalization;
using WebSpec.Core.Changes;
using WebSpec.Core.Placing;
using WebSpec.Core.Records;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using static WebSpec.Core.Recalling.RecallingThresholds;

namespace WebSpec.Core.Recalling;

/// <summary>A comment, and what its entry in the record comes to today.</summary>
/// <param name="Comment">As it was matched without the record.</param>
/// <param name="Entry">What it was at the review.</param>
/// <param name="List">Null where its step was gone then.</param>
/// <param name="Steps">Today's step for each of its numbers. Empty where the step is gone.</param>
/// <param name="IsCurrent">It has those numbers already.</param>
internal sealed record Recalled(StepMatch Comment, ReviewedComment Entry, ListChange? List, IReadOnlyList<int> Steps, bool IsCurrent)
{
    /// <summary>It has the numbers that its steps had in the reviewed text.</summary>
    public bool IsAsReviewed { get; init; }

    /// <summary>Where the author numbered a bullet of the step as its substep: that last level of the number. Else 0.</summary>
    public static int PartIn(ReviewedComment entry, Step step) => entry.IsCarried ? entry.Part
        : step.LeadLength < step.Text.Length && entry.Written.StartsWith(step.Number + ".", StringComparison.Ordinal)
        && int.TryParse(entry.Written.Substring(step.Number.Length + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var part)
            ? part : 0;
}

/// <summary>
/// Finds which recorded comment each of a member's is. It must have the number that was recorded, or its step's of then or of today: so a
/// comment that a fix or a person has renumbered is known for it without any write to the record. In doubt it is taken to be renumbered.
/// </summary>
internal sealed class NumberHistory(SectionChange change, IReadOnlyList<StepMatch> comments, FileText source)
{
    private readonly string[] _numbers = [.. comments.Select(one => CommentMarks.NumbersOf(one.Comment, source))];
    private readonly string[] _prints = [.. comments.Select(one => CommentMarks.PrintOf(one.Comment, source))];

    /// <summary>Overloads share a name. A member that was renamed is known by its code.</summary>
    public List<Recalled> Find(string name)
    {
        var members = change.Reviewed.Members.Where(member => member.Name == name).ToList();
        members = members.Count > 0 ? members : [.. change.Reviewed.Members.Where(member =>
            member.Comments.Select(comment => comment.Print).Distinct().Count(_prints.Contains) is > 1 and var same
                && 2 * same > _prints.Length)];
        return members.Select(Pair).OrderByDescending(pairs => pairs.Sum(pair => pair.Worth))
            .Select(pairs => pairs.ConvertAll(pair => pair.Recalled)).FirstOrDefault() ?? [];
    }

    private List<(Recalled Recalled, double Worth)> Pair(ReviewedMember member)
    {
        var (entries, now) = (member.Comments, member.Comments.Select(Today).ToList());

        // A fingerprint that each side has once is that comment, wherever the code has moved.
        var (byPrint, counts) = (Enumerable.Range(0, entries.Count).ToLookup(j => entries[j].Print), _prints.ToLookup(print => print));
        var pairs = Enumerable.Range(0, comments.Count).Where(i => byPrint[_prints[i]].Count() == 1 && counts[_prints[i]].Count() == 1)
            .Select(i => (Comment: i, Entry: byPrint[_prints[i]].First())).ToList();
        var restOfComments = Enumerable.Range(0, comments.Count).Except(pairs.Select(pair => pair.Comment)).ToList();
        var restOfEntries = Enumerable.Range(0, entries.Count).Except(pairs.Select(pair => pair.Entry)).ToList();
        pairs.AddRange(Sequences.InOrder(restOfComments.Count, restOfEntries.Count, (i, j) => Worth(restOfComments[i], restOfEntries[j]))
            .Select(pair => (restOfComments[pair.Before], restOfEntries[pair.After])));

        // Where others have been renumbered, a comment with other words or code may have been written for today's step of its number.
        if (pairs.Exists(pair => IsCurrent(pair.Comment, pair.Entry) && _numbers[pair.Comment] != entries[pair.Entry].Written))
        {
            pairs.RemoveAll(pair => _prints[pair.Comment] != entries[pair.Entry].Print && !IsCurrent(pair.Comment, pair.Entry));
        }

        return
        [
            .. from pair in pairs
               let worth = Worth(pair.Comment, pair.Entry)
               let today = now[pair.Entry]
               where worth > 0
               let recalled = new Recalled(
                   comments[pair.Comment], entries[pair.Entry], today.List, today.Steps, IsCurrent(pair.Comment, pair.Entry))
               select (recalled with { IsAsReviewed = IsAsReviewed(pair.Comment, pair.Entry) }, worth),
        ];

        // Whoever edits the comment of a step that is gone, or the code below it, has dealt with it.
        double Worth(int i, int j) => IsCurrent(i, j) is var isCurrent
            && (isCurrent || ((_numbers[i] == entries[j].Written || IsAsReviewed(i, j))
                && (now[j].Steps.Count > 0 || _prints[i] == entries[j].Print)))
            ? SameNumber + (_prints[i] == entries[j].Print ? SamePrint : 0) + (isCurrent ? Renumbered : 0)
            : 0;

        bool IsCurrent(int i, int j) => now[j].Steps.Count == 0 ? comments[i].Comment.Marker.IsUnnumbered
            : Fits(comments[i].Placed, StepTree.Of(now[j].List!.After!), now[j].Steps, WasInexact(entries[j]));

        bool IsAsReviewed(int i, int j) => entries[j].Steps is [var first, ..]
            && Names(comments[i].Placed, entries[j], change.Reviewed.Lists[first.List]);
    }

    /// <summary>Whether a comment has the numbers of an entry's steps in the list that the entry was made for.</summary>
    public static bool Names(PlacedComment placed, ReviewedComment entry, Algorithm list) =>
        entry.Steps.All(place => place.List == entry.Steps[0].List)
        && Fits(placed, StepTree.Of(list), [.. entry.Steps.Select(place => place.Step)], IsInexact(entry, list));

    private static bool Fits(PlacedComment placed, StepTree tree, IReadOnlyList<int> steps, bool mayBeInexact) =>
        placed.Comment.Marker.Numbers is var numbers && numbers.Count == steps.Count
        && Enumerable.Range(1, steps.Count - 1).All(k => numbers[k].Parts[numbers[k].Parts.Count - 1].Means(tree.OrdinalOf(steps[k])))
        && Numbering.Fit(placed, tree, steps[0]) is var fit
        && (fit == NumberFit.Full || (fit == NumberFit.Partial && (placed.Place.IsRelative || mayBeInexact)));

    /// <summary>Its author gave only the last levels of its number, as in a closure, or added one for a bullet.</summary>
    private static bool IsInexact(ReviewedComment entry, Algorithm list) => list.Steps[entry.Steps[0].Step] is var step
        && (step.Number.EndsWith("." + entry.Written.Split(',')[0], StringComparison.Ordinal) || Recalled.PartIn(entry, step) > 0);

    private bool WasInexact(ReviewedComment entry) => IsInexact(entry, change.Reviewed.Lists[entry.Steps[0].List]);

    /// <summary>A range whose ends have parted, or lost a step, counts as gone: only a person can tell what it should be.</summary>
    private (ListChange? List, IReadOnlyList<int> Steps) Today(ReviewedComment entry)
    {
        if (entry.Steps.Count == 0)
        {
            return (null, []);
        }

        var list = change.Lists[entry.Steps[0].List];
        var steps = entry.Steps.Select(place => place.List == entry.Steps[0].List ? list.Successor(place.Step) : -1).ToList();
        var isWhole = !steps.Contains(-1) && (list.Steps.Count == 0 || steps.Zip(entry.Steps, (step, old) =>
            step >= steps[0] && IsSibling(list.After!, step, steps[0]) == IsSibling(list.Before!, old.Step, entry.Steps[0].Step))
                .All(holds => holds));
        return (list, isWhole ? steps : []);

        static bool IsSibling(Algorithm list, int one, int other) => StepTree.Of(list).ParentOf(one) == StepTree.Of(list).ParentOf(other);
    }
}
