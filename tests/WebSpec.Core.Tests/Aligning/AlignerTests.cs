using WebSpec.Core.Aligning;
using WebSpec.Core.Attributing;

namespace WebSpec.Core.Tests.Aligning;

public class AlignerTests
{
    [Fact]
    public void Text_outweighs_the_number_and_leaves_a_runner_up()
    {
        var alignment = Align("2. If bed is flooded, then return false.")[0];

        Assert.Equal(("5", "2"), (NumberOf(alignment.Chosen), NumberOf(alignment.RunnerUp)));
        Assert.True(alignment.Margin > 0);
    }

    [Fact]
    public void Going_on_to_the_next_step_is_recorded_as_the_neighbours_share()
    {
        Assert.Equal(0, Align("2. Press seed gently into furrow.")[0].NeighbourScore);
        Assert.All(Align("5. If bed is flooded, then return false.\n6. Return true."), one => Assert.True(one.NeighbourScore > 0));
    }

    [Fact]
    public void A_number_alone_is_paired_without_words()
    {
        var chosen = Align("Step 4.")[0].Chosen;

        Assert.Equal("4", NumberOf(chosen));
        Assert.Null(chosen!.Words);
    }

    [Fact]
    public void A_callee_is_found_without_a_url()
    {
        var alone = Align(
            "1. Let can be filled from the rain barrel beside the shed.\n2. Set can tilted above the soil until the surface glistens.");

        Assert.All(alone,
            one => Assert.Equal(("water-the-bed", ClaimBasis.Callee), (one.Chosen!.Subject.Anchor.Id, one.Chosen.Claim.Basis)));
    }

    [Fact]
    public void Quotes_with_no_url_are_traced_to_their_algorithm()
    {
        var member = new Garden(
            "{\n2. Cut shoot just above an outward facing bud.\n3. Carry shoot to the compost heap behind the hedge.\n}")
            .Aligned.Members[0];

        Assert.Equal(Garden.Url + "prune", Assert.Single(member.Uncited!.Best).Url);
    }

    private static IReadOnlyList<Alignment> Align(string lines) => Garden.Under("sow", lines).Aligned.Members[0].Alignments;

    private static string? NumberOf(Pairing? pairing) => pairing?.Subject.Algorithm.Steps[pairing.Step].Number;
}
