using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;
using WebSpec.Core.Records;
using WebSpec.Core.Results;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Reviews.Recording;

/// <summary>
/// Supplies the step numbers of a file of the record that has none, as <c>init</c> of version 0.2 wrote them, after its steps have changed.
/// Today's comments may have been renumbered since, so the numbers are read from the code as it was at the review.
/// </summary>
internal sealed class MissingNumbers(ServedCode code, RecordFolder record, CheckRun today)
{
    private readonly ReviewedSource _source = new(code.Root, code.Cancellation);

    public static bool MayLack(CitedSection section) =>
        section is { File.Section.Members.Count: 0, Change.HasOtherSteps: true, State: not ReviewState.Behind };

    /// <summary>What each section should have been recorded with. It is null where nothing shows what its comments meant.</summary>
    public List<(CitedSection Section, ReviewedSection? Numbered)> Of(List<CitedSection> sections)
    {
        var checker = code.Checker(EarlierTexts.AsRecorded(sections));
        return [.. sections.Select(section => (section, Of(section, checker)))];
    }

    private static IEnumerable<Judgement> CommentsOn(CitedSection section, IEnumerable<Judgement> comments) =>
        from comment in comments
        let cited = comment.Subject?.Citation?.Reference
        where cited?.SpecName == section.Spec.Info.Name && cited.Anchor?.Id == section.Id
        select comment;

    /// <summary>Some number alone meant another step in the reviewed text, and no comment beside it shows that it is today's.</summary>
    private static bool IsInDoubt(CitedSection section, JudgedMember member)
    {
        var lists = section.Change!.Lists;
        var shifted = CommentsOn(section, member.Judgements).Where(comment => !comment.IsMoved && (comment.Step is null
            || lists.Any(list => list.Steps.Any(step => step.After == comment.Step && step.Before?.Number != step.After.Number)))).ToList();
        return shifted.Exists(comment => comment.Quote is null) && !shifted.Exists(comment => comment.Step is { } step
            && (comment.Quote is not null || !section.File!.Section!.Lists.Any(list => list.Steps.Any(old => old.Number == step.Number))));
    }

    private ReviewedSection? Of(CitedSection section, FileChecker checker)
    {
        var recordPath = record.PathOf(section.File!);
        var commit = new Lazy<string?>(() => _source.CommitOf(recordPath));
        List<FileAnalysis> reviewed = [];
        foreach (var file in today.Files.Where(file => CommentsOn(section, file.Analysis?.Steps ?? []).Any(one => one.Quote is null)))
        {
            var text = (commit.Value is { } id ? _source.TextOf(file.Path, id) : null)
                ?? (IsOlderThanChange(file.Path, section, recordPath) ? file.Analysis!.Source.Text : null);
            if (text is null && file.Analysis!.Members.Any(member => IsInDoubt(section, member)))
            {
                return null;
            }

            reviewed.AddRange(checker.CheckText(file.Path, text ?? "", code.Cancellation).Analysis is { } analysis ? [analysis] : []);
        }

        return new ReviewedNumbers(reviewed).For(section.File!.Section!, section.Id);
    }

    /// <summary>The file was last written before the record, or before the snapshot that brought the change.</summary>
    private bool IsOlderThanChange(string path, CitedSection section, string recordPath) =>
        ((string?[])[recordPath, code.Specs.Find(section.Spec.Info.Name)?.Path])
            .Any(later => later is not null && File.GetLastWriteTimeUtc(path) < File.GetLastWriteTimeUtc(later));
}
