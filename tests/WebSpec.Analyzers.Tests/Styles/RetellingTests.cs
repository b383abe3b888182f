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

    private static string Findings(string body) => Tea.Describe(Fixer.Analyze(Tea.Class(Tea.Method(body))));
}
