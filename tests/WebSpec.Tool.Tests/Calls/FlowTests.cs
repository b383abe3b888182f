using WebSpec.Tool.Lookup.Calls;

namespace WebSpec.Tool.Tests.Calls;

public sealed class FlowTests(BakeryRepository bakery) : IClassFixture<BakeryRepository>
{
    /// <summary>An arrow is written with its boxes' steps. A test has a question mark, and an exit an exclamation mark.</summary>
    [Theory]
    [InlineData("1. If it rains, then return.\n2. Go out.", ">1? 1?>yes>1! 1?>no>2 2>end")]
    [InlineData("1. If a, b, or c, throw a fit.\n2. Else if d, then\n2.1 Sit.\n3. Else,\n3.1 Stand.\n4. Return.",
        ">1? 1?>yes>1! 1?>no>2? 2?>yes>2.1 2?>no>3.1 2.1>4! 3.1>4!")]
    [InlineData("1. If it rains, return value; otherwise, wait.\n2. Note: Rain is wet.\n3. Return.", ">1? 1?>yes>1! 1?>no>1 1>3!")]
    [InlineData("1. While true:\n1.1 If tired, then break.\n1.2 Walk.\n2. Return.",
        ">1 1>each time>1.1? 1.1?>yes>1.1 1.1?>no>1.2 1.2>1 1.1>2!")]
    [InlineData("1. Switch on the day:\nwhen: Monday\n1.1 Work.\nwhen: Otherwise\n1.1 Return.\n2. Sleep.",
        ">1? 1?>Monday>1.1 1?>Otherwise>1.1! 1.1>2 2>end")]
    [InlineData("1. If it rains:\n1.1 Wait.\nwhen: Otherwise\n1.1 Go.\n2. Return.", ">1? 1?>yes>1.1 1?>Otherwise>1.1 1.1>2! 1.1>2!")]
    [InlineData("1. Let x be the result of these steps:\n1.1 Return 1.\n2. Return x.", ">1 1>1.1 1.1>2!")]
    [InlineData("1. Open it. If that fails:\n1.1 Knock.\n2. Return.", ">1? 1?>yes>1.1 1.1>2! 1?>no>2!")]
    public void Steps_are_joined_as_their_words_say(string steps, string arrows)
    {
        var flow = new FlowBuilder();
        flow.Add(MadeUpSpec.Parse("WALK", "https://walk.example/", "#walk\n" + steps).FindAnchor("walk")!.Algorithms[0], "walk");

        Assert.Equal(
            arrows,
            string.Join(' ', flow.Edges.Select(edge =>
                $"{Name(edge.From)}>{(edge.Label.Length > 0 ? edge.Label + ">" : "")}{Name(edge.To)}")));

        string Name(int node) => flow.Nodes[node].Step
            + flow.Nodes[node].Kind switch
            {
                FlowKind.Branch => "?",
                FlowKind.Return or FlowKind.Throw => "!",
                FlowKind.End => "end",
                _ => "",
            };
    }

    [Fact]
    public void A_jump_leads_to_its_label() => Assert.Equal(
        [
            "flowchart TD",
            "  n0([\"BAKERY#35;knead\"])",
            "  n1[\"1. Fold loaf in half\"]",
            "  n2{{\"2. If loaf is sticky\"}}",
            "  n3[\"2. jump to the step labeled fold\"]",
            "  n4[\"3. Fire an event named kneaded at loaf\"]",
            "  n5([\"end\"])",
            "  n0 --> n1",
            "  n1 --> n2",
            "  n2 -->|\"yes\"| n3",
            "  n2 -->|\"no\"| n4",
            "  n3 -->|\"jump\"| n1",
            "  n4 --> n5",
        ],
        bakery.Process.Run("graph", "BAKERY#knead", "--flow").Lines);

    [Fact]
    public void Queued_steps_hang_aside_in_every_format()
    {
        var chart = bakery.Tool.Run("graph", "BAKERY#bake", "--flow", "--format", "json").Json;
        var steps = chart.Rows("nodes", "step");
        var fromTask = chart.GetProperty("edges").EnumerateArray()
            .Where(edge => steps[edge.GetProperty("from").GetInt32()] is "7" or "7.1");

        Assert.Equal(
            ["7.1 True", "8 False"], fromTask.Select(edge => $"{steps[edge.GetProperty("to").GetInt32()]} {edge.Row("deferred")}"));
        Assert.Contains("[label=\"later\", style=dashed];", bakery.Tool.Run("graph", "BAKERY#bake", "--flow", "--format", "dot").Output);
        Assert.Equal(1, bakery.Tool.Run("graph", "BAKERY#rack", "--flow").Status);
        Assert.Equal(2, bakery.Tool.Run("graph", "BAKERY#bake", "--flow", "--max-depth", "3").Status);
    }
}
