using CsCheck;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using Xunit.Abstractions;

namespace WebSpec.Analyzers.Tests.RealSpecs;

/// <summary>No convention of the editors, and no allowance for an author's own words, may hide a negation or a value.</summary>
public class FlipTests(ITestOutputHelper output)
{
    private const int Draws = 4_000;

    [RealSpecsFact]
    public void A_flipped_step_among_true_quotes_gets_a_warning_unless_it_is_a_past_wording()
    {
        var (flipped, missed) = (0, new List<string>());
        PropertyTests.Sample(CitedAlgorithm.Any.Select(Gen.Int[0, 9_999]), drawn =>
        {
            var (cited, steps) = (drawn.Item1, drawn.Item1.Algorithm.Steps);
            var flips = steps.SelectMany(step => Flips.Of(step.Lead), (step, text) => (Step: step, Text: text)).ToList();
            if (flips.Count == 0 || flips[drawn.Item2 % flips.Count] is var flip && IsPastWording(cited, flip.Text))
            {
                return;
            }

            var code = cited.Method(steps.Select(step => (step.Number, step == flip.Step ? flip.Text : step.Lead)));
            var start = code.IndexOf($"// {flip.Step.Number}. ", StringComparison.Ordinal);
            var findings = Tea.Analyze(code, library: BundledSpecs.Library).Findings
                .Where(finding => finding.Range.Start >= start && finding.Range.Start < code.IndexOf('\n', start)).ToList();
            flipped++;
            if (!findings.Exists(finding => finding.Rule.DefaultSeverity == Severity.Warning))
            {
                missed.Add($"{cited.Url} step {flip.Step.Number} got [{string.Join(", ", findings.Select(finding => finding.Rule.Id))}]"
                    + $"\n  spec    {flip.Step.Lead}\n  comment {flip.Text}");
            }
        }, Draws);

        output.WriteLine($"{flipped - missed.Count} of {flipped}");
        Assert.InRange(flipped, Draws / 2, Draws);
        Assert.True(missed.Count == 0, $"{missed.Count} of {flipped} got no warning:\n{string.Join('\n', missed.Distinct())}");
    }

    private static bool IsPastWording(CitedAlgorithm cited, string text) => cited.Versions.SelectMany(version => version.Text.Steps)
        .Any(step => step.Lead == text && !cited.Algorithm.Steps.Any(today => today.Lead == text));
}
