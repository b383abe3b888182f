using WebSpec.Analyzers.Tests.Fixes;
using static WebSpec.Analyzers.Tests.Styles.Brewing;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>What stands between the comment's delimiter and the quote is the author's: a Markdown quotation mark, or a tag.</summary>
public class BlockQuoteTests
{
    private const string Steps = Start + "3 If |heat| > 90, then lift |pot| off the stove.";

    [Theory]
    [InlineData("// > 3. If heat > 90, then lift pot off the stove.")]
    [InlineData("// > 3. If heat > 90, then lift\n// > pot off the stove.\n// the caller has the gloves")]
    [InlineData("// Step 3:\n// > If heat > 90, then lift\n// > pot off the stove.")]
    [InlineData("// Step 3\n// > If heat > 90, then lift pot off the stove.")]
    [InlineData("// 3. If heat\n// > 90, then lift pot off the stove.")]
    public void A_quote_is_read_and_fixed_within_its_margin(string comment)
    {
        var stale = Quotes + "\n" + comment.Replace("90", "80");

        Assert.Equal("", Findings(Steps, Quotes + "\n" + comment));
        Assert.Equal("SPEC003 3", Findings(Steps, stale));
        Assert.Equal(Quotes + "\n" + comment, Fixing.Of(Steps).Body(stale));
    }

    [Fact]
    public void A_line_that_a_fix_adds_is_quoted_too()
    {
        var fixing = Fixing.Of(Start + "3 Lift |pot| off the hot iron kitchen stove with both of the padded gloves.");
        fixing = fixing with { Settings = fixing.Settings with { MaxLineLength = 70 } };

        Assert.Equal(
            Quotes + "// Step 3:\n// > Lift pot off the hot iron kitchen stove with both of the padded\n// > gloves.",
            fixing.Body(Quotes + "// Step 3:\n// > Lift pot off the hot iron stove with both of the padded gloves."));
    }
}
