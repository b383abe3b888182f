using WebSpec.Core.Results;

namespace WebSpec.Core.Tests.Judging;

public class JudgeTests
{
    [Theory]
    [InlineData("2. If packet is empty, then return false.", "word-for-word 2")]
    [InlineData("2. If packet is empty, return false.", "wording-differs 2")]
    [InlineData("2. If packet is not empty, then return false.", "meaning-differs 2")]
    [InlineData("4. Press seed gently into furrow.", "word-for-word 3.2 moved")]
    [InlineData("Step 4.", "number-exists 4")]
    [InlineData("Step 4 runs first here.", "remark 4")]
    [InlineData("Step 2: bail out without a packet", "own-words 2")]
    [InlineData("Step 4. Polish the gate.", "no-term-in-common 4")]
    [InlineData("4. Let gnome be a painted statue.", "other-text-in-place 4")]
    [InlineData("Step 9.", "no-such-number")]
    [InlineData("1. open the config file", "own-list")]
    [InlineData("1.2 litres are enough", "doubtful-marker")]
    public void Each_verdict_has_its_reason(string line, string expected) => Assert.Equal(expected, Describe(Judged("sow", line)[0]));

    [Fact]
    public void Steps_under_a_broken_url_say_so() =>
        Assert.Equal("url-not-checked", Describe(Judged("no-such-anchor", "Step 1. Let gnome be a painted statue.")[0]));

    [Fact]
    public void A_number_moves_with_the_comments_on_both_sides() => Assert.Equal(
        ["word-for-word 4 moved", "number-moved-with-neighbours 5 moved", "word-for-word 6 moved"],
        Judged("sow", "Step 5. Water the bed with can.\nStep 6.\nStep 7. Return true.").Select(Describe));

    [Fact]
    public void A_judgement_keeps_the_word_alignment_and_what_a_span_names()
    {
        var judged = Judged("sow", "2. If packet is not empty, then return false.\nSteps 4-6.\nSteps 6-8.");

        var difference = Assert.Single(judged[0].Quote!.Differences);
        Assert.Equal("not", judged[0].Phrase.TextOf(difference.CommentStart, difference.CommentEnd));
        Assert.Equal(["6"], judged[1].FurtherSteps.Select(step => judged[1].Subject!.Algorithm.Steps[step].Number));
        Assert.Equal([8], judged[2].AbsentNumber);
    }

    private static IReadOnlyList<Judgement> Judged(string anchor, string lines) =>
        Garden.Under(anchor, lines) is var garden ? garden.Judged[0].Judgements : [];

    private static string Describe(Judgement judgement) =>
        $"{judgement.Reason.Name} {judgement.Step?.Number}{(judgement.IsMoved ? " moved" : "")}".Trim();
}
