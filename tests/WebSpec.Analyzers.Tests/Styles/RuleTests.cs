using WebSpec.Core.Findings;
using static WebSpec.Analyzers.Tests.Styles.Tea;

namespace WebSpec.Analyzers.Tests.Styles;

public class RuleTests
{
    private const string Rinse = """
        // 1. Hold this under running water for a while.
        // 2. Wipe this with a dry towel.
        // 3. Put this back on the top shelf.
        """;

    [Theory]
    [InlineData("// 2. If leaves is not null, then throw a TypeError.",
        "Step 2 of TEA#brew differs from this comment: the spec says 'is null' where the comment says 'is not null'")]
    [InlineData("// 2. If leaves is null, throw a TypeError.",
        "Step 2 of TEA#brew is worded otherwise: the spec says 'null, then throw' where the comment says 'null, throw'")]
    [InlineData("// Step 2. Polish the spoon.",
        "Step 2 of TEA#brew may differ from this comment: the spec says 'If leaves is null, then throw a TypeError.'")]
    [InlineData("// 3. Return pot.", "Step 3 of TEA#brew is step 4 in the spec of 2026-01-15")]
    [InlineData("// Step 9.", "TEA#brew has no step 9: its last step is 4")]
    [InlineData("// Step 3.7.", "TEA#brew has no step 3.7: the last there is 3.2")]
    public void A_message_names_the_algorithm_the_step_the_words_and_the_date(string comment, string message) =>
        Assert.Equal(message.EndsWith("2026-01-15", StringComparison.Ordinal) ? message : message + " (spec of 2026-01-15)",
            Analyze(Class(Method(comment))).Findings.Single(finding => finding.Rule != Rule.MissingSteps).Message);

    [Fact]
    public void Differences_that_touch_read_as_one() =>
        Assert.Contains(
            "the spec says '? ToGrams(tin.[[Contents]])' where the comment says '? tin.ToGrams(can.[[Contents]])'",
            Analyze(Class(Method("// 1. Let grams be ? tin.ToGrams(can.[[Contents]]).", "sec-weigh"))).Findings[^1].Message);

    [Fact]
    public void A_marker_whose_parents_are_not_commented_is_shown_as_written()
    {
        var body = "// 3. For each leaf of leaves:\n{\n// a. If leaf is stale, then continue.\n{\n// i.\n{\n// 1.\n{\n"
            + "// a. Append leaf to pot.\n}\n}\n}\n}";
        var moved = Analyze(Class(Method(body))).Findings.Single(finding => finding.Rule == Rule.MovedStep);
        Assert.StartsWith("Step a of TEA#brew is step 3.2", moved.Message);
    }

    [Theory]
    [InlineData("// Step 9. Add milk.", "Step 9.")]
    [InlineData("// TODO: (3) Return pot.", "(3)")]
    [InlineData("/* 4. Return water. */", "4. Return water.")]
    public void A_finding_stands_on_the_marker_or_the_comment(string comment, string marked)
    {
        var analysis = Analyze(Class(Method(comment)));
        Assert.Equal(marked, analysis.Findings[^1].Range.Of(analysis.Source.Text));
    }

    [Fact]
    public void Uncited_steps_name_their_algorithm()
    {
        var steps = "// 1. If cup is empty, then return false.\n// 2. If cup is hot, then return false.\n// 3. Return true.";
        var finding = Assert.Single(Analyze(Class(Method(steps, null))).Findings);
        Assert.Equal((Rule.MissingUrl, Url + "taste"), (finding.Rule, finding.Url));
    }

    [Fact]
    public void One_common_step_names_no_algorithm() =>
        Assert.Equal("SPEC015 3", Findings(Method("// 3. Return true.\n// 4. Let sugar be 2.", null)));

    [Theory]
    [InlineData("Jug", "dom-jug-rinse")]
    [InlineData("Mug", "dom-mug-rinse")]
    [InlineData("Sink", "dom-mug-rinse dom-jug-rinse")]
    public void Between_equal_algorithms_the_name_decides_or_all_are_offered(string type, string anchors)
    {
        var finding = Assert.Single(Analyze(Class(Method(Rinse, null, "Rinse"), type)).Findings);
        Assert.Equal(anchors, string.Join(' ', finding.Suggestions.Select(suggestion => suggestion.Anchor.Id)));
        Assert.Equal(finding.Suggestions.Count == 1, finding.Url is not null);
    }

    [Fact]
    public void Missing_steps_are_counted_and_listed()
    {
        var finding = Analyze(Class(Method("// Step 1.\n// 4. Return water."))).Findings[0];
        Assert.Equal("brew: 2/6 steps | 1 warning; no comment for 2-3.2 (spec of 2026-01-15)", finding.Message);
    }

    [Theory]
    [InlineData("// Step 4.\n// Step 1.\n// Step 2.\n// Step 3.", "SPEC009 4")]
    [InlineData("// Step 2.\n// Step 3.\n// Step 4.\n// Step 1.", "SPEC009 1")]
    [InlineData("// Step 4 comes last.\nRun();\n// Step 1.", "")]
    [InlineData("if (fast) {\n// Step 2.\n// Step 4.\n}\n// Step 1.\n// Step 2.\n// Step 4.", "")]
    public void Only_the_step_that_stands_out_of_order_is_reported(string body, string expected) => Assert.Equal(expected, InBody(body));

    [Fact]
    public void Editors_get_a_hover_and_a_check_mark_for_each_matching_step()
    {
        var findings = Analyze(Class(Method("// Step 1.\n// 4. Return water."))).EditorFindings().ToList();
        Assert.Equal(["SPEC011", "SPEC012"], findings.Select(finding => finding.Rule.Id));
        Assert.Contains("1. 'Let water be the result of boiling kettle's contents.'", findings[1].Message);
    }
}
