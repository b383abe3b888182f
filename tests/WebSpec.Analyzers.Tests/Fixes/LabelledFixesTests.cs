using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.Findings;
using WebSpec.Core.Results;
using Xunit.Abstractions;

namespace WebSpec.Analyzers.Tests.Fixes;

/// <summary>Fixes the labelled comments on real specs in <c>../shared/cases</c>.</summary>
public partial class LabelledFixesTests(ITestOutputHelper output)
{
    private static readonly Fixing RealSpecs = new() { Library = BundledSpecs.Library };

    [RealSpecsFact("cases")]
    public void Safe_fixes_clear_most_moved_and_reworded_steps()
    {
        var files = Directory.GetFiles(Path.Combine(Checkout.Shared, "cases", "drift"), "*.cs").Select(File.ReadAllText).ToList();
        var (before, after) = (files.Sum(Count), files.Select(RealSpecs.All).Sum(Count));

        output.WriteLine($"{before - after} of {before}");
        Assert.InRange(after, 0, before / 5);

        static int Count(string code) =>
            RealSpecs.Analyze(code).Findings.Count(finding => finding.Rule == Rule.MovedStep || finding.Rule == Rule.RewordedStep);
    }

    [RealSpecsFact("cases")]
    public void True_quotes_under_a_wrong_url_are_left_alone() => Assert.All(
        Directory.GetFiles(Path.Combine(Checkout.Shared, "cases", "links"), "*.cs").Select(File.ReadAllText),
        code => Assert.Equal(code, RealSpecs.All(code)));

    [RealSpecsFact("cases")]
    public void A_moved_comment_that_is_renumbered_gets_its_labelled_number() => AssertNearlyAll(
        Outcomes("drift").Where(outcome => outcome is { Label: "moved", After.IsMoved: false }),
        outcome =>
            outcome.After.WrittenNumber == outcome.Detail
            || (outcome.After.Comment.Marker.Number.Parts.Count == 1 && !outcome.After.IsMoved
            && outcome.After.Step?.Number == outcome.Detail));

    [RealSpecsFact("cases")]
    public void Flipped_comments_end_with_the_specs_text() =>
        AssertNearlyAll(Outcomes("edits").Where(outcome => outcome.Label == "flipped"), HasTheStepsText);

    [RealSpecsFact("cases")]
    public void A_rewritten_quote_begins_with_a_whole_sentence_of_the_spec() => AssertNearlyAll(
        Outcomes("drift").Where(outcome => Plain(outcome.Before.Comment.Text) != Plain(outcome.After.Comment.Text)),
        outcome => HasTheStepsText(outcome)
            || Plain(FirstSentence(outcome.After.Comment.Text)) == Plain(FirstSentence(outcome.After.Step?.Lead ?? "")));

    [RealSpecsTheory("cases")]
    [InlineData("drift")]
    [InlineData("edits")]
    public void True_quotes_are_left_alone(string name) => AssertNearlyAll(
        Outcomes(name).Where(outcome => outcome.Label == "ok"),
        outcome => outcome.After.Comment.Text == outcome.Before.Comment.Text
            && outcome.After.Comment.NumberText == outcome.Before.Comment.NumberText);

    private static bool HasTheStepsText(Outcome outcome) =>
        outcome.After.Step is { } step && Plain(outcome.After.Comment.Text) is var text
        && text.Length >= Plain(step.Lead).Length && Plain(step.Text).StartsWith(text, StringComparison.Ordinal);

    private static string FirstSentence(string text) => text.Split([". ", ".\n"], StringSplitOptions.None)[0].TrimEnd('.');

    /// <summary>The cases quote a power without its caret.</summary>
    private static string Plain(string text) => Space().Replace(text, "").Replace('’', '\'');

    /// <summary>No fix adds or removes a step comment, so the two files' comments pair up in order.</summary>
    private static IEnumerable<Outcome> Outcomes(string name)
    {
        var folder = Path.Combine(Checkout.Shared, "cases", name);
        foreach (var file in File.ReadLines(Path.Combine(folder, "labels.tsv")).Skip(1).Select(line => line.Split('\t'))
            .GroupBy(row => row[0]))
        {
            var code = File.ReadAllText(Path.Combine(folder, file.Key));
            var (lines, rows) = (SourceText.From(code).Lines, file.ToLookup(row => int.Parse(row[1], CultureInfo.InvariantCulture)));
            var (before, after) = (RealSpecs.Analyze(code), RealSpecs.Analyze(RealSpecs.All(code)));
            Assert.Equal(before.Steps.Count, after.Steps.Count);
            Assert.DoesNotContain(after.Findings, finding => finding.Rule == Rule.OutdatedUrl);
            foreach (var (old, now) in before.Steps.Zip(after.Steps))
            {
                foreach (var row in rows[lines.IndexOf(old.Comment.Range.Start) + 1])
                {
                    yield return new Outcome($"{row[0]}:{row[1]}", row[2], row[3], old, now);
                }
            }
        }
    }

    private void AssertNearlyAll(IEnumerable<Outcome> outcomes, Func<Outcome, bool> isRight)
    {
        var all = outcomes.ToList();
        var wrong = all.FindAll(outcome => !isRight(outcome));
        wrong.ForEach(outcome => output.WriteLine(
            $"{outcome.Place} {outcome.Detail}\n  was  {outcome.Before.Comment.NumberText} {outcome.Before.Comment.Text}\n"
            + $"  is   {outcome.After.Comment.NumberText} {outcome.After.Comment.Text}\n"
            + $"  spec {outcome.After.Step?.Number} {outcome.After.Step?.Lead}"));
        output.WriteLine($"{all.Count - wrong.Count} of {all.Count}");
        Assert.True(all.Count > 0 && wrong.Count <= 0.01 * all.Count, $"{wrong.Count} of {all.Count} are wrong.");
    }

    [GeneratedRegex(@"[\s^]+")]
    private static partial Regex Space();

    private sealed record Outcome(string Place, string Label, string Detail, Judgement Before, Judgement After);
}
