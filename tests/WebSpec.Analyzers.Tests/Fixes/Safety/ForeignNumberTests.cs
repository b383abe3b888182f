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
    public void A_substep_that_moves_up_does_not_repeat_the_marker_of_its_parent()
    {
        var text = Fixing.Of("1. If the kettle on the stove is whistling, return.\n2. Carry the silver tray into the garden.\n"
            + "3. Ring the brass bell twice for the butler.").Body("""
            // 1. Sort the tins by kind:
            {
                // 1. If the kettle on the stove is whistling, return.
                // 2. Else,
                //    a. Carry the silver tray into the garden.
                //    b. Ring the brass bell twice for the butler.
            }
            """);

        Assert.Single(text.Split('\n'), line => line.Contains(" 2. "));
    }

    [Theory]
    [InlineData("host", true)]
    [InlineData("%Butler%", false)]
    public void An_adapted_excerpt_gets_no_url_under_which_it_would_be_rewritten(string argument, bool isCited)
    {
        var fixer = Fixing.Of("1. Let |host| be the owner.\n2. Let |tray| be ? FetchFromPantry(|host|, the polished silver shelf).\n"
            + "3. Turn the brass hourglass over on the mantelpiece.\n4. Carry |tray| back to the scullery behind the kitchen.");
        var body = $"// 2. Let tray be ? FetchFromPantry({argument}, the polished silver shelf).\n"
            + "// 3. Turn the brass hourglass over on the mantelpiece.\n// 4. Carry tray back to the scullery behind the kitchen.";

        Assert.Equal(isCited, fixer.All(Tea.Class(Tea.Method(body, anchor: null))).Contains("#brew"));
    }

    [Fact]
    public void A_list_that_is_now_two_algorithms_gets_no_number_twice()
    {
        var fixer = new Fixing
        {
            Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, """
                ##serving Serving
                #warm
                1. Cover |pot| with the knitted cosy from the drawer.
                2. Turn the brass hourglass over on the mantelpiece.
                #clear
                1. Carry the silver tray back to the scullery behind the kitchen.
                2. Hang the damp linen cloth on the iron hook by the door.
                """)),
        };
        const string Body = """
            // 1. Cover pot with the knitted cosy from the drawer.
            // 2. Turn the brass hourglass over on the mantelpiece.
            // 3. Carry the silver tray back to the scullery behind the kitchen.
            // 4. Hang the damp linen cloth on the iron hook by the door.
            """;

        Assert.Equal(Body, fixer.Body(Body, "serving"));
    }

    [Fact]
    public void The_callers_argument_is_not_renamed_after_the_callees_parameter()
    {
        const string Body = """
            // 1. Cover urn with the knitted cosy from the drawer.
            // 2. Turn the brass hourglass over on the mantelpiece.
            // 3. Carry the silver tray back to the scullery.
            """;

        Assert.Equal(Body, Fixer.Body(Body));
    }

    [Fact]
    public void A_comment_that_only_may_be_a_sibling_does_not_shorten_a_number() => Assert.StartsWith(
        "// 1.1. Cover",
        Fixing.Of("1. If the kettle sings, then\n1.1 Cover |pot| with the knitted cosy from the drawer.\n"
            + "1.2 For each maid, turn the brass hourglass over on the mantelpiece in the hall.").Body("""
            // 4. Cover pot with the knitted cosy from the drawer.
            // 5. If it rains, turn the brass hourglass over on the mantelpiece.
            """));

    [Fact]
    public void A_move_that_the_message_only_supposes_is_not_safe()
    {
        var fixer = Fixing.Of("1. Wait.\n2. Sit.\n3. If |tin|.[[Brand]] is the favourite of the vicar, then\n"
            + "3.1 Carry the silver tray into the garden.\n4. Ring.");
        var code = Tea.Class(Tea.Method("// Step 1. If Praises(vicar, Lookup(book, page), the old ledger) is true, then\n"
            + "// Step 1.1. Carry the silver tray into the garden."));

        var finding = Assert.Single(fixer.Analyze(code).Findings, one => one.Step == "1");

        Assert.Contains("may be step 3", finding.Message);
        Assert.Contains("// Step 1. If Praises", fixer.All(code));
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
