using WebSpec.Core.Findings;
using WebSpec.Core.Fixes.Safety;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes;

/// <summary>A fix that a run has made.</summary>
/// <param name="Finding">What it answered. Its range is that of the text at the time.</param>
/// <param name="Fix">What was done.</param>
/// <param name="Offset">Where the finding's place is in the run's present text.</param>
internal sealed record AppliedFix(Finding Finding, Fix Fix, int Offset);

/// <summary>
/// Makes every safe fix in one file. A repaired URL exposes the steps below it, and each round is held against the check of its result, so
/// the host checks <see cref="Text"/> and calls <see cref="Advance"/> until that gives false.
/// Each front end runs this same loop, and so gets the same file.
/// </summary>
internal sealed class FixRun(string text, FixSelection selection)
{
    /// <summary>Real files settle in a few.</summary>
    private const int MostTries = 40;

    private readonly List<EditedText> _rounds = [];

    /// <summary>The places whose fix was made in the present text, and taken back.</summary>
    private readonly HashSet<int> _dropped = [];

    private List<AppliedFix> _applied = [];
    private Trial? _trial;
    private int _tries;

    public string Text { get; private set; } = text;

    /// <summary>Tells whether some lines of the first text were written after a spec's date, where the host can know.</summary>
    public Func<TextRange, Spec, bool>? IsNewerThan { get; init; }

    /// <summary>In order of position.</summary>
    public IReadOnlyList<AppliedFix> Applied => _applied;

    /// <summary>Once the run has ended: the wanted findings of <see cref="Text"/> that have a fix.</summary>
    public IReadOnlyList<HeldFix> Held { get; private set; } = [];

    /// <summary>The edits that lead from the first text to the present one.</summary>
    public IReadOnlyList<EditedText> Rounds => _rounds;

    /// <summary>An offset that stays with a finding's comment or URL, whatever a fix writes there.</summary>
    public static int PlaceOf(Finding finding) => finding.Match?.Comment.Lines[0].Content.Start ?? finding.Range.Start;

    /// <summary>Where an offset of the present text was in the first.</summary>
    public int OriginOf(int offset) => Enumerable.Reverse(_rounds).Aggregate(offset, (later, round) => round.Before(later));

    /// <summary>Applies or takes back one round of fixes, and tells whether the text must be checked again.</summary>
    /// <param name="fixes">Made from the analysis of <see cref="Text"/>.</param>
    /// <param name="reported">That analysis's findings which are not suppressed, with their configured severities.</param>
    /// <param name="cancellation">Stops the round.</param>
    public bool Advance(FileFixes fixes, IEnumerable<(Finding Finding, Severity Severity)> reported, CancellationToken cancellation)
    {
        var (state, undone) = (new State(Text, fixes, [.. reported], _applied), Conclude(fixes));
        state = undone ?? state;
        var round = new FixRound(state.Fixes, state.Reported, selection, ObjectionTo);
        var chosen = round.Choose(cancellation);
        Held = round.Held;
        if (chosen.Count == 0 || ++_tries > MostTries)
        {
            return undone is not null;
        }

        var edited = new EditedText(chosen.SelectMany(applied => applied.Fix.Edits));
        _rounds.Add(edited);
        (_trial, Text) = (new Trial(state, chosen), TextEdit.Apply(Text, edited.Edits));
        _applied = [.. _applied.Concat(chosen).Select(one => one with { Offset = edited.After(one.Offset) }).OrderBy(one => one.Offset)];
        return true;
    }

    /// <summary>Keeps the last round, or takes it back and gives the state before it.</summary>
    private State? Conclude(FileFixes after)
    {
        if (_trial is not var (before, round))
        {
            return null;
        }

        _trial = null;
        var failures = new Settling(before.Fixes, after, _rounds[_rounds.Count - 1].After, !selection.AllowsUnsafe).Failures(round);
        if (failures.Count == 0)
        {
            // What was dropped is tried on the new text, as a second run would try it, so that a second run changes nothing.
            _dropped.Clear();
            return null;
        }

        _rounds.RemoveAt(_rounds.Count - 1);
        _dropped.UnionWith(failures.Select(failed => PlaceOf(failed.Finding)));
        (Text, _applied) = (before.Text, before.Applied);
        return before;
    }

    private Hazard? ObjectionTo(Finding finding)
    {
        if (_dropped.Contains(PlaceOf(finding)))
        {
            return Hazard.DoesNotSettle;
        }

        // A review record, or a past text, tells which side is the older.
        var spec = finding.Match?.Evidence is Evidence.Record or Evidence.PastText or Evidence.PastNumber ? null
            : finding.IsDrift ? finding.Match!.Subject!.Spec
            : finding.Rule == Rule.UnknownAnchor ? finding.Citation!.Reference.Spec
            : null;
        var range = finding.Match?.Comment.Range ?? finding.Range;
        return spec is not null && !selection.AllowsUnsafe
            && IsNewerThan?.Invoke(new(OriginOf(range.Start), OriginOf(range.End)), spec) == true
            ? Hazard.NewerThan(spec.Info.Name)
            : null;
    }

    private sealed record State(
        string Text, FileFixes Fixes, List<(Finding Finding, Severity Severity)> Reported, List<AppliedFix> Applied);

    /// <summary>A round whose result has not been checked yet.</summary>
    private sealed record Trial(State Before, List<AppliedFix> Round);
}
