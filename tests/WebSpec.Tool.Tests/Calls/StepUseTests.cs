namespace WebSpec.Tool.Tests.Calls;

public sealed class StepUseTests(BakeryRepository bakery) : IClassFixture<BakeryRepository>
{
    [Fact]
    public void Refs_gives_each_link_its_steps_and_tells_calls_from_writes_and_mentions()
    {
        var outgoing = bakery.Process.Run("refs", "BAKERY#bake", "--format", "json").Json.GetProperty("outgoing").EnumerateArray()
            .Select(link => $"{link.Row("anchor", "use")}: {string.Join(", ", link.Rows("steps", "step", "use"))}");

        Assert.Equal(
            [
                "knead mention: 1 mention", "hot-flag write: 3 mention, 4.2 write", "prove call: 4.1.2 call",
                "rack write: 4.1.4 write, 9 mention", "rest-dough call: 5 call", "rest-oven call: 6 call", "slice call: 7.1 call",
                "glazing-steps call: 8 call",
            ],
            outgoing);
        Assert.Contains("  BAKERY#prove  prove  (call in step 1, 3)", bakery.Tool.Run("refs", "BAKERY#knead").Lines);
    }

    [Theory]
    [InlineData("BAKERY#hot-flag", "--writes", "bake 4.2", "rest-oven 1")]
    [InlineData("BAKERY#rack", "--writes", "bake 4.1.4")]
    [InlineData("BAKERY#[[Door]]", "--writes", "rest-oven 2")]
    [InlineData("BAKERY#knead", "--calls", "prove 1", "prove 3", "rest-dough 1")]
    [InlineData("BAKERY#knead", "--writes")]
    public void The_steps_with_one_use_are_listed(string reference, string use, params string[] steps) =>
        Assert.Equal(steps, bakery.Tool.Run("refs", reference, use, "--format", "json").Json.Rows("steps", "anchor", "step"));

    [Fact]
    public void Writes_are_shown_with_their_text() => Assert.EndsWith(
        "Set by 1 step\n  BAKERY#bake step 4.1.4\n    Append loaf to oven’s rack.\n",
        bakery.Process.Run("refs", "BAKERY#rack", "--writes").Output);

    [Fact]
    public void A_snapshot_without_prose_has_its_terms_matched_to_its_links_by_title()
    {
        using var laundry = new LaundryRepository();

        Assert.Equal(["iron 3"], laundry.Json("refs", "IRONING#fold", "--calls").Rows("steps", "anchor", "step"));
    }

    [Theory]
    [InlineData(1, "No step names [[Window]]", "BAKERY#[[Window]]", "--writes")]
    [InlineData(1, "has no anchor 'rak'", "BAKERY#rak", "--writes")]
    [InlineData(2, "cannot go with", "BAKERY#rack", "--writes", "--calls")]
    [InlineData(2, "never outgoing", "BAKERY#rack", "--writes", "--direction", "outgoing")]
    public void What_cannot_be_answered_says_why(int status, string cause, params string[] args)
    {
        var result = bakery.Tool.Run(["refs", .. args]);

        Assert.Equal(status, result.Status);
        Assert.Contains(cause, result.Error);
    }
}
