using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.Findings;
using WebSpec.Core.Results;
using Xunit.Abstractions;

namespace WebSpec.Analyzers.Tests.Labelled;

/// <summary>Fixes the labelled comments on real specs in <c>../shared/cases</c>.</summary>
public partial class LabelledFixesTests(ITestOutputHelper output)
{
    private static readonly Fixing RealSpecs = new() { Library = BundledSpecs.Library };
    private static readonly ConcurrentDictionary<string, List<Outcome>> Known = new();

    /// <summary>Without marks, a bulk fix leaves each member that has missed a change.</summary>
    [RealSpecsTheory("cases", "spec-mirror/github.com")]
    [InlineData("past", 90)]
    [InlineData("drift", 70)]
    public void With_todo_marks_safe_fixes_clear_most_moved_and_reworded_steps(string name, int leastPercent)
    {
        var marking = RealSpecs with { Selection = RealSpecs.Selection with { MarksTodo = true } };
        var files = LabelledRow.Read(name).ConvertAll(file => file.Code);
        var (before, after) = (files.Sum(Count), files.Select(marking.All).Sum(Count));

        output.WriteLine($"{before - after} of {before}");
        Assert.InRange(100.0 * (before - after) / before, leastPercent, 100);

        static int Count(string code) =>
            RealSpecs.Analyze(code).Findings.Count(finding => finding.Rule == Rule.MovedStep || finding.Rule == Rule.RewordedStep);
    }

    [RealSpecsFact("cases")]
    public void True_quotes_under_a_wrong_url_are_left_alone() => Assert.All(LabelledRow.Read("links"), file =>
    {
        Assert.Contains(RealSpecs.Analyze(file.Code).Findings, finding => finding.Rule == Rule.WrongUrl);
        Assert.Equal(file.Code, RealSpecs.All(file.Code));
    });

    [RealSpecsFact("cases")]
    public void A_moved_comment_that_is_renumbered_gets_its_labelled_number() => AssertNearlyAll(
        Outcomes("drift").Where(outcome => outcome is { Label: "moved", After.IsMoved: false }),
        outcome =>
            outcome.After.WrittenNumber == outcome.Detail
            || (outcome.After.Comment.Marker.Number.Parts.Count == 1 && !outcome.After.IsMoved
            && outcome.After.Step?.Number == outcome.Detail));

    [RealSpecsFact("cases")]
    public void A_flipped_comment_gets_the_specs_text_or_stays_reported() => AssertNearlyAll(
        Outcomes("edits").Where(outcome => outcome.Label == "flipped"),
        outcome => HasTheStepsText(outcome) || (outcome.After.IsOutOfDate && outcome.After.Comment.Text == outcome.Before.Comment.Text));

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

    private static List<Outcome> Outcomes(string name) => Known.GetOrAdd(name, _ => [.. Fix(name)]);

    /// <summary>No fix adds or removes a step comment, so the two files' comments pair up in order.</summary>
    private static IEnumerable<Outcome> Fix(string name)
    {
        foreach (var (code, labels) in LabelledRow.Read(name))
        {
            var (lines, rows) = (SourceText.From(code).Lines, labels.ToLookup(row => int.Parse(row.Place, CultureInfo.InvariantCulture)));
            var (before, after) = (RealSpecs.Analyze(code), RealSpecs.Analyze(RealSpecs.All(code)));
            Assert.Equal(before.Steps.Count, after.Steps.Count);
            Assert.DoesNotContain(after.Findings, finding => finding.Rule == Rule.OutdatedUrl);
            foreach (var (old, now) in before.Steps.Zip(after.Steps))
            {
                foreach (var row in rows[lines.IndexOf(old.Comment.Range.Start) + 1])
                {
                    yield return new Outcome($"{row.File}:{row.Place}", row.Label, row.Detail, old, now);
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
