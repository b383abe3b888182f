using WebSpec.Core.Findings;
using WebSpec.Core.Recalling;
using WebSpec.Core.Records;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Coverage;

/// <summary>Gathers what a codebase's step comments stand for, to be recorded with the text that is accepted.</summary>
internal sealed class ReviewedNumbers(IEnumerable<FileAnalysis> files)
{
    private readonly ILookup<(string Spec, string Anchor), (JudgedMember Member, Judgement Step, string Source)> _comments =
    (
        from file in files
        from member in file.Members
        from step in member.Judgements
        let reference = Recall.CitationOf(step)?.Reference
        where reference?.Anchor is not null
        select (Key: (reference.SpecName, reference.Anchor!.Id), Value: (member, step, file.Source.Text))
    ).ToLookup(entry => entry.Key, entry => entry.Value);

    /// <summary>
    /// The excerpt must be of the spec that the files were checked against. A comment whose number is still old is recorded with its true
    /// step, and so stays reported.
    /// </summary>
    public ReviewedSection For(Spec excerpt)
    {
        var lists = Excerpt.ListsOf(excerpt);
        var members = _comments[(excerpt.Info.Name, excerpt.Table[0].Id)].GroupBy(one => one.Member.Scope, (scope, same) =>
            new ReviewedMember(
                CommentMarks.NameOf(scope), [.. same.Select(one => Of(one.Step, one.Source, lists)).OfType<ReviewedComment>()]));
        return new(excerpt, [.. members.Where(member => member.Comments.Count > 0).OrderBy(member => member.Name, StringComparer.Ordinal)]);
    }

    /// <summary>Null where the comment's step is not known, or is only a guess.</summary>
    private static ReviewedComment? Of(Judgement step, string source, List<Algorithm> lists)
    {
        var (list, count) = (step.Subject is null ? -1 : lists.IndexOf(step.Subject.Algorithm), step.Comment.Marker.Numbers.Count);
        var isKnown = list >= 0 && step is { StepIndex: >= 0, Part: 0, IsGuessedElsewhere: false, Alternative: < 0 }
            && (count == 1 || step.FurtherSteps.Count == count - 1);
        StepPlace[] places = isKnown
            ? [.. step.FurtherSteps.Take(count - 1).Prepend(step.StepIndex).Select(one => new StepPlace(list, one))] : [];
        return isKnown || step.Reason == Reason.RecordedGone
            ? new(CommentMarks.NumbersOf(step.Comment, source), places, CommentMarks.PrintOf(step.Comment, source))
            : null;
    }
}
