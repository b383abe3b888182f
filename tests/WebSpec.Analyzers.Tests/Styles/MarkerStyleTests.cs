using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using static WebSpec.Analyzers.Tests.Styles.Tea;

namespace WebSpec.Analyzers.Tests.Styles;

public class MarkerStyleTests
{
    [Theory]
    [InlineData("Step 3.")]
    [InlineData("Step 3:")]
    [InlineData("step 3")]
    [InlineData("STEP 3 -")]
    [InlineData("3.")]
    [InlineData("3)")]
    [InlineData("(3)")]
    [InlineData("TODO: 3.")]
    [InlineData("Step 3. FIXME:")]
    public void Every_marker_is_checked(string marker) => Assert.Equal("SPEC004 3>4", InBody($"// {marker} Return pot."));

    [Theory]
    [InlineData("3.2")]
    [InlineData("3.2.")]
    [InlineData("Step 3b")]
    [InlineData("Step 3.b:")]
    public void A_substep_may_have_its_whole_number(string marker)
    {
        Assert.Equal("", InBody($"// {marker} Append leaf to pot."));
        Assert.Equal("SPEC004 3.2>3.1", InBody($"// {marker} If leaf is stale, then continue."));
    }

    [Theory]
    [InlineData("// Step 1 (the guard): If leaves is null, then throw a TypeError.", "SPEC004 1>2")]
    [InlineData("// Step 2 (the guard): If leaves is null, then throw a TypeError.", "")]
    [InlineData("// Step 3 (continued): Append leaf to pot.", "")]
    [InlineData("// Step 2 (slow path): Polish the spoon.", "")]
    [InlineData("// Step 7 (slow path): Polish the spoon.", "SPEC002 7")]
    public void A_quote_is_seen_after_a_bracket_that_qualifies_the_marker(string comment, string findings) =>
        Assert.Equal(findings, InBody(comment));

    [Theory]
    [InlineData("// Step 3-2.\n// Step 3-4.", "SPEC002 3.4")]
    [InlineData("// step 3-2\n// steps 1-4", "")]
    [InlineData("// step 1-4", "")]
    public void Hyphens_join_levels_in_a_file_where_one_cannot_be_a_range(string comments, string findings) =>
        Assert.Equal(findings, InBody(comments));

    [Fact]
    public void A_new_number_keeps_its_hyphens() =>
        Assert.Equal("// Step 3-2: Append leaf to pot.", Fixing.Usual.Body("// Step 3-1: Append leaf to pot."));

    [Fact]
    public void After_a_tag_in_the_marker_only_the_number_is_checked()
    {
        Assert.Equal("", InBody("// Step 2.NO_LEAVES: If leaves is null, then throw a RangeError."));
        Assert.Equal("SPEC002 9", InBody("// Step 9.NO_LEAVES: Ring the bell."));
    }

    [Fact]
    public void Letters_and_numerals_are_read_by_level() => Assert.Equal("sec-weigh 2.2.1", Steps(Method("// Step 2.b.i", "sec-weigh")));

    [Theory]
    [InlineData("Steps 1-3", 5)]
    [InlineData("Steps 1–3", 5)]
    [InlineData("Steps 1 to 3", 5)]
    [InlineData("Steps 1 and 2", 2)]
    [InlineData("Steps 1, 2", 2)]
    [InlineData("Steps 1, 2 and 4: the easy ones", 3)]
    [InlineData("Steps 3.a-b", 2)]
    public void A_span_or_list_covers_its_steps(string marker, int commented)
    {
        var analysis = Analyze(Class(Method("// " + marker)));
        Assert.Equal(("", commented), (Describe(analysis), Assert.Single(analysis.Implementations).Commented));
    }

    [Fact]
    public void A_span_past_the_end_is_reported() =>
        Assert.Contains("no step 7", Assert.Single(Analyze(Class(Method("// Steps 2-7"))).Findings).Message);

