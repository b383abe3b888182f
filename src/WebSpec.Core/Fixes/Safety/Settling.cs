using WebSpec.Core.Findings;
using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Safety;

/// <summary>
/// Holds a round of fixes against the check of its result. Each fixed comment must pass, and no other may gain a finding or lose one.
/// </summary>
/// <param name="before">The file as the round found it.</param>
/// <param name="after">The file as it left it.</param>
/// <param name="shift">Gives where an offset of the first is in the second.</param>
/// <param name="isStrict">False where a person asked for the unsafe fixes too, so that only a fix's own finding must go.</param>
internal sealed class Settling(FileFixes before, FileFixes after, Func<int, int> shift, bool isStrict)
{
    private readonly ILookup<int, Finding> _findings = after.Analysis.Findings.ToLookup(FixRun.PlaceOf);
    private readonly ILookup<int, Judgement> _steps = after.Analysis.Steps.ToLookup(step => step.Comment.Lines[0].Content.Start);

    /// <summary>The comments that are checked under another member's URL, by that member.</summary>
    private readonly ILookup<Scope, Judgement> _borrowers = before.Analysis.Steps
        .Where(step => step.Subject?.Citation is { } url && url.Scope.Body != step.Comment.Scope.Body)
        .ToLookup(step => step.Subject!.Citation!.Scope.Body);

    /// <summary>
    /// The fixes to drop: those whose own comment does not pass, or else all of a member in which another comment is now read otherwise.
    /// </summary>
    public List<AppliedFix> Failures(IReadOnlyList<AppliedFix> round)
    {
        var failures = round.Where(applied => !Passes(applied)).ToList();
        var ofSteps = round.Where(applied => applied.Finding.Match is not null && applied.Fix.Kind != FixKind.InsertUrl);
        var touched = new HashSet<PlacedComment>(ofSteps.Select(applied => applied.Finding.Match!.Placed));
        foreach (var fixes in ofSteps.GroupBy(applied => applied.Finding.Match!.Comment.Scope.Body).Where(_ => isStrict))
        {
            var member = before.MemberOf(fixes.First().Finding.Match!);
            if (!fixes.Any(failures.Contains) && member.Judgements.Concat(_borrowers[member.Scope])
                .Any(one => !IsReadAlike(one, touched.Contains(one.Placed))))
            {
                failures.AddRange(fixes);
            }
        }

        return failures;
    }

    private static bool HasWarning(Judgement one) => Implementation.HasWarning(one);

    private Judgement? Afterwards(Judgement old) => _steps[shift(old.Comment.Lines[0].Content.Start)].FirstOrDefault();

    private bool Passes(AppliedFix applied)
    {
        var (finding, fix) = (applied.Finding, applied.Fix);
        if (finding.Match is not { } old || fix.Kind == FixKind.InsertUrl)
        {
            return finding.Rule == Rule.MissedChange || !_findings[shift(FixRun.PlaceOf(finding))].Any(other => other.Rule == finding.Rule
                && other.Implementation?.Subject.Algorithm == finding.Implementation?.Subject.Algorithm);
        }

        if (Afterwards(old) is not { } now)
        {
            return false;
        }

        if (fix.Kind == FixKind.TakeNumberOff)
        {
            return !isStrict || (now.IsOutOfDate && (now.IsGuess || (HasWarning(old) && (now.Step is null || now.Step == old.Step))));
        }

        return !now.IsMoved && now.Subject?.Algorithm == old.Subject!.Algorithm
            && (!isStrict || (now.StepIndex == old.StepIndex && now.FurtherSteps.SequenceEqual(old.FurtherSteps)))
            && (!now.IsOutOfDate || (!fix.WritesText && (old.Verdict >= Verdict.Condensed || !isStrict)));
    }

    /// <summary>A comment that no fix touched keeps its finding, or its lack of one, and a guess gains no other step.</summary>
    private bool IsReadAlike(Judgement old, bool isTouched) => Afterwards(old) is { } now && (!now.IsOutOfOrder || old.IsOutOfOrder)
        && (isTouched
            || (now.IsOutOfDate == old.IsOutOfDate && HasWarning(now) == HasWarning(old) && (now.IsGuess || now.Step == old.Step)));
}
