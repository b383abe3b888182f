using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Results;

namespace WebSpec.Core.Findings;

/// <summary>SPEC011 and SPEC012, which give an IDE its check marks and hovers.</summary>
internal static class EditorFindings
{
    private const int StepsShown = 3;

    /// <param name="analysis">The file.</param>
    /// <param name="histories">If given, a hover names the last normative change, which loads its spec's history.</param>
    public static IEnumerable<Finding> Of(FileAnalysis analysis, SpecLibrary? histories = null)
    {
        foreach (var match in analysis.Steps)
        {
            if (match is { Step: { } step, IsMoved: false, Verdict: Verdict.NumberOnly or Verdict.OwnWords or Verdict.Quoted })
            {
                yield return StepFindings.On(match, Rule.MatchingStep, match.Comment.Marker.Range,
                    $"✓ Step {step.Number} of {Wording.NameOf(match.Subject!)} matches");
            }
        }

        foreach (var citation in analysis.Citations)
        {
            if (citation.Reference is { Spec: { } spec, Anchor: { } anchor } && !analysis.Settings.Ignores(spec.Info.Name))
            {
                var steps = spec.AlgorithmsOf(anchor) is [var first, ..] ? first.Steps : [];
                var shown = string.Concat(steps.Take(StepsShown).Select(step => $" {step.Number}. {Wording.Quote(step.Lead, 120)}"));
                var title = anchor.Title.Length > 0 ? anchor.Title : anchor.Id;
                var more = steps.Count > StepsShown ? " ..." : "";
                var last = steps.Count > 0 ? LastNormativeChange.Of(histories?.HistoryOf(spec), spec.AlgorithmsOf(anchor)) : null;
                var change = last is null ? "" : $" {last.Label}: {last.Commit.Date}, {Wording.Quote(last.Commit.Subject, 120)}";
                var message = $"{spec.Info.Name}: {title}{(steps.Count > 0 ? ":" : "")}{shown}{more}{change} {Wording.DateOf(spec)}";
                yield return new Finding(Rule.SectionSummary, citation.Range, message) { Url = citation.Url, Citation = citation };
            }
        }
    }
}
