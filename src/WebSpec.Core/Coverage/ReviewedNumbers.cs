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
    /// The excerpt must be of the spec that the files were checked against. A comment that the record shows to have an old number is
    /// carried over with its true step, and so stays reported.
    /// </summary>
    public ReviewedSection For(Spec excerpt) => For(new ReviewedSection(excerpt, []), excerpt.Table[0].Id);

    /// <summary>A recorded text with the numbers of the code that cites an id, in place of its own.</summary>
    public ReviewedSection For(ReviewedSection text, string id) => text with
    {
        Members =
        [
            .. _comments[(text.Text.Info.Name, id)]
                .GroupBy(one => one.Member.Scope, (scope, same) => new ReviewedMember(
                    CommentMarks.NameOf(scope),
                    [.. same.Select(one => KnownStep.EntryOf(one.Step, one.Member, one.Source, text.Lists)).OfType<ReviewedComment>()]))
                .Where(member => member.Comments.Count > 0).OrderBy(member => member.Name, StringComparer.Ordinal),
        ],
    };
}
