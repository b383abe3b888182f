using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Fixes.Safety;

/// <summary>A reader takes a comment's number for one of the list that its neighbours and its URL are about.</summary>
public class ForeignNumberTests
{
    private static readonly Fixing Fixer = new()
    {
        Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, """
            #brew Brew ( pot )
            1. Let |host| be this.
            2. Return ? {Steep}(|host|, |pot|).
            #steep Steep ( host, pot )
            1. Cover |pot| with the knitted cosy from the drawer.
            2. Turn the brass hourglass over on the mantelpiece.
            3. Carry the silver tray back to the scullery.
            #names Names
            1. Return the painted letters on the lid of the tin.
            ---
            1. Return a blank label.
            """)),
    };

    [Theory]
    [InlineData("// 1. Let host be this.")]
    [InlineData("// 1. Let guest be whoever knocks at the door.")]
    public void Steps_that_went_to_a_callee_do_not_take_its_numbers(string own)
    {
        var body = $"""
            {own}
            // 2. Cover pot with the knitted cosy from the drawer.
            // 3. Turn the brass hourglass over on the mantelpiece.
            // 4. Carry the silver tray back to the scullery.
            """;

        Assert.Equal(body, Fixer.Body(body));
    }

    [Fact]
    public void A_quote_among_strangers_does_not_become_a_list_of_one_step()
    {
        const string Body = "// 1. If the tin is hoisted onto a shelf, then stop.\n// 2. Return the painted letters on the lid of the tin.";

        Assert.Equal(Body, Fixer.Body(Body, "names"));
    }

    [Fact]
    public void A_misspelt_section_is_not_replaced_by_the_algorithm_in_it()
    {
        var fixer = new Fixing
        {
            Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, "##steeping-the-leafes Steeping\n#steep\n"
                + "1. Cover |pot| with the knitted cosy from the drawer.\n2. Turn the brass hourglass over on the mantelpiece.")),
        };
        const string Body =
            "// 1. Cover pot with the knitted cosy from the drawer.\n// 2. Turn the brass hourglass over on the mantelpiece.";

        Assert.Equal(Body, fixer.Body(Body, "steeping-the-leaves"));
    }

    [Fact]
    public void In_an_essay_each_url_ends_the_one_before_it()
    {
        var analysis = Fixer.Analyze($"""
            // {Tea.Url}steep
            //
            // 1. Cover pot with the knitted cosy from the drawer.
            // 2. Turn the brass hourglass over on the mantelpiece.
            //
            // The rest is another matter.
            //
            // {Tea.Url}sweep
            //
            // 4. Let broom be the tallest thing in the cupboard.
            // 5. Carry the silver tray back to the cupboard.

            using System;
            """);

        Assert.Equal("SPEC001", Tea.Describe(analysis));
    }
}
