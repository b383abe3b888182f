using WebSpec.Analyzers.Tests.Fixes;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>An author who drops full stops and small words is retelling the steps, and is not held to their other words.</summary>
public class RetellingTests
{
    private static readonly IEnumerable<int> Cups = Enumerable.Range(3, 13);

    private static readonly string Habit =
        string.Concat(Cups.Select(cup => $"\n// {cup}. If cup {cup} is clean china cup, fill it from silver pot"));

    private static readonly Fixing Fixer = Fixing.Of(
        "1 Replace all with |leaves| within |pot|.\n2 If |water| is not boiling, then wait for the whistle."
        + string.Concat(Cups.Select(cup => $"\n{cup} If cup {cup} is a clean china cup, then fill it from the silver pot.")));

    [Theory]
    [InlineData("// 1. Replace every stale bit with leaves within pot", false)]
    [InlineData("// 2. If water is boiling, wait for the whistle", true)]
    [InlineData("// 1. Replace every stale bit with leaves within pot.", true)]
    public void Only_a_contradiction_or_a_finished_quote_is_a_warning(string comment, bool warns) =>
        Assert.Equal(warns, Tea.Describe(Fixer.Analyze(Tea.Class(Tea.Method(comment + Habit)))).Contains("SPEC003"));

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

    [Theory]
    [InlineData("", "")]
    [InlineData(".", "SPEC003 1, SPEC003 2, SPEC003 3")]
    public void Sentences_that_all_differ_and_have_no_full_stop_are_retellings(string stop, string expected)
    {
        var fixer = Fixing.Of(string.Concat(Enumerable.Range(1, 3).Select(cup =>
            $"{cup}. Let |cup{cup}| be the result of filling china with tea given |milk| and the host's silver pot.\n")));
        var body = string.Concat(Enumerable.Range(1, 3).Select(cup =>
            $"// {cup}. Let cup{cup} be the result of filling china with tea given the host's silver pot{stop}\n"));

        Assert.Equal(expected, Tea.Describe(fixer.Analyze(Tea.Class(Tea.Method(body)))));
    }

    [Fact]
    public void A_retelling_is_not_given_the_specs_small_words() =>
        Assert.Equal("// 2. If water is not boiling, wait for whistle" + Habit,
            Fixer.Body("// 2. If water is not boiling, wait for whistle" + Habit));

    [Fact]
    public void An_author_who_quotes_after_the_word_step_has_lists_of_their_own_without_it() => Assert.Equal("", Tea.Describe(
        Fixer.Analyze(Tea.Class(
            Tea.Method("// Step 1. Replace all with leaves within pot.\n// Step 2. If water is not boiling, then wait for the whistle.")
            + Tea.Method("// 1. If the caller gave no cosy, use a towel.\n// 2. If the towel is wet, give up.", name: "Cover")))));
}
