using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;

namespace WebSpec.Analyzers.Tests.Fixes;

/// <summary>SPEC004.</summary>
public class RenumberingTests
{
    private const string First = "// 1. Let water be the result of boiling kettle's contents.\n";

    [Theory]
    [InlineData("// #. Return pot.")]
    [InlineData("// Step #: Return pot. We keep it warm.")]
    [InlineData("// step # - Return pot")]
    [InlineData("/* #) Return pot. */")]
    [InlineData("//(#)   Return pot.")]
    [InlineData("// TODO: Step #. Return _pot_.")]
    public void Only_the_number_changes(string form) =>
        Assert.Equal(First + form.Replace('#', '4'), Fixing.Usual.Body(First + form.Replace('#', '7')));

    [Theory]
    [InlineData("Step 2.2.", "Step 3.2.")]
    [InlineData("Step 2.a:", "Step 3.b:")]
    [InlineData("Step 2a.", "Step 3b.")]
    [InlineData("Step 2.A.", "Step 3.B.")]
    [InlineData("Step 5.", "Step 3.2.")]
    public void A_substeps_number_keeps_its_notation(string old, string expected) =>
        Assert.Equal($"{First}// {expected} Append leaf to pot.", Fixing.Usual.Body($"{First}// {old} Append leaf to pot."));

    [Theory]
    [InlineData("a.", "b.")]
    [InlineData("1.", "2.")]
    public void A_relative_marker_stays_relative(string old, string expected)
    {
        const string Form = "// 3. For each leaf of leaves:\n{\n    // # Append leaf to pot.\n}";

        Assert.Equal(Form.Replace("#", expected), Fixing.Usual.Body(Form.Replace("#", old)));
    }

    [Fact]
    public void A_step_that_changes_depth_takes_its_substeps_letters_along() => Assert.Equal(
        """
        // 1. Let grams be ? ToGrams(tin.[[Contents]]).
        // 2. If grams ≤ 2^53 - 1 and scale.[[Tare]] is +0𝔽, then
        // a. Let unit be the value in Table 12 for scale.
        // b. If unit is unset, then
        // i. Perform ! Calibrate(scale, « grams, "/" »).
        // ii. Set unit to "g".
        """,
        Fixing.Usual.Body(
            """
            // 1. Let grams be ? ToGrams(tin.[[Contents]]).
            // 2. If grams ≤ 2^53 - 1 and scale.[[Tare]] is +0𝔽, then
            // a. Let unit be the value in Table 12 for scale.
            // 3. If unit is unset, then
            // a. Perform ! Calibrate(scale, « grams, "/" »).
            // b. Set unit to "g".
            """,
            "sec-weigh"));

    [Fact]
    public void Aligned_lines_move_with_a_number_of_another_width() => Assert.Equal(
        First + "// 2. If leaves is null,\n//    then throw a TypeError.",
        Fixing.Usual.Body(First + "// 12. If leaves is null,\n//     then throw a TypeError."));

    [Fact]
    public void Every_step_of_one_block_is_fixed_with_its_text() => Assert.Equal(
        """
        /* 2. If leaves is null, then throw a TypeError.
           3. For each leaf of leaves:
              3.1. If leaf is stale, then continue.
              3.2. Append leaf to pot.
           4. Return pot. */
        """,
        Fixing.Usual.Body("""
            /* 1. If leaves is null, throw a TypeError.
               2. For each leaf in leaves:
                  2.1. If leaf is not stale, then continue.
                  2.2. Append leaf to pot.
               3. Return pot. */
            """));

    [Fact]
    public void A_run_tells_where_each_change_of_meaning_ended_up()
    {
        var run = Fixing.Usual.Run(
            Tea.Class(Tea.Method("// 10. If leaves is null, throw a TypeError.\n// 11. For each leaf of leaves:\n"
                + "// 11.1. If leaf is not stale, then continue.\n// 11.2. Append leaf to pot.")));

        var changed = Assert.Single(run.Applied, applied => applied.Fix.ChangesMeaning);
        Assert.Equal(Rule.MovedStep, changed.Finding.Rule);
        Assert.StartsWith("3.1. If leaf is stale", run.Text[changed.Offset..]);
    }
}
