using CsCheck;
using WebSpec.Core.Changes;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Tests.Changes;

public sealed class SpecDiffTests
{
    private const string Boil = "1 Fill the kettle from the tap.;2 Light the gas ring.;3 Wait for the whistle to sound.";

    [Theory]
    [InlineData("1 Say “hi”, f(x).", "1 Say \"hi\", f( x ).", "")]
    [InlineData("1 If x is null, stop.", "1 If x is not null, stop.", "Reworded 1>1")]
    [InlineData("1 Return a + b.", "1 Return a - b.", "Reworded 1>1")]
    [InlineData("1 Light the gas ring.", "1 Pour milk into a jug.", "Removed 1>, Added >1")]
    [InlineData("1 Stir.;2 Pour tea.", "1 Warm cups.;2 Stir.;3 Pour tea.", "Added >1, Moved 1>2, Moved 2>3")]
    [InlineData(
        Boil,
        "1 Light the gas ring.;2 Wait for the whistle to sound.;3 Fill the kettle from the tap.",
        "Moved 2>1, Moved 3>2, Moved 1>3!")]
    [InlineData(
        "1 If cold:;1.1 Return.;2 If sour:;2.1 Return.",
        "1 If sour:;1.1 Return.",
        "Removed 1>, Removed 1.1>, Moved 2>1, Moved 2.1>1.1")]
    [InlineData("1 Set cup size to large.", "1 Set cup size to small.;2 Set cup size to large.", "Added >1, Moved 1>2")]
    [InlineData("1 Switch:;when: green;1.1 Stir well.", "1 Switch:;when: black;1.1 Stir well.", "Reworded 1.1>1.1")]
    public void Steps_are_followed_from_one_version_to_the_next(string before, string after, string expected)
    {
        var steps = SpecDiff.Of(Tea($"#a;{before}"), Tea($"#a;{after}")).SelectMany(change => change.Steps);
        var found = steps.Select(step => $"{step.Kind} {step.Before?.Number}>{step.After?.Number}{(step.IsReordered ? "!" : "")}");

        Assert.Equal(expected, string.Join(", ", found));
    }

    [Theory]
    [InlineData($"#a;{Boil}", $"#b;{Boil}", "a>b")]
    [InlineData("#a;1 Stir.", "#a=b;#b;1 Shake.", "a>b")]
    [InlineData("#a brew;1 Stir the pot.", "#b brew;1 Stir the cup.", "a>b")]
    [InlineData("#a;1 Return false.", "#b;1 Return false.", ">b a>")]
    [InlineData($"#a;{Boil}", $"#b;{Boil};#a;{Boil}", ">b")]
    [InlineData($"#a;1 Stir.;---;{Boil}", $"#a;{Boil};---;1 Stir.", "")]
    public void Algorithms_are_followed_by_id_title_or_text(string before, string after, string expected) => Assert.Equal(
        expected,
        string.Join(' ', SpecDiff.Of(Tea(before), Tea(after)).Select(change => $"{change.Before?.AnchorId}>{change.After?.AnchorId}")));

    [Theory]
    [InlineData("If x is null.", "If x is not null.", "If x is {not} null.")]
    [InlineData("If x is not null.", "If x is null.", "If x is[ not] null.")]
    [InlineData("Now stir well.", "stir slowly.", "[Now ]stir [well]{slowly}.")]
    public void Changed_words_are_marked(string before, string after, string expected) => Assert.Equal(
        expected,
        string.Concat(WordDiff.Of(before, after).Select(part => $"{part.Kept}[{part.Removed}]{{{part.Added}}}"))
            .Replace("[]", "").Replace("{}", ""));

    [Fact]
    public void The_changes_always_turn_the_earlier_steps_into_the_later()
    {
        string[] words = ["tea", "milk", "pot", "stir", "not", "return"];
        var text = Gen.Int[0, words.Length - 1].Array[1, 4].Select(picks => string.Join(' ', picks.Select(pick => words[pick])));
        var steps = text.Array[1, 12].Select(texts => texts.Select((one, index) => new Step($"{index + 1}", one)).ToArray());
        Gen.Select(steps, steps).Sample((before, after) =>
        {
            var changes = StepDiff.Of(new Algorithm("a", "", before), new Algorithm("a", "", after));
            var patched = before.Except(changes.Select(change => change.Before)).Concat(changes.Select(change => change.After));

            Assert.Equal(after.Select(Line).Order(), patched.OfType<Step>().Select(Line).Order());
        });

        static string Line(Step step) => $"{step.Number} {step.Text}";
    }

    private static Core.Snapshots.Spec Tea(string outline) =>
        MadeUpSpec.Parse("TEA", "https://tea.example/", outline.Replace(';', '\n'));
}
