using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>Members with no URL that quote one of two algorithms with the same steps in another order.</summary>
public class NamesakeTests
{
    private static readonly string[] Steps =
    [
        "Let |guests| be the number of coats in the hall.",
        "Pour the contents of |pot| evenly into the clean cups.",
        "Ask the eldest visitor whether any sugar is wanted.",
        "Carry the silver tray back to the scullery.",
    ];

    private static readonly string[] Swapped = [Steps[0], Steps[2], Steps[1], Steps[3]];

    private static readonly Fixing Fixer = new()
    {
        Library = SpecLibrary.Of(MadeUpSpec.Parse(
            Tea.Info, $"#pour-first PourFirst ( pot )\n{Numbered(Steps)}\n#ask-first AskFirst ( pot )\n{Numbered(Swapped)}")),
    };

    [Theory]
    [InlineData("AskFirst", true)]
    [InlineData("Serve", false)]
    public void The_name_of_a_member_settles_which_sibling_its_drifted_steps_are(string name, bool isCited) =>
        Assert.Equal(isCited, Fixer.All(Tea.Class(Tea.Method(Old(Swapped), null, name))).Contains("#ask-first"));

    [Fact]
    public void Of_two_members_with_the_same_steps_only_the_namesake_gets_the_URL()
    {
        var code = Fixer.All(Tea.Class(Tea.Method(Comments(Swapped), null, "AskAgain") + Tea.Method(Comments(Swapped), null, "AskFirst")));

        Assert.Equal([false, true], code.Split("AskAgain").Select(part => part.Contains("#ask-first")));
    }

    [Theory]
    [InlineData("PotObject", true)]
    [InlineData("IronPotObject", false)]
    public void A_copy_in_the_type_of_a_sibling_does_not_get_the_URL_of_the_original(string type, bool isCited)
    {
        var fixer = new Fixing
        {
            Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, $"#pot.serve Pot.prototype.serve ( )\n{Numbered(Steps)}\n"
                + $"#ironpot.serve IronPot.prototype.serve ( )\n{Numbered(Steps).Replace("guests", "ironGuests")}")),
        };

        Assert.Equal(isCited, fixer.All(Tea.Class(Tea.Method(Comments(Steps), null, "serve_impl"), type)).Contains("#pot.serve"));
    }

    [Fact]
    public void A_name_may_leave_out_the_middle_of_its_algorithms_title()
    {
        var fixer = new Fixing
        {
            Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, $"##pots\n#pot.serve IronPot.prototype.serve ( )\n{Numbered(Steps)}\n"
                + "#pot.dry IronPot.prototype.dry ( )\n1. Wipe |pot|.\n2. Hang |pot| up.")),
        };
        var finding = Assert.Single(fixer.Analyze(Tea.Class(Tea.Method(Comments(Steps), null, "iron_pot_dry"))).Findings);

        Assert.Contains($"the member is named after {Tea.Url}pot.dry", finding.Message);
    }

    private static string Numbered(string[] steps) => string.Join("\n", steps.Select((step, i) => $"{i + 1}. {step}"));

    private static string Comments(string[] steps) => "// " + Numbered(steps).Replace("|", "").Replace("\n", "\n// ");

    private static string Old(string[] steps) => Comments(steps).Replace("guests", "n");
}
