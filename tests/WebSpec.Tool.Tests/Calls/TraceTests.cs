using WebSpec.Tool.Tests.Mcp;

namespace WebSpec.Tool.Tests.Calls;

public sealed class TraceTests(BakeryRepository bakery) : IClassFixture<BakeryRepository>
{
    [Fact]
    public void Each_shortest_chain_has_its_steps_and_the_conditions_around_them() => Assert.Equal(
        [
            "From BAKERY#bake to BAKERY#knead",
            "Chain 1: 2 calls",
            "  BAKERY#bake step 4.1.2",
            "    3. Unless oven’s hot flag is set:",
            "    4.1. For each loaf of loaves:",
            "    4.1.2. If loaf is raw, then prove loaf.",
            "  BAKERY#prove step 1  (also step 3)",
            "    1. Knead loaf.",
            "  BAKERY#knead",
            "Chain 2: 2 calls",
            "  BAKERY#bake step 5",
            "    5. Rest loaves.",
            "  BAKERY#rest-dough step 1",
            "    1. Knead loaves.",
            "  BAKERY#knead",
        ],
        bakery.Process.Run("trace", "BAKERY#bake", "BAKERY#knead").Lines);

    [Fact]
    public async Task With_paths_each_hop_has_its_code_also_for_an_agent()
    {
        bakery.Folder.Write("src/Oven.cs", $$"""
            class Oven
            {
                // {{BakeryRepository.Url}}#bake
                void Bake()
                {
                    // 5. Rest loaves.
                    RestDough();
                }

                void RestDough() { }
            }
            """);

        var chains = bakery.Tool.Run("trace", "BAKERY#bake", "BAKERY#knead", "src", "--format", "json").Json.GetProperty("chains");
        var code = chains.EnumerateArray().SelectMany(chain => chain.GetProperty("hops").EnumerateArray())
            .Select(hop => hop.Row("code") == "-" ? "-" : hop.GetProperty("code").Row("by", "line", "member"));
        await using var agent = await Agent.StartAsync(bakery.Folder.Path);

        Assert.Equal(["citation 3 Oven.Bake", "-", "step 6 Oven.Bake", "name 10 Oven.RestDough"], code);
        Assert.Equal(
            ["3 Unless oven’s hot flag is set", "4.1 For each loaf of loaves", "4.1.2 If loaf is raw"],
            chains[0].First("hops").Rows("conditions", "step", "text"));
        Assert.Equal(
            bakery.Tool.Run("trace", "BAKERY#bake", "BAKERY#knead", "src").Output,
            await agent.AskAsync("trace", ("from", "BAKERY#bake"), ("to", "BAKERY#knead"), ("paths", new[] { "src" })));
        Assert.Contains("May fire (1)", await agent.AskAsync("trace", ("from", "BAKERY#bake")));
        Assert.Contains("Set by 2 steps", await agent.AskAsync("refs", ("ref", "BAKERY#hot-flag"), ("use", "write")));
    }

    [Fact]
    public void Effects_have_a_chain_each_and_what_a_task_throws_does_not_reach_the_caller()
    {
        var report = bakery.Process.Run("trace", "BAKERY#bake", "--effects", "--format", "json").Json;

        Assert.Equal(
            [
                "throw NoBreadError: bake 2", "fire kneaded: bake 4.1.2, prove 1, knead 3",
                "queue a task on the kitchen task source: bake 7", "script BAKERY#rest-dough: bake 5, rest-dough 2",
            ],
            report.GetProperty("effects").EnumerateArray()
                .Select(effect => $"{effect.Row("kind", "name")}: {string.Join(", ", effect.Rows("hops", "anchor", "step"))}"));
        Assert.Equal(
            [
                "BAKERY#glazing-steps bake 8 the spec gives no steps there", "https://mill.example/#sift prove 2 it is not in the snapshot",
                "callback slice 2 the steps are in a variable",
            ],
            report.Rows("notFollowed", "callee", "anchor", "step", "reason"));
        Assert.Contains("  TypeError", bakery.Tool.Run("trace", "BAKERY#slice", "--effects").Lines);
    }

    [Theory]
    [InlineData(0, "BAKERY#bake step 7.1  (runs later)", "BAKERY#bake", "BAKERY#slice")]
    [InlineData(0, "There are more chains", "BAKERY#bake", "BAKERY#knead", "--limit", "1")]
    [InlineData(0, "Chain 1: 2 calls\n  BAKERY#bake step 5", "BAKERY#bake", "BAKERY#knead", "--exclude", "prove")]
    [InlineData(0, "BAKERY#knead at BAKERY#prove step 1: it is more than 1 call away", "BAKERY#bake", "--effects", "--max-depth", "1")]
    [InlineData(1, "No chain of at most 1 call was found", "BAKERY#bake", "BAKERY#knead", "--max-depth", "1")]
    [InlineData(1, "No chain was found", "BAKERY#knead", "BAKERY#bake")]
    [InlineData(1, "BAKERY#rack has no steps", "BAKERY#rack", "--effects")]
    [InlineData(1, "Did you mean BAKERY#knead", "BAKERY#bake", "BAKERY#kned")]
    [InlineData(2, "Name what to reach", "BAKERY#bake")]
    [InlineData(2, "There is no file or folder", "BAKERY#bake", "--effects", "nowhere")]
    public void Bounds_and_misses_are_said(int status, string said, params string[] args)
    {
        var result = bakery.Tool.Run(["trace", .. args]);

        Assert.Equal(status, result.Status);
        Assert.Contains(said, result.Output + result.Error);
    }

    [RealSpecsFact]
    public void Appending_a_child_queues_a_mutation_record()
    {
        var chain = bakery.Process.Run("trace", "DOM#dom-node-appendchild", "DOM#queue-a-mutation-record", "--format", "json")
            .Json.First("chains");

        Assert.Equal(
            "dom-node-appendchild concept-node-append concept-node-pre-insert concept-node-insert queue-a-tree-mutation-record",
            string.Join(' ', chain.Rows("hops", "anchor")));
    }

    [RealSpecsFact]
    public void A_link_that_names_an_element_is_no_call_of_the_steps_in_its_section() =>
        Assert.Equal(1, bakery.Tool.Run("trace", "HTML#concept-upgrade-an-element", "HTML#the-form-element", "--max-depth", "1").Status);
}
