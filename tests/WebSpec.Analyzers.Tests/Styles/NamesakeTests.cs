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

    private static string Numbered(string[] steps) => string.Join("\n", steps.Select((step, i) => $"{i + 1}. {step}"));

    private static string Comments(string[] steps) => "// " + Numbered(steps).Replace("|", "").Replace("\n", "\n// ");

    private static string Old(string[] steps) => Comments(steps).Replace("guests", "n");
}
