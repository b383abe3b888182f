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
    /// <param name="drifts">The reported findings on its comments, whether or not they have a fix.</param>
    /// <param name="missed">The member's SPEC017, if that is reported.</param>
    public List<AppliedFix> Choose(JudgedMember member, IEnumerable<AppliedFix> offered, IEnumerable<Finding> drifts, Finding? missed)
    {
        var chosen = offered.ToDictionary(one => one.Finding.Match!.Placed);
        if (missed is not null && selection is { MarksTodo: false, AllowsUnsafe: false })
        {
            return Hold(chosen, Hazard.MissedChange);
        }

        var yielding = drifts.Where(finding => MayLoseNumber(finding.Match!)).ToDictionary(finding => finding.Match!.Placed);
        if (!MakeRoom(member, chosen, yielding) && !selection.AllowsUnsafe)
        {
            return Hold(chosen, Hazard.NumberInUse);
        }

        if (!selection.AllowsUnsafe)
        {
            KeepOldNames(member, chosen);
        }

        var note = chosen.Count > 0 && missed is not null && selection.MarksTodo ? fixes.NotingCommits(missed) : null;
        return [.. chosen.Values, .. note is null ? [] : new AppliedFix[] { new(missed!, note, missed!.Range.Start) }];
    }

    /// <summary>
    /// A comment whose step is gone gives up its number when another needs it. Where changes are marked for a person, so does any that is
    /// proven to be old.
    /// </summary>
    private bool MayLoseNumber(Judgement one) => (one is { StepIndex: < 0, IsGuess: false } && (one.Placed.HasStepText || one.IsLookedUp))
        || (selection.MarksTodo && one is { Alignment.Past.IsWordForWord: true } && (one.IsMoved || one.IsGuess));

    private List<AppliedFix> Hold(Dictionary<PlacedComment, AppliedFix> chosen, Hazard hazard)
    {
        held.AddRange(chosen.Values.Where(one => one.Fix.Kind != FixKind.TakeNumberOff).Select(one => new HeldFix(one.Finding, hazard)));
        return [];
    }

    /// <summary>A comment that would rename a variable which another keeps gets only its number.</summary>
    private void KeepOldNames(JudgedMember member, Dictionary<PlacedComment, AppliedFix> chosen)
    {
        while (VariableNames.Mixing(member, one => FixOf(one, chosen)?.WritesText == true, one => LosesNumber(one, chosen))
            is [_, ..] mixing)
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
    private bool MakeRoom(JudgedMember member, Dictionary<PlacedComment, AppliedFix> chosen, Dictionary<PlacedComment, Finding> yielding)
    {
        while (NumberOrder.Breaks(member, one => FixOf(one, chosen)?.Renumbers == true, one => LosesNumber(one, chosen)).ToList()
            is [_, ..] breaks)
        {
            // One that has no new number to go to gives way first.
            var inWay = breaks.Select(pair => new[] { pair.First, pair.Second }.Where(one => yielding.ContainsKey(one.Placed))
                .OrderBy(one => FixOf(one, chosen)?.Renumbers == true).FirstOrDefault()).ToList();
            if (inWay.Exists(one => one is null))
            {
                return false;
            }

            foreach (var one in inWay.Distinct())
            {
                var finding = yielding[one!.Placed];
                chosen[one.Placed] = new(finding, fixes.TakingNumberOff(one), finding.Range.Start);
                if (one.Comment.Marker.IsUnnumbered)
                {
                    chosen.Remove(one.Placed);
                    held.Add(new HeldFix(finding, Hazard.NumberInUse));
                }
            }
        }

        return true;
    }

    private static Fix? FixOf(Judgement one, Dictionary<PlacedComment, AppliedFix> chosen) =>
        chosen.TryGetValue(one.Placed, out var applied) ? applied.Fix : null;

    private static bool LosesNumber(Judgement one, Dictionary<PlacedComment, AppliedFix> chosen) =>
        FixOf(one, chosen)?.Kind == FixKind.TakeNumberOff;
}
