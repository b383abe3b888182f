using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Sections;

/// <summary>The histories of the algorithms that stand at an anchor, or stood there.</summary>
/// <param name="Target">The anchor. It may be one that the spec no longer has.</param>
/// <param name="History">Its spec's.</param>
/// <param name="Lists">Those of today in their order, and then those that were deleted.</param>
internal sealed record SectionHistory(Target Target, ISpecHistory History, IReadOnlyList<AlgorithmHistory> Lists)
{
    /// <summary>How many of today's algorithms have no history.</summary>
    public int Unfollowed { get; init; }

    /// <summary>Says what an answer leaves out. Empty where it is whole.</summary>
    public string Gap => Unfollowed == 0 ? "" : $"Left out, for lack of a history: {Counts.Of(Unfollowed, "list")} of steps.";

    /// <summary>Answers a question from the history that a reference leads to, or says why there is none.</summary>
    public static IAnswer Ask(SpecLibrary library, string reference, bool suggest, Func<SectionHistory, IAnswer> answer)
    {
        var found = library.ResolveOrName(reference);
        if (found.Spec is not { } spec)
        {
            return Misses.OfReference(library, reference, suggest);
        }

        var (history, id) = (library.HistoryOf(spec), found.Anchor?.Id ?? found.Fragment);
        if (found.Anchor is null && history?.RemoverOf(id) is null)
        {
            return Misses.OfReference(library, reference, suggest);
        }

        var target = Target.Of(spec, found.Anchor ?? new(id, AnchorKind.Definition));
        if (history is null)
        {
            return new Miss(Lacking(library, spec.Info), []);
        }

        var today = found.Anchor is null ? [] : spec.AlgorithmsOf(found.Anchor);
        List<AlgorithmHistory> lists = [.. today.Select(history.Of).OfType<AlgorithmHistory>(), .. history.OfRemoved(id)];
        return lists.Count > 0 || found.Anchor is null
            ? answer(new(target, history, lists) { Unfollowed = today.Count(list => history.Of(list) is null) })
            : new Miss(today.Count == 0
                ? $"{target.Reference} has no steps, and a history follows only steps."
                : $"The steps of {target.Reference} could not be followed in the history of {spec.Info.Name}.", []);
    }

    public static string Lacking(SpecLibrary library, SpecInfo spec) =>
        library.Find(spec.Name)?.Path is { } snapshot
        && library.Problems.FirstOrDefault(problem => problem.Path == HistoryFormat.PathBeside(snapshot)) is { } unusable
            ? $"{Path.GetFileName(unusable.Path)}({unusable.Line}): {unusable.Message}"
            : $"{spec.Name} has no history here. 'webspec update {spec.Name} --history' reads it from the spec's repository.";

    /// <summary>The hover's line on the last change that was not editorial. Empty where there is none.</summary>
    public static Document LastChange(SpecLibrary library, Spec spec, Anchor anchor) =>
        spec.AlgorithmsOf(anchor) is [_, ..] lists && LastNormativeChange.Of(library.HistoryOf(spec), lists) is { } change
            ? new Document().Paragraph([$"{change.Label}: ", .. RunsOf(change.Commit)])
            : new();

    public static Run[] RunsOf(SpecCommit commit) =>
        [commit.Date, " ", new(commit.ShortId, Tone.Code, commit.Url.Length > 0 ? commit.Url : null), " ", commit.Subject];

    /// <summary>The steps as they stood at the end of a day: the answer to <c>query --at</c>.</summary>
    public IAnswer At(string day)
    {
        var versions = Lists.Select(list => list.At(day)).OfType<AlgorithmVersion>().ToList();
        if (versions.Count > 0)
        {
            var late = Lists.Count(list => !list.BeginsWithAddition && list.BeginsAfter(day));
            return new Section(Target, day)
            {
                Algorithms = versions.ConvertAll(version => version.Text),
                Commit = versions.Select(version => version.Commit).MaxBy(commit => commit.Order),
                Remark = (this with { Unfollowed = Unfollowed + late }).Gap,
            };
        }

        var next = Lists.Where(list => list.BeginsAfter(day)).MinBy(list => list.Versions[0].Commit.Order);
        var remover = Lists.Select(list => list.DeletedBy).Append(History.RemoverOf(Target.Anchor)).MaxBy(commit => commit?.Order);
        return new Miss(
            next is { BeginsWithAddition: true } ? $"{Target.Reference} got its steps on {next.Versions[0].Commit.Date}, after {day}."
            : next is not null ? $"The history of {Target.Reference} begins on {next.Versions[0].Commit.Date}, after {day}."
            : $"The history has no steps of {Target.Reference} for {day}. Commit {remover!.ShortId} removed it on {remover.Date}.",
            []);
    }
}
