using WebSpec.Core.Findings;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes;

/// <summary>A finding that a run was asked to fix and left, and why.</summary>
internal sealed record HeldFix(Finding Finding, Hazard Hazard);

/// <summary>Chooses the fixes that can be made together in one checked text.</summary>
/// <param name="fixes">The file's.</param>
/// <param name="reported">Its findings that are not suppressed, with their configured severities.</param>
/// <param name="selection">What is wanted.</param>
/// <param name="objection">Gives a hazard that the fix itself does not know of, if there is one.</param>
internal sealed class FixRound(
    FileFixes fixes, IReadOnlyList<(Finding Finding, Severity Severity)> reported, FixSelection selection, Func<Finding, Hazard?> objection)
{
    /// <summary>Whole once <see cref="Choose"/> has found nothing to do.</summary>
    public List<HeldFix> Held { get; } = [];

    /// <summary>
    /// URLs come first, since they decide what the steps are. Which steps are missing is only known once the rest is right.
    /// </summary>
    public List<AppliedFix> Choose(CancellationToken cancellation) => reported
        .Where(entry => entry.Finding.Member is null && selection.Includes(entry.Finding.Rule, entry.Severity))
        .Select(entry => entry.Finding)
        .OrderBy(finding => finding.Range.Start).ThenBy(finding => finding.Rule.Id, StringComparer.Ordinal)
        .GroupBy(finding => finding.Rule == Rule.MissingSteps ? 2 : finding.IsDrift ? 1 : 0).OrderBy(turn => turn.Key)
        .Select(turn => WithoutOverlaps(ByMember(Offered(turn, cancellation))))
        .FirstOrDefault(chosen => chosen.Count > 0) ?? [];

    private List<AppliedFix> Offered(IEnumerable<Finding> findings, CancellationToken cancellation)
    {
        var offered = new List<AppliedFix>();
        foreach (var finding in findings)
        {
            cancellation.ThrowIfCancellationRequested();
            if (fixes.For(finding) is not [var first, ..] all)
            {
                continue;
            }

            var chosen = selection.Choose(all);
            if ((chosen is null ? first.Hazard : objection(finding)) is { } hazard)
            {
                Held.Add(new HeldFix(finding, hazard));
            }
            else
            {
                offered.Add(new AppliedFix(finding, chosen!, finding.Range.Start));
            }
        }

        return offered;
    }

    /// <summary>The fixes of steps are chosen a member at a time.</summary>
    private List<AppliedFix> ByMember(List<AppliedFix> offered)
    {
        var findings = reported.Where(entry => entry.Severity != Severity.Off).Select(entry => entry.Finding).ToList();
        var drifts = findings.Where(finding => finding.IsDrift).ToLookup(finding => finding.Match!.Comment.Scope.Body);
        var missed = findings.Where(finding => finding.Member is not null).ToLookup(finding => finding.Member!.Scope);
        var ofSteps = offered.ToLookup(applied => applied.Finding.IsDrift);
        var chooser = new MemberFixes(fixes, selection, Held);
        return
        [
            .. ofSteps[false],
            .. ofSteps[true].GroupBy(applied => applied.Finding.Match!.Comment.Scope.Body).SelectMany(own => chooser.Choose(
                fixes.MemberOf(own.First().Finding.Match!),
                own,
                drifts[own.Key].Where(finding => objection(finding) is null),
                missed[own.Key].FirstOrDefault())),
        ];
    }

    /// <summary>A fix that touches an earlier one's text waits for the next round.</summary>
    private List<AppliedFix> WithoutOverlaps(List<AppliedFix> offered)
    {
        var (chosen, taken) = (new List<AppliedFix>(), new bool[offered.Count == 0 ? 0 : fixes.Analysis.Source.Text.Length + 1]);
        foreach (var applied in offered.OrderBy(applied => applied.Fix.Kind is not (FixKind.TakeNumberOff or FixKind.NoteCommits))
            .ThenBy(applied => applied.Offset))
        {
            if (applied.Fix.Edits.All(edit => Around(edit.Range).IndexOf(true) < 0))
            {
                chosen.Add(applied);
                foreach (var edit in applied.Fix.Edits)
                {
                    Around(edit.Range).Fill(true);
                }
            }
        }

        return chosen;

        Span<bool> Around(TextRange range) => taken.AsSpan(range.Start, range.Length + 1);
    }
}
