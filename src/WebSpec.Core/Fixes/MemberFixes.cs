using WebSpec.Core.Findings;
using WebSpec.Core.Fixes.Safety;
using WebSpec.Core.Placing;
using WebSpec.Core.Results;

namespace WebSpec.Core.Fixes;

/// <summary>
/// Chooses the step fixes of one member that can be made together. They leave its numbers in order and each variable under one name, or
/// the member is left to a person.
/// </summary>
/// <param name="fixes">The file's.</param>
/// <param name="selection">What is wanted.</param>
/// <param name="held">Takes the fixes that are left.</param>
internal sealed class MemberFixes(FileFixes fixes, FixSelection selection, List<HeldFix> held)
{
    /// <param name="member">The comments.</param>
    /// <param name="offered">The fixes that are safe each by itself.</param>
    /// <param name="gone">The reported findings of comments whose step is gone. Each gives up its number if another needs it.</param>
    /// <param name="missed">The member's SPEC017, if that is reported.</param>
    public List<AppliedFix> Choose(JudgedMember member, IEnumerable<AppliedFix> offered, IEnumerable<Finding> gone, Finding? missed)
    {
        var chosen = offered.ToDictionary(one => one.Finding.Match!.Placed);
        if (missed is not null && selection is { MarksTodo: false, AllowsUnsafe: false })
        {
            return Hold(chosen, Hazard.MissedChange);
        }

        if (!selection.AllowsUnsafe)
        {
            KeepOldNames(member, chosen);
        }

        if (!MakeRoom(member, chosen, gone.ToDictionary(finding => finding.Match!.Placed)) && !selection.AllowsUnsafe)
        {
            return Hold(chosen, Hazard.NumberInUse);
        }

        var note = chosen.Count > 0 && missed is not null && selection.MarksTodo ? fixes.NotingCommits(missed) : null;
        return [.. chosen.Values, .. note is null ? [] : new AppliedFix[] { new(missed!, note, missed!.Range.Start) }];
    }

    private List<AppliedFix> Hold(Dictionary<PlacedComment, AppliedFix> chosen, Hazard hazard)
    {
        held.AddRange(chosen.Values.Where(one => one.Fix.Kind != FixKind.TakeNumberOff).Select(one => new HeldFix(one.Finding, hazard)));
        return [];
    }

    /// <summary>A comment that would rename a variable which another keeps gets only its number.</summary>
    private void KeepOldNames(JudgedMember member, Dictionary<PlacedComment, AppliedFix> chosen)
    {
        while (VariableNames.Mixing(member, one => chosen.TryGetValue(one.Placed, out var own) && own.Fix.WritesText) is [_, ..] mixing)
        {
            foreach (var one in mixing)
            {
                if (one.IsMoved)
                {
                    chosen[one.Placed] = chosen[one.Placed] with { Fix = fixes.Renumbering(one) };
                }
                else
                {
                    held.Add(new HeldFix(chosen[one.Placed].Finding, Hazard.MixesNames));
                    chosen.Remove(one.Placed);
                }
            }
        }
    }

    /// <summary>Takes numbers off until the rest are in order, and tells whether they then are.</summary>
    private bool MakeRoom(JudgedMember member, Dictionary<PlacedComment, AppliedFix> chosen, Dictionary<PlacedComment, Finding> gone)
    {
        while (NumberOrder.Breaks(member, one => FixOf(one)?.Renumbers == true, one => FixOf(one)?.Kind == FixKind.TakeNumberOff).ToList()
            is [_, ..] breaks)
        {
            var inWay = breaks.SelectMany(pair => new[] { pair.First, pair.Second }.Where(one => gone.ContainsKey(one.Placed))).ToList();
            if (inWay.Count == 0)
            {
                return false;
            }

            inWay.ForEach(one => chosen[one.Placed] = new(gone[one.Placed], fixes.TakingNumberOff(one), gone[one.Placed].Range.Start));
        }

        return true;

        Fix? FixOf(Judgement one) => chosen.TryGetValue(one.Placed, out var applied) ? applied.Fix : null;
    }
}
