using WebSpec.Core.Findings;
using WebSpec.Core.Results;

namespace WebSpec.Core.Fixes.Safety;

/// <summary>Holds a round of fixes against the check of its result.</summary>
/// <param name="before">The file as the round found it.</param>
/// <param name="after">The file as it left it.</param>
/// <param name="shift">Gives where an offset of the first is in the second.</param>
/// <param name="isStrict">False where a person asked for the unsafe fixes too, so that only a fix's own finding must go.</param>
internal sealed class Settling(FileFixes before, FileFixes after, Func<int, int> shift, bool isStrict)
{
    private readonly ILookup<int, Finding> _findings = after.Analysis.Findings.ToLookup(FixRun.PlaceOf);
    private readonly ILookup<int, Judgement> _steps = after.Analysis.Steps.ToLookup(step => step.Comment.Lines[0].Content.Start);
    private readonly ILookup<int, Finding> _earlier = before.Analysis.Findings.ToLookup(FixRun.PlaceOf);

    /// <summary>
    /// The fixes to drop: those whose own comment does not pass, or else all of a member in which another comment is now read otherwise.
    /// </summary>
    public List<AppliedFix> Failures(IReadOnlyList<AppliedFix> round)
    {
        var failures = round.Where(applied => !Passes(applied)).ToList();
        var ofSteps = round.Where(applied => applied.Finding.Match is not null && applied.Fix.Kind != FixKind.InsertUrl);
        foreach (var fixes in ofSteps.GroupBy(applied => applied.Finding.Match!.Comment.Scope.Body).Where(_ => isStrict))
        {
            var touched = new HashSet<int>(fixes.Select(applied => applied.Finding.Match!.Placed.Index));
            var member = before.MemberOf(fixes.First().Finding.Match!);
            if (!fixes.Any(failures.Contains) && member.Judgements.Any(one => !touched.Contains(one.Placed.Index) && IsReadOtherwise(one)))
            {
                failures.AddRange(fixes);
            }
        }

        return failures;
    }

    private static bool IsDrift(Finding finding) => Rule.OfDrift.Contains(finding.Rule);

    private Judgement? Afterwards(Judgement old) => _steps[shift(old.Comment.Lines[0].Content.Start)].FirstOrDefault();

    private bool Passes(AppliedFix applied)
    {
        var (finding, kind) = (applied.Finding, applied.Fix.Kind);
        var left = _findings[shift(FixRun.PlaceOf(finding))].ToList();
        if (finding.Match is not { } old || kind == FixKind.InsertUrl)
        {
            return !left.Exists(other => other.Rule == finding.Rule
                && other.Implementation?.Subject.Algorithm == finding.Implementation?.Subject.Algorithm);
        }

        if (kind == FixKind.TakeNumberOff)
        {
            return left.Exists(IsDrift) && !(isStrict && left.Exists(other => IsDrift(other) && HasSafeFix(after, other)));
        }

        return Afterwards(old) is { IsMoved: false } now && now.Subject?.Algorithm == old.Subject!.Algorithm
            && (!isStrict || (now.StepIndex == old.StepIndex && now.FurtherSteps.SequenceEqual(old.FurtherSteps)))
            && (applied.Fix.WritesText ? !left.Exists(IsDrift)
                : now.Verdict <= old.Verdict || !isStrict || old.Verdict >= Verdict.Condensed);
    }

    /// <summary>A comment that was fine has a finding, or the next run would fix one as a step that it was not taken for.</summary>
    private bool IsReadOtherwise(Judgement old)
    {
        var earlier = _earlier[old.Comment.Lines[0].Content.Start].Where(IsDrift).ToList();
        return Afterwards(old) is not { } now || _findings[now.Comment.Lines[0].Content.Start].Where(IsDrift).Any(finding =>
            earlier.Count == 0 || (HasSafeFix(after, finding)
                && (now.Step != old.Step || old.Verdict == Verdict.Rewritten != (now.Verdict == Verdict.Rewritten))));
    }

    private static bool HasSafeFix(FileFixes fixes, Finding finding) => fixes.For(finding).Any(fix => fix.IsSafe);
}
