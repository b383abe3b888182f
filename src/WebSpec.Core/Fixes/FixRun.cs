using WebSpec.Core.Findings;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes;

/// <summary>A fix that a run has made.</summary>
/// <param name="Finding">What it answered. Its range is that of the text at the time.</param>
/// <param name="Fix">What was done.</param>
/// <param name="Offset">Where the finding's place is in the run's present text.</param>
internal sealed record AppliedFix(Finding Finding, Fix Fix, int Offset);

/// <summary>
/// Makes every safe fix in one file. One fix can expose another, as a repaired URL does for the steps below it, so the host checks
/// <see cref="Text"/> and calls <see cref="Advance"/> until that gives false.
/// Each front end runs this same loop, and so gets the same file.
/// </summary>
internal sealed class FixRun(string text, FixSelection selection)
{
    /// <summary>Real files settle in two or three.</summary>
    private const int MostRounds = 20;

    private readonly HashSet<string> _earlierTexts = new(StringComparer.Ordinal);
    private List<AppliedFix> _applied = [];

    public string Text { get; private set; } = text;

    /// <summary>In order of position.</summary>
    public IReadOnlyList<AppliedFix> Applied => _applied;

    /// <summary>Applies one round of fixes, and tells whether the new text must be checked again.</summary>
    /// <param name="fixes">Made from the analysis of <see cref="Text"/>.</param>
    /// <param name="reported">That analysis's findings which are not suppressed, with their configured severities.</param>
    /// <param name="cancellation">Stops the round.</param>
    public bool Advance(FileFixes fixes, IEnumerable<(Finding Finding, Severity Severity)> reported, CancellationToken cancellation)
    {
        // Should two fixes ever undo each other, stopping at the first text to come twice means that a second run changes nothing.
        if (_earlierTexts.Count == MostRounds || !_earlierTexts.Add(Text))
        {
            return false;
        }

        // Which steps are missing, and where they go, is only known once the rest is right.
        var wanted = reported.Where(entry => selection.Includes(entry.Finding.Rule, entry.Severity)).Select(entry => entry.Finding)
            .OrderBy(finding => finding.Range.Start).ThenBy(finding => finding.Rule.Id, StringComparer.Ordinal)
            .ToLookup(finding => finding.Rule == Rule.MissingSteps);
        var round = Choose(fixes, wanted[false], cancellation) is { Count: > 0 } repairs
            ? repairs
            : Choose(fixes, wanted[true], cancellation);
        if (round.Count == 0)
        {
            return false;
        }

        var edits = round.SelectMany(applied => applied.Fix.Edits).OrderBy(edit => edit.Range.Start).ToList();
        Text = TextEdit.Apply(Text, edits);
        _applied = Shift(_applied.Concat(round), edits);
        return true;
    }

    /// <summary>A fix that touches an earlier one's text waits for the next round.</summary>
    private List<AppliedFix> Choose(FileFixes fixes, IEnumerable<Finding> findings, CancellationToken cancellation)
    {
        var (chosen, taken) = (new List<AppliedFix>(), new bool[Text.Length + 1]);
        foreach (var finding in findings)
        {
            cancellation.ThrowIfCancellationRequested();
            if (selection.Choose(fixes.For(finding)) is { } fix && fix.Edits.All(edit => Around(edit.Range).IndexOf(true) < 0))
            {
                chosen.Add(new AppliedFix(finding, fix, finding.Range.Start));
                foreach (var edit in fix.Edits)
                {
                    Around(edit.Range).Fill(true);
                }
            }
        }

        return chosen;

        Span<bool> Around(TextRange range) => taken.AsSpan(range.Start, range.Length + 1);
    }

    private static List<AppliedFix> Shift(IEnumerable<AppliedFix> applied, List<TextEdit> edits)
    {
        var (shifted, next, growth) = (new List<AppliedFix>(), 0, 0);
        foreach (var fix in applied.OrderBy(fix => fix.Offset))
        {
            for (; next < edits.Count && edits[next].Range.End <= fix.Offset; next++)
            {
                growth += edits[next].NewText.Length - edits[next].Range.Length;
            }

            var offset = next < edits.Count ? Math.Min(fix.Offset, edits[next].Range.Start) : fix.Offset;
            shifted.Add(fix with { Offset = offset + growth });
        }

        return shifted;
    }
}
