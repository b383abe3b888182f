using WebSpec.Core.Words;

namespace WebSpec.Core.Tests.Words;

public class IdiomTests
{
    public static TheoryData<string> Rows => [.. Idioms.All.Select(idiom => idiom.Example.One)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_row_makes_its_two_sentences_the_same_and_no_other_row_does(string example)
    {
        var idiom = Idioms.All.Single(row => row.Example.One == example);
        var (one, other) = (Phrase.Of(example), Phrase.Of(idiom.Example.Other));

        Assert.True(AreSame(Idioms.All));
        Assert.False(AreSame(Idioms.All.Except([idiom])));
        Assert.Equal(DriftKind.Harmless, DriftJudge.Between(one, other));
        Assert.Equal(DriftKind.Harmless, DriftJudge.Between(other, one));

        bool AreSame(IEnumerable<Idiom> idioms) =>
            Idioms.Unified(QuoteComparer.Through(one, one.Count, other, other.Count), idioms) is var (first, second)
            && first.HasWordsOf(second);
    }

    [Theory]
    [InlineData("If lid is different from null, stop.", "If lid is null, stop.")]
    [InlineData("Return true if pot is hot, and false otherwise.", "Return false if pot is hot; otherwise true.")]
    [InlineData("Increase count by 2.", "Set count to count - 2.")]
    [InlineData("Increase count by 2.", "Set count to count + 3.")]
    [InlineData("If milk is omitted, stop.", "If milk is given, stop.")]
    [InlineData("If milk is omitted, then:", "If milk is not omitted, then:")]
    [InlineData("Append U+002F (/) to label.", "Append \"#\" to label.")]
    [InlineData("If pot's lid flag is not set, stop.", "If pot's lid flag is set, stop.")]
    [InlineData("Set the lid flag to true.", "Set the lid flag to false.")]
    [InlineData("Unset the lid flag.", "Set lid to true.")]
    public void No_convention_hides_a_negation_or_a_value(string one, string other)
    {
        Assert.True(DriftJudge.Between(Phrase.Of(one), Phrase.Of(other)) > DriftKind.Wording);
        Assert.True(DriftJudge.Between(Phrase.Of(other), Phrase.Of(one)) > DriftKind.Wording);
    }
}
