using WebSpec.Analyzers.Tests.Styles;

namespace WebSpec.Analyzers.Tests.Fixes;

/// <summary>SPEC008. In each example, the lines that begin with a plus are the ones to be inserted.</summary>
public class MissingStepsTests
{
    [Theory]
    [InlineData("""
        +    // TODO: 1. Let water be the result of boiling kettle's contents.
             // 2. If leaves is null, then throw a TypeError.
             Check();
             // 3. For each leaf of leaves:
             foreach (var leaf in leaves)
             {
                 // a. If leaf is stale, then continue.
                 Skip();
        +        // TODO: b. Append leaf to pot.
             }
        +    // TODO: 4. Return pot.
        """)]
    [InlineData("""
             // Step 1: Let water be the result of boiling kettle's contents.
             Boil();

        +    // TODO: Step 2: If leaves is null, then throw a TypeError.
        +    // TODO: Step 3: For each leaf of leaves:
        +    // TODO: Step 3.1: If leaf is stale, then continue.
        +    // TODO: Step 3.2: Append leaf to pot.
        +
             // The caller owns it.
             // Step 4: Return pot.
             return;
        """)]
    [InlineData("""
             /* 1) Let water be the result of boiling kettle's contents. */
             Boil();
        +    /* TODO: 2) If leaves is null, then throw a TypeError. */
        +    /* TODO: 3) For each leaf of leaves: */
             foreach (var leaf in leaves)
             {
        +        /* TODO: 3.1) If leaf is stale, then continue. */
                 /* 3.2) Append leaf to pot. */
                 Add();
             }
             /* 4) Return pot. */
        """)]
    [InlineData("""
             /*
              * 1. Let water be the result of boiling kettle's contents.
        +     * TODO: 2. If leaves is null, then throw a TypeError.
              * 3. For each leaf of leaves:
              * 3.1. If leaf is stale, then continue.
              * 3.2. Append leaf to pot.
        +     * TODO: 4. Return pot.
              */
        """)]
    [InlineData("""
             // 1. Let water be the result of boiling kettle's contents.
        +    // TODO: 2. If leaves is null, then throw a TypeError.
             // 3. For each leaf of leaves:
             foreach (var leaf in leaves)
             {
        +        // TODO: 3.1. If leaf is stale, then continue.
        +
                 // 3.2. Append leaf to pot.
             }

             // 4. Return pot.
        """)]
    public void Each_step_goes_to_its_place_in_the_style_around_it(string example)
    {
        var lines = example.Split('\n');
        var before = string.Join('\n', lines.Where(line => !line.StartsWith('+')).Select(Unmarked));

        Assert.Equal(string.Join('\n', lines.Select(Unmarked)), Fixing.MissingSteps.Body(before));
        Assert.Equal(before, Fixing.Usual.Body(before));

        static string Unmarked(string line) => line.Length == 0 ? "" : line[1..];
    }

    [Fact]
    public void A_substep_follows_the_files_substeps_of_its_own_kind()
    {
        var relative = Tea.Method("// 3. Else,\n{\n// 1. Throw a RangeError exception.\n}", "sec-weigh", "Weigh");
        var keyword = Tea.Method("// Step 1.\n// Step 2.\n// Step 3.\n// Step 4.");

        Assert.Contains("// TODO: Step 3.1. If leaf is stale", Fixing.MissingSteps.All(Tea.Class(relative + keyword)));
    }

    [Fact]
    public void The_branches_of_a_switch_come_with_their_conditions() => Assert.Equal(
        """
        // 1. Ring the bell twice.
        // TODO: 2. Switch on mood:
        //
        // Case formal:
        // TODO: 2.1. Lay the white cloth on the table.
        // TODO: 2.2. Light every candle.
        //
        // Case casual:
        // TODO: 2.1. Clear the books off the sofa.
        // 3. Tell each guest that tea is ready.
        """,
        Fixing.MissingSteps.Body("// 1. Ring the bell twice.\n// 3. Tell each guest that tea is ready.", "serve"));
}
