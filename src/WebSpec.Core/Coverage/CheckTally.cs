using WebSpec.Core.Comments;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Results;

namespace WebSpec.Core.Coverage;

/// <summary>Why something was not checked.</summary>
/// <param name="Name">For JSON.</param>
/// <param name="Words">To follow a count.</param>
internal sealed record UncheckedCause(string Name, string Words);

/// <summary>How many things were checked, and how many were not for each cause, the commonest first.</summary>
internal sealed record Tally(int Checked, IReadOnlyList<(UncheckedCause Cause, int Count)> Unchecked)
{
    public int Total => Checked + Unchecked.Sum(entry => entry.Count);

    /// <summary>Takes each thing's cause, which is null for one that was checked.</summary>
    public static Tally Of(IEnumerable<UncheckedCause?> causes) =>
        Sum(causes.GroupBy(cause => cause)
            .Select(same => same.Key is null ? new Tally(same.Count(), []) : new(0, [(same.Key, same.Count())])));

    public static Tally Sum(IEnumerable<Tally> parts) => parts.ToList() is var all
        ? new(all.Sum(part => part.Checked),
        [
            .. all.SelectMany(part => part.Unchecked)
            .GroupBy(entry => entry.Cause, (cause, same) => (cause, Count: same.Sum(one => one.Count)))
                .OrderByDescending(entry => entry.Count).ThenBy(entry => entry.cause.Name, StringComparer.Ordinal),
        ])
        : null;
}

/// <summary>How much of some code's citations and step comments was checked, so that silence is not taken for a pass.</summary>
internal sealed record CheckTally(Tally Citations, Tally Steps)
{
    private static readonly UncheckedCause NotInSnapshot = new("not-in-snapshot", "of a spec that is not in the snapshot");
    private static readonly UncheckedCause DatedEdition = new("dated-edition", "of a dated edition");
    private static readonly UncheckedCause Ignored = new("ignored-spec", "of an ignored spec");
    private static readonly UncheckedCause BrokenUrl = new("broken-url", "under a broken URL");
    private static readonly UncheckedCause Behind = new("snapshot-behind", "of a later text than the snapshot's");
    private static readonly UncheckedCause NoUrl = new("no-url", "with no URL");
    private static readonly UncheckedCause NoSteps = new("anchor-has-no-steps", "under an anchor with no steps");
    private static readonly UncheckedCause NoFit = new("no-step-fits", "that fit no cited step");

    /// <summary>The quotes without a step number. One is known only by its sentence, so none is unchecked.</summary>
    public Tally Quotes { get; init; } = new(0, []);

    public static CheckTally None { get; } = Sum([]);

    /// <summary>An author's own numbered lists, and URLs that name no part of a spec, are not counted.</summary>
    public static CheckTally Of(FileAnalysis analysis) => new(
        Tally.Of(analysis.Citations
            .Where(citation =>
                citation.Reference is { Status: not (ReferenceStatus.Foreign or ReferenceStatus.WholeSpec), Fragment.Length: > 0 })
            .Select(citation => CauseOf(citation, analysis))),
        Tally.Of(analysis.Members.SelectMany(member => member.Judgements.Where(step => IsCounted(step, member)))
            .Select(step => CauseOf(step, analysis))))
    {
        Quotes = new(analysis.Quotes.All.Count, []),
    };

    public static CheckTally Sum(IReadOnlyList<CheckTally> parts) =>
        new(Tally.Sum(parts.Select(part => part.Citations)), Tally.Sum(parts.Select(part => part.Steps)))
        {
            Quotes = Tally.Sum(parts.Select(part => part.Quotes)),
        };

    private static bool IsCounted(Judgement step, JudgedMember member) =>
        step.Reason != Reason.OwnList && step.Reason != Reason.DoubtfulMarker
        && (step.Reason != Reason.NotCited || member.UncheckedSteps.Any(other => other.Reason == Reason.NotCited));

    private static UncheckedCause? CauseOf(Citation citation, FileAnalysis analysis) => citation.Reference.Status switch
    {
        _ when analysis.Settings.Ignores(citation.Reference.SpecName) => Ignored,
        ReferenceStatus.NotInSnapshot => NotInSnapshot,
        ReferenceStatus.DatedEdition => DatedEdition,
        _ => null,
    };

    private static UncheckedCause? CauseOf(Judgement step, FileAnalysis analysis) =>
        step.Verdict != Verdict.Unchecked ? null
        : step.Reason == Reason.NotCited || step.Reason == Reason.QuotesUncited ? NoUrl
        : step.Reason == Reason.SnapshotBehind || step.Reason == Reason.NewerThanSnapshot ? Behind
        : step.Reason == Reason.AnchorHasNoSteps ? NoSteps
        : step.Reason == Reason.UrlNotChecked ? CauseOf(step.Attribution.Unknown!, analysis) ?? BrokenUrl
        : NoFit;
}
