using WebSpec.Core.Changes;

namespace WebSpec.Core.Tests.Changes;

public sealed class AlgorithmRevisionTests
{
    private const string Steps =
        "#brew\n1 @fill Let |pot| be a pot of |water|.\n2 @stir Stir |pot| with |spoon|.\n3 Return the context object.";

    [Theory]
    [InlineData("Normative: Stir", "Stir |pot|", "Never stir |pot|", true)]
    [InlineData("Editorial: Stir", "Stir |pot|", "Never stir |pot|", false)]
    [InlineData("Stir", "Stir |pot|", "Never stir |pot|", true)]
    [InlineData("Normative: Say the", "a pot", "the pot", true)]
    [InlineData("Say the", "a pot", "the pot", false)]
    [InlineData("Normative: Rename", "|pot|", "|kettle|", false)]
    [InlineData("Normative: Rename a term", "the context object", "this", false)]
    [InlineData("Normative: Use another variable", "with |spoon|", "with |water|", true)]
    [InlineData("Normative: Rename in one step", "Stir |pot|", "Stir |kettle|", true)]
    public void A_commit_alters_behaviour_unless_it_is_editorial_or_only_renames(string subject, string old, string now, bool expected) =>
        Assert.Equal(expected, Revise(subject, Steps.Replace(old, now)).AltersBehaviour);

    [Fact]
    public void Steps_are_paired_by_their_lines_of_descent()
    {
        var revision = Revise("Normative: Shake", "#brew\n1 Wait.\n2 @stir Shake it hard.\n3 Return the context object.");

        Assert.Equal(
            ["Removed 1>", "Added >1", "Reworded 2>2"],
            revision.Steps.Select(step => $"{step.Kind} {step.Before?.Number}>{step.After?.Number}"));
    }

    private static AlgorithmRevision Revise(string subject, string outline)
    {
        var library = new MadeUpHistory("TEA", "https://tea.example/")
            .Commit("2020-01-01", "Start", Steps).Commit("2021-01-01", subject, outline).ToLibrary();
        var spec = library.Find("TEA")!.Spec;
        return AlgorithmRevision.Of(library.HistoryOf(spec)!.Of(spec.FindAnchor("brew")!.Algorithms[0])!, 1);
    }
}
