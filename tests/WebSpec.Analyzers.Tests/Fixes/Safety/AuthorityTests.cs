using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Fixes.Safety;

/// <summary>A bulk fix writes only what a URL vouches for, and keeps what the author said beside the spec's words.</summary>
public class AuthorityTests
{
    private const string Log = "1 Write a note of the change to |pot| with |pot|'s label, |oldWeight|, and |pot|'s shelf in the ledger.\n"
        + "2 Tell every guest in the parlour that |pot| has been changed.\n3 Ring the small brass bell on the tray.";

    [Theory]
    [InlineData("log", true)]
    [InlineData("changes", false)]
    public void A_meaning_is_changed_only_under_the_steps_own_url(string anchor, bool isFixed)
    {
        var body = "// " + Log.Replace("|oldWeight|", "null").Replace("|", "").Replace("\n", "\n// ")
            .Replace("1 W", "1. W").Replace("2 T", "2. T").Replace("3 R", "3. R");
        var fixing = new Fixing { Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, "##changes Changes\n#log\n" + Log)) };

        Assert.Equal(isFixed, fixing.Body(body, anchor).Contains("oldWeight"));
    }

    [Fact]
    public void A_word_that_several_steps_vary_is_not_changed_to_one_of_theirs()
    {
        const string Body = "// 2. Pour from the pot until a glass mug has been filled to the brim.";
        var fixing = Fixing.Of("1 Warm the pot.\n2 Pour from the pot until a `china` mug has been filled to the brim.\n3 Wait.\n"
            + "4 Pour from the pot until a `tin` mug has been filled to the brim.\n5 Wait.");

        Assert.Equal(Body, fixing.Body(Body));
    }

    [Fact]
    public void A_label_of_the_authors_stays()
    {
        const string Body = "// 1. Warm the pot.\n// 2. MARK: Weight and colour of the leaves in the caddy.\n// 3. Wait.";

        Assert.Equal(Body, Fixing.Of("1 Warm the pot.\n2 Find the weight and colour of the leaves in the caddy.\n3 Wait.").Body(Body));
    }

    [Fact]
    public void What_a_variable_owns_is_not_a_new_name()
    {
        const string Rest = " the nearest clean lid on the top shelf of the pantry behind the kitchen, unless that one has a crack in it.";
        var fixing = Fixing.Of($"1 Warm |pot|.\n2 Let |cover| be{Rest}");

        Assert.Equal("SPEC003 2", Tea.Describe(fixing.Analyze(Tea.Class(Tea.Method($"// 2. Set pot's topper to{Rest}")))));
    }

    [Theory]
    [InlineData("top-shelf", "top-shelf")]
    [InlineData("old-pantry", "former-parts")]
    public void An_old_id_stays_where_its_section_does_not_name_it(string id, string expected)
    {
        var spec = MadeUpSpec.Parse(Tea.Info, $"##former-parts Old parts\n#{id}=former-parts");

        var text = new Fixing { Library = SpecLibrary.Of(spec) }.All($"// {Tea.Url}{id}\nclass C {{ }}");

        Assert.StartsWith($"// {Tea.Url}{expected}\n", text);
    }

    [Fact]
    public void A_branch_that_is_numbered_from_its_own_top_stays_so() => Assert.Equal(
        "// 1. Warm the pot with a splash of water.\n// 3. Weigh the leaves on the brass scale.",
        Fixing.Of("1 Switch on |mood|:\nwhen: formal\n1.1 Warm the pot with a splash of water.\n1.2 Empty it.\n"
            + "1.3 Weigh the leaves on the brass scale.").Body(
            "// 1. Warm the pot with a splash of water.\n// 2. Weigh the leaves on the brass scale."));

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    public void A_condition_is_not_given_the_number_of_its_last_substep(int number)
    {
        const string Action = "etch the spare china pot from the top shelf of the pantry.";
        var fixing = Fixing.Of($"1 Warm the pot.\n2 If |pot| is cracked:\n2.1 Sweep every shard of it into the dustpan by the stove.\n"
            + $"2.2 F{Action}\n3 Serve the tea to the guests.");
        var body = $"// 1. Warm the pot.\n// {number}. If pot is cracked, f{Action}\n// 3. Serve the tea to the guests.";

        Assert.Equal(body, fixing.Body(body));
    }

    [Fact]
    public void What_a_comment_sets_is_not_turned_into_a_new_variable()
    {
        const string Body = "// 1. Warm the pot.\n// 2. Set pot.[[Label]] to the text printed on the caddy of leaves.\n// 3. Wait.";

        Assert.Equal(Body, Fixing.Of("1 Warm the pot.\n2 Let |label| be the text printed on the caddy of leaves.\n3 Wait.").Body(Body));
    }
}
