using System.Text.RegularExpressions;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;

namespace WebSpec.Analyzers.Tests.Fixes.Safety;

/// <summary>
/// Each rule of a safe fix, over algorithms whose edits are known. <see cref="Fixing.All"/> adds that a second run changes nothing.
/// </summary>
public partial class SafetyPropertyTests
{
    private const string Remark = " (Ours is cached.)";

    private static readonly Edit[] AnyEdit = Enum.GetValues<Edit>();

    [Fact]
    public void A_comment_gets_no_number_but_its_own_steps() => ForAll(AnyEdit, (algorithm, comments) =>
        Assert.All(comments, one => Assert.Contains(one.Number, (string?[])[one.Old.Number, algorithm.NumberFor(one.Old), "?"])));

    [Fact]
    public void A_comment_gets_no_text_but_its_own_steps_and_keeps_its_remark() => ForAll(
        AnyEdit,
        (algorithm, comments) => Assert.All(comments, one =>
            Assert.Contains(one.Text, (string[])[one.Old.Plain + Remark, one.New?.Plain + Remark])),
        _ => Remark);

    [Fact]
    public void No_action_and_no_guard_is_lost_or_stated_twice() => ForAll([Edit.Fold, Edit.Insert, Edit.Remove], (algorithm, comments) =>
    {
        foreach (var words in (string[])["chipped", "potting shed"])
        {
            Assert.Equal(algorithm.Quoted.Count(step => step.Text.Contains(words)), comments.Count(one => one.Text.Contains(words)));
        }
    });

    [Fact]
    public void A_restructured_branch_keeps_its_condition() => ForAll([Edit.TurnBranch, Edit.Insert, Edit.Swap], (algorithm, comments) =>
        Assert.All(comments, one => Assert.Equal(one.Old.Plain, one.Text)));

    [Fact]
    public void A_negated_condition_above_its_substeps_is_left_and_stays_reported() => ForAll([Edit.Negate, Edit.Insert], (_, comments) =>
        Assert.All(comments.Where(one => one.New?.Plain != one.Old.Plain), one =>
            Assert.Equal((one.Old.Plain, true), (one.Text, one.IsReported))));

    [Fact]
    public void No_two_comments_end_with_one_number() => ForAll(AnyEdit, (algorithm, comments) =>
        Assert.Distinct(comments.Select(one => one.Number).Where(number => number != "?")));

    [Fact]
    public void The_numbers_end_in_order() => ForAll(AnyEdit, (algorithm, comments) =>
    {
        var numbers = comments.Where(one => one.Number != "?").Select(one => Version.Parse(one.Number + ".0")).ToList();
        Assert.Equal(numbers.Order(), numbers);
    });

    [Fact]
    public void Steps_that_only_moved_down_all_get_their_numbers() => ForAll([Edit.Insert], (algorithm, comments) =>
        Assert.All(
            algorithm.Current.Length > algorithm.Quoted.Length ? comments : [], one => Assert.Equal(one.New!.Number, one.Number)));

    [Fact]
    public void A_changed_comment_passes_the_check_and_one_without_a_number_stays_reported() => ForAll(AnyEdit, (algorithm, comments) =>
        Assert.All(comments.Where(one => one.Number == "?" || one.Text != one.Old.Plain),
            one => Assert.Equal(one.Number == "?", one.IsReported)));

    private static void ForAll(Edit[] edits, Action<EditedAlgorithm, List<Fixed>> assert, Func<VersionedStep, string>? remark = null)
    {
        var changed = 0;
        PropertyTests.Sample(EditedAlgorithm.With(edits), algorithm =>
        {
            var (fixer, code) = (algorithm.Fixer(), Tea.Class(Tea.Method(algorithm.Body(remark))));
            var text = fixer.All(code);
            var findings = fixer.Analyze(text).Findings.Where(finding => Rule.OfDrift.Contains(finding.Rule)).ToList();
            var comments = Comment().Matches(text).Zip(algorithm.Quoted, (found, old) => new Fixed(
                old, algorithm.Successor(old), found.Groups[1].Value, found.Groups[2].Value.Replace("\n// ", " "),
                findings.Exists(finding => finding.Range.Start >= found.Index && finding.Range.Start < found.Index + found.Length)));
            changed += text == code ? 0 : 1;
            var failure = Record.Exception(() =>
            {
                Assert.Equal(algorithm.Quoted.Length, Comment().Count(text));
                assert(algorithm, [.. comments]);
            });
            Assert.True(failure is null, $"{failure?.Message}\n{string.Join<VersionedStep>('\n', algorithm.Current)}\n{code}\n{text}");
        });
        Assert.True(changed >= 100, $"Only {changed} cases had a fix.");
    }

    [GeneratedRegex(@"// (?:Step )?([\d.]*\d|\?)\. (.*?)\nRun", RegexOptions.Singleline)]
    private static partial Regex Comment();

    private sealed record Fixed(VersionedStep Old, VersionedStep? New, string Number, string Text, bool IsReported);
}
