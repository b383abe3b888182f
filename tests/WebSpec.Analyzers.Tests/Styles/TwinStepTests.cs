using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>Where several steps fit a comment, its place decides, and never a number that is one of theirs by chance.</summary>
public class TwinStepTests
{
    private static readonly Fixing Seasons = new()
    {
        Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, "#brew\n" + string.Join("\n---\n",
            new[] { "spring", "summer", "autumn", "winter", "harvest" }.Select(season =>
                $"1. Take tins from the shelf until a {season} tin has been taken from the shelf.\n2. Hum the {season} song.")))),
    };

    [Fact]
    public void A_stock_step_is_the_one_between_its_neighbours() => Assert.Equal(
        """
        // 1. If the kettle on the stove is whistling, then
        // 2. Else,
        // 3. If the eldest guest has asked for lemon, then
        // 4. Else,
        // 5. Carry the silver tray into the garden.
        """,
        Fixing.Of("""
            1. If the kettle on the stove is whistling, then
            2. Else,
            3. If the eldest guest has asked for lemon, then
            4. Else,
            5. Carry the silver tray into the garden.
            """).Body("""
            // 3. If the kettle on the stove is whistling, then
            // 4. Else,
            // 5. If the eldest guest has asked for lemon, then
            // 6. Else,
            // 7. Carry the silver tray into the garden.
            """));

    [Fact]
    public void A_substep_follows_its_parent_although_its_old_number_has_a_like_text()
    {
        var analysis = Fixing.Of("""
            1. For each saucer of the stacked saucers in the pantry:
            1.1 Let |cup| be a copy of the painted saucer with gilding set to true.
            1.2 Append |cup| to the tray.
            2. If the last guest has come in from the garden:
            2.1 Let |cup| be a copy of |mug|.
            2.2 Append |cup| to the tray.
            """).Analyze(Tea.Class(Tea.Method("""
            // Step 2. For each saucer of the stacked saucers in the pantry:
            // Step 2.1. Let cup be a copy of the painted saucer with the gold rim flag set.
            // Step 2.2. Append cup to the tray.
            """)));

        Assert.Equal("brew 1, brew 1.1, brew 1.2", Tea.StepsOf(analysis));
    }

    [Fact]
    public void A_rewritten_condition_moves_with_its_parent_and_its_substep() => Assert.Contains(
        "SPEC004 1.1>2.1",
        Tea.Describe(Fixing.Of("""
            1. Warm the pot.
            2. For each tin of the dusty tins in the pantry, do
            2.1 If |tin|.[[Brand]] is |wanted|, then
            2.1.1 If |tin|.[[Lid]] is loose, then
            2.1.1.1 Carry the silver tray into the garden.
            """).Analyze(Tea.Class(Tea.Method("""
            // Step 1. For each tin of the dusty tins in the pantry, do
            // Step 1.1. If Matches(label, Lookup(book, page)) is true, then
            // Step 1.1.1. If Rattles(Shake(box, wrist)) is true, then
            // Step 1.1.1.1. Carry the silver tray into the garden.
            """)))));

    [Theory]
    [InlineData("// 2. Light a candle.", "")]
    [InlineData("// 2. Hum the winter song.", "SPEC003 1")]
    public void A_sentence_of_many_lists_is_a_changed_step_only_beside_a_quote_of_one(string next, string expected) => Assert.Equal(
        expected,
        Warnings("// 1. Take tins from the shelf until a wedding tin has been taken from the shelf.\n" + next));

    [Fact]
    public void Under_a_section_of_many_lists_a_lost_text_is_not_held_against_the_longest() =>
        Assert.Equal("", Warnings("// Step 2. Let guest be the first to arrive."));

    private static string Warnings(string body) => string.Join(", ",
        Tea.Describe(Seasons.Analyze(Tea.Class(Tea.Method(body)))).Split(", ").Where(finding => !finding.Contains("SPEC015")));
}
