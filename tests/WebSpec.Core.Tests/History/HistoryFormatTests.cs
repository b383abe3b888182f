using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Tests.History;

public sealed class HistoryFormatTests
{
    private static readonly MadeUpHistory Tea = new MadeUpHistory("TEA", "https://tea.example/")
        .Commit("2025-01-01", "Add tea", """
            #brew
            1. @fill Fill |pot| with `"water"`.¶See {a\b}.
            2. Sing.
            3. Switch on |leaf|:
            when: green
            3.1 Wait.
            when: black
            3.1 @stew Stew.
            #soak
            1. Soak.
            """)
        .Commit("2025-02-01", "Normative: Hush", """
            #brew
            1. Switch on |leaf|:
            when: green
            1.1 Wait.
            when: black
            1.1 @stew Stew long.
            2. @fill Fill |pot|.
            """, "soak")
        .Snapshot()
        .Commit("2025-03-01", "Editorial: Serve", "#brew\n1. @fill Fill |pot|.\n2. Serve.");

    private static readonly (string Snapshot, string History) Files = Tea.ToFiles();

    [Fact]
    public void Every_version_is_read_as_it_was_written()
    {
        var (spec, history) = Open(Files.History);
        var today = spec.FindAnchor("brew")!.Algorithms[0];

        var brew = history!.Of(today)!;

        Assert.Equal(
            Enumerable.Range(0, 3).Select(commit => Shown(Tea.SpecAt(commit).FindAnchor("brew")!.Algorithms[0])),
            brew.Versions.Select(version => Shown(version.Text)));
        Assert.Equal(
            Tea.Commits.Select(commit => (commit.Id, commit.Url, commit.Kind)),
            history.Commits.Select(one => (one.Id, one.Url, one.Kind)));
        Assert.Equal([3, -1, 0, 1, 2], brew.Versions[0].Lineages.Select(lineage => lineage.Step));
        Assert.Equal("Normative: Hush", brew.Versions[0].Lineages[1].RemovedBy?.Subject);
        Assert.Same(today, brew.Versions[brew.Current].Text);
        Assert.Same(today.Steps[1].Text, brew.Versions[0].Text.Steps[3].Text);
        Assert.Same(brew, history.Of(today));
        Assert.Same(history.RemoverOf("soak"), Assert.Single(history.OfRemoved("soak")).DeletedBy);

        static string Shown(Algorithm list) => string.Join('\n', list.Steps.Select(step =>
            $"{step.Number} {step.Branch} {Core.Snapshots.Format.StepMarkup.Encode(step)}"));
    }

    [Fact]
    public void A_file_of_version_1_stays_readable()
    {
        var path = Path.Combine(Checkout.Root, "tests", "WebSpec.Core.Tests", "History", "version1.history");
        File.WriteAllText(path, Files.History);

        var (spec, history) = Open(File.ReadAllText(path));

        Assert.Equal(
            [@"Fill pot with ""water"". See a\b.", "Switch on leaf:", "Fill pot."],
            history!.Of(spec.FindAnchor("brew")!.Algorithms[0])!.Versions.Select(version => version.Text.Steps[0].Text));
    }

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData(" \n\n")]
    public void Line_endings_and_a_byte_order_mark_do_not_matter(string ending) =>
        Assert.NotNull(Open("\uFEFF" + Files.History.Replace("\n", ending), "\uFEFF" + Files.Snapshot.Replace("\n", ending)).History);

    [Fact]
    public void An_address_added_to_the_snapshot_leaves_it_fitting() =>
        Assert.NotNull(Open(Files.History, Files.Snapshot.Replace("  url ", "  other-url https://tea.example/next/\n  url ")).History);

    [Theory]
    [InlineData("history 1", "history 2", "needs a newer WebSpec")]
    [InlineData("history 1", "webspec 1", "This is not a history")]
    [InlineData("Sing.", "Sang.", "checksum is wrong")]
    [InlineData("\nend ", "\nen", "cut off")]
    [InlineData("\nat ", "\n<<<<<<< HEAD\nat ", "merge-conflict marker")]
    [InlineData("  snapshot ", "  snapshot 0", "another version of the snapshot")]
    public void A_damaged_file_is_not_used_and_says_why(string part, string replacement, string cause)
    {
        var library = With(Files.History.Replace(part, replacement), Files.Snapshot);

        var problem = Assert.Single(library.Problems);
        Assert.Equal("a/TEA.history", problem.Path);
        Assert.Contains(cause, problem.Message);
        Assert.Contains("webspec update TEA --history", problem.Message);
        Assert.Null(library.HistoryOf(library.Find("TEA")!.Spec));
    }

    [Fact]
    public void A_snapshot_with_another_step_does_not_fit() =>
        Assert.Contains("another version", Assert.Single(With(Files.History, Files.Snapshot.Replace("Wait.", "Rest.")).Problems).Message);

    [Fact]
    public void A_file_that_is_cut_anywhere_is_refused() => Assert.All(
        Enumerable.Range(0, Files.History.Length - 1), length => Assert.Single(With(Files.History[..length], Files.Snapshot).Problems));

    private static SpecLibrary With(string history, string snapshot) =>
        SpecLibrary.Of().With([TeamSnapshot.Read("a/TEA.webspec", snapshot)], [new("b/TEA.history", ""), new("a/TEA.history", history)]);

    private static (Spec Spec, ISpecHistory? History) Open(string history, string? snapshot = null)
    {
        var library = With(history, snapshot ?? Files.Snapshot);
        Assert.Empty(library.Problems);
        return (library.Find("TEA")!.Spec, library.HistoryOf(library.Find("TEA")!.Spec));
    }
}