    [Theory]
    [InlineData("// 2.\n{\n// a.\n// b.\n{\n// i.\n// ii.\n}\n// c.\n}\n// 3.")]
    [InlineData("// 2.\n//   a.\n//   b.\n//     i.\n//     ii.\n//   c.\n// 3.")]
    [InlineData("// 2.\nRun();\n// a.\nRun();\n// b.\nRun();\n// i.\nRun();\n// ii.\nRun();\n// c.\nRun();\n// 3.")]
    [InlineData("// 2.\n{\n// 1.\n// 2.\n{\n// 1.\n// 2.\n}\n// 3.\n}\n// 3.")]
    public void Relative_markers_take_their_place_from_their_surroundings(string body) =>
        Assert.Equal("2, 2.1, 2.2, 2.2.1, 2.2.2, 2.3, 3", Steps(Method(body, "sec-weigh")).Replace("sec-weigh ", ""));

    [Theory]
    [InlineData("// 1.\n// h.\n// i.\n// j.", "1, 1.8, 1.9, 1.10")]
    [InlineData("// 1.\n// h.\n{\n// i.\n// ii.\n}\n// i.", "1, 1.8, 1.8.1, 1.8.2, 1.9")]
    public void An_i_is_the_letter_or_the_numeral(string body, string numbers) =>
        Assert.Equal(numbers, string.Join(", ", Analyze(Class(Method(body))).Steps.Select(match => match.WrittenNumber)));

    [Fact]
    public void A_relative_marker_is_right_although_its_parent_moved() =>
        Assert.Equal("SPEC004 2>3",
            InBody("// 2. For each leaf of leaves:\n{\n// a. If leaf is stale, then continue.\n// b. Append leaf to pot.\n}"));

    [Theory]
    [InlineData("// TODO: 4. Return pot.")]
    [InlineData("// FIXME(#12): Step 4. Return pot.")]
    [InlineData("// 4. TODO: Return pot.")]
    [InlineData("// 4. Return pot.\n// FIXME:")]
    public void A_todo_step_is_counted_apart(string comment)
    {
        var implementation = Assert.Single(Analyze(Class(Method(comment))).Implementations);
        Assert.Equal((1, 0), (implementation.Count(StepState.Todo), implementation.Count(StepState.Done)));
    }

    [Theory]
    [InlineData("Steps 1.2-4", "")]
    [InlineData("Steps 1.1-2", "")]
    [InlineData("Step 1 - 2: Wait for pot and return", "")]
    [InlineData("Step 1 - 3", "SPEC002 1")]
    [InlineData("Step 1.\"hot\".2. Ring", "")]
    [InlineData("Step 2. Return, with the\n// 2.16.840.1) Identifier", "")]
    [InlineData("Steps 1.2-5", "SPEC002 1.2")]
    public void A_span_or_a_branch_is_read_as_its_author_meant_it(string marker, string expected) => Assert.Equal(
        expected, Brewing.Findings("1 If |pot| is hot:\n1.1 Wait.\n1.2 Ring.\n1.3 Sit.\n1.4 Pour.\n2 Return.", $"// {marker}."));

    [Theory]
    [InlineData("9.7", "9.7.1", "")]
    [InlineData("9.7", "9.7.2", "SPEC004 9.7.2>1")]
    [InlineData("9.8", "9.7.1", "SPEC004 9.7.1>1")]
    public void A_short_section_number_must_be_the_algorithms_own(string section, string number, string expected)
    {
        var anchor = MadeUpSpec.Parse(Tea.Info, $"##brew\n{Brewing.Start}").FindAnchor("brew")! with { SectionNumber = section };
        Core.Snapshots.Spec spec = new(Info, [anchor]);
        var (fixing, body) = (new Fixing { Library = SpecLibrary.Of(spec) }, $"// {number} Warm pot on the stove.");

        Assert.Equal(expected, Describe(fixing.Analyze(Class(Method(body)))));
        Assert.True(section != "9.7" || fixing.Body(body) == body);
    }
}
