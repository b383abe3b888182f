using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.Tests.References;

public sealed class SpecLibraryTests
{
    private const string Cups = "https://www.w3.org/TR/cups-2/";

    private readonly SpecLibrary _bundled = MadeUpSpecs.Bundle();

    private IEnumerable<string> Loaded => _bundled.Entries.Where(entry => entry.IsLoaded).Select(entry => entry.Info.Name);

    [Theory]
    [InlineData("cups", "https://pinned.example/")]
    [InlineData("MUGS", "http://w3c.github.io/cups")]
    public void A_team_file_overrides_by_name_or_address(string name, string url)
    {
        var library = _bundled.With([("a.webspec", Snapshot(name, url))]);

        Assert.All([Cups, url, name, "CUPS"], spec => Assert.Equal(ReferenceStatus.Found, library.Resolve(spec + "#rinse").Status));
        Assert.Equal(ReferenceStatus.MissingAnchor, library.Resolve(Cups + "#fill").Status);
        Assert.Equal([null, null, "a.webspec"], library.Entries.Select(entry => entry.Path));
        Assert.Equal(ReferenceStatus.Found, _bundled.Resolve(Cups + "#fill").Status);
    }

    [Fact]
    public void A_team_file_can_supply_a_missing_spec_or_a_dated_edition()
    {
        const string Edition = "https://tc39.es/ecma999/2023/";
        var library = _bundled.With([("a.webspec", Snapshot("JAM", "https://jam.example/")), ("b.webspec", Snapshot("ES2023", Edition))]);

        Assert.Empty(library.Missing);
        Assert.Equal(ReferenceStatus.Found, library.Resolve(Edition + "#rinse").Status);
        Assert.Equal(ReferenceStatus.Found, library.Resolve("https://tc39.es/ecma999/#sec-things").Status);
    }

    [Theory]
    [InlineData(".webspec/cups.webspec", "")]
    [InlineData("other.webspec", "webspec 9\n  name CUPS\n")]
    [InlineData("other.webspec", "<<<<<<< ours\r\nwebspec 1\r\n  name MUGS\r\n  url " + Cups + "\r\n")]
    public void A_damaged_override_is_reported_and_not_replaced_by_the_bundled_text(string path, string text)
    {
        var library = _bundled.With([(path, text)]);

        var problem = Assert.Single(library.Problems);
        Assert.Equal((path, 1), (problem.Path, problem.Line));
        Assert.Equal(ReferenceStatus.NotInSnapshot, library.Resolve(Cups + "#fill").Status);
        Assert.Equal(ReferenceStatus.Found, library.Resolve("TEA#brew").Status);
    }

    [Fact]
    public void Of_two_files_for_one_spec_the_first_is_used_and_the_other_reported()
    {
        var text = Snapshot("CUPS", Cups);
        var library = _bundled.With([("b.webspec", text), ("a.webspec", text), ("a.webspec", text)]);

        Assert.Equal("a.webspec", library.Find("CUPS")!.Path);
        Assert.Equal("b.webspec", Assert.Single(library.Problems).Path);
    }

    [Fact]
    public void Two_files_may_hold_two_editions_of_one_bundled_spec()
    {
        const string Draft = "https://w3c.github.io/cups/";
        var library = _bundled.With([("a.webspec", SnapshotWriter.Write(MadeUpSpecs.Cups)), ("b.webspec", Snapshot("DRAFT", Draft))]);

        Assert.Empty(library.Problems);
        Assert.Equal(("CUPS", "DRAFT"), (library.Resolve(Cups).SpecName, library.Resolve(Draft).SpecName));
    }

    [Fact]
    public void Looking_elsewhere_loads_only_the_spec_with_the_id()
    {
        Assert.Empty(_bundled.FindElsewhere("nowhere"));
        Assert.Equal("CUPS", Assert.Single(_bundled.FindElsewhere("fill")).Spec.Info.Name);
        Assert.Equal(["CUPS"], Loaded);
    }

    [Fact]
    public void Quoted_steps_are_found_despite_markup_and_remarks()
    {
        string[] texts = ["let _water_ be the result of boiling |kettle|’s own", "Stir. We use a spoon.", "Return `pot`"];

        var (_, algorithm, hits) = Assert.Single(_bundled.FindQuoted(Prints(texts), 3));

        Assert.Equal(("brew", 3), (algorithm.AnchorId, hits));
        Assert.Equal(["TEA"], Loaded);
    }

    [Fact]
    public void A_step_answers_for_one_quote_and_the_best_comes_first()
    {
        var found = _bundled.FindQuoted(Prints(["Stir.", "Stir.", "Stir.", "Return pot.", "...", ""]), 2);

        Assert.Equal([("sec-%thing%", 3), ("brew", 2)], found.Select(quoted => (quoted.Algorithm.AnchorId, quoted.Hits)));
    }

    [Fact]
    public void Team_files_are_searched_in_place_of_what_they_override()
    {
        var library = _bundled.With([("a.webspec", Snapshot("CUPS", Cups))]);

        Assert.Empty(library.FindQuoted(Prints(["Fill the cup."]), 1));
        Assert.Equal("rinse", Assert.Single(library.FindQuoted(Prints(["Rinse the cup."]), 1)).Algorithm.AnchorId);
    }

    private static List<uint>[] Prints(string[] texts) => Array.ConvertAll(texts, Fingerprint.OfQuote);

    private static string Snapshot(string name, string url) =>
        SnapshotWriter.Write(new(new(name, url), [MadeUpSpecs.WithSteps("rinse", "Rinse the cup.")]));
}
