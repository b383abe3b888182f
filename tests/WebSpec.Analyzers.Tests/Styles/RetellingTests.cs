using WebSpec.Analyzers.Tests.Fixes;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>An author who drops full stops and small words is retelling the steps, and is not held to their other words.</summary>
public class RetellingTests
{
    private const string Habit = "// 1. If pot is iron pot, return null\n// 2. If lid is cracked, fetch spare lid\n";

    private static readonly Fixing Fixer = Fixing.Of("""
        1 If |pot| is an iron pot, then return null.
        2 If |lid| is cracked, then fetch the spare lid.
        3 Replace all with |leaves| within |pot|.
        4 If |water| is not boiling, then wait for the whistle.
        5 Return |pot|.
        """);

    [Theory]
    [InlineData("// 3. Replace all contents of pot with leaves", "")]
    [InlineData("// 4. If water is boiling, wait for the whistle", "SPEC003 4")]
    [InlineData("// 3. Replace all contents of pot with leaves.", "SPEC003 3")]
    public void Only_a_contradiction_or_a_finished_quote_is_reported(string comment, string expected) =>
        Assert.Equal(("SPEC007 1, SPEC007 2, " + expected).TrimEnd(',', ' '), Findings(Habit + comment));

    [Fact]
    public void A_retelling_keeps_its_words() =>
        Assert.EndsWith("// 3. Replace all contents of pot with leaves",
            Fixer.Body(Habit + "// 3. Replace all contents of pot with leaves"));

    [Theory]
    [InlineData("Decant the brew using the tall glass funnel, passing the brew for liquid and the silver flask for vessel.", "")]
    [InlineData("Decant the brew using the tall glass funnel if the silver flask on the shelf is not already full.", "SPEC003 2")]
    public void A_title_among_quotes_sums_up_a_step_unless_it_drops_a_condition(string step, string expected)
    {
        var others = string.Concat(Enumerable.Range(3, 12).Select(number => $"\n{number}. Pour cup {number} for its guest."));
        var comments = "\n1. Warm the pot with care.\n2. Decant the brew." + others;

        var analysis = Fixing.Of($"1. Warm the pot with care.\n2. {step}{others}")
            .Analyze(Tea.Class(Tea.Method(comments.Replace("\n", "\n// "))));

        Assert.Equal(expected, Tea.Describe(analysis));
    }

    [Fact]
    public void An_author_who_quotes_after_the_word_step_has_lists_of_their_own_without_it() => Assert.Equal("", Tea.Describe(
        Fixer.Analyze(Tea.Class(
            Tea.Method("// Step 1. If pot is an iron pot, then return null.\n// Step 5. Return pot.", name: "Brew")
            + Tea.Method("// 1. If the caller gave no cosy, use a towel.\n// 2. If the towel is wet, give up.", name: "Cover")))));

    private static string Findings(string body) => Tea.Describe(Fixer.Analyze(Tea.Class(Tea.Method(body))));
}
