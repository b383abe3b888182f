using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.History;
using WebSpec.Extraction.History.Git;
using static WebSpec.Extraction.Tests.History.SourceHistory;

namespace WebSpec.Extraction.Tests.History;

public sealed class HistoryReaderTests : IDisposable
{
    private static readonly Spec Snapshot = Tea("#sec-brew\n1. Boil the water twice.");

    private readonly SourceHistory _source = new();

    public void Dispose() => _source.Dispose();

    [Theory]
    [InlineData("https://github.com/tc39/x", "Normative: Boil", "Normative")]
    [InlineData("https://github.com/tc39/x", "Markup: Boil", "Editorial")]
    [InlineData("https://github.com/tc39/x", "Layering: Boil", "Unmarked")]
    [InlineData("https://github.com/tc39/x", "Merge pull request #7 from a/b\n\nEditorial: Boil", "Editorial")]
    [InlineData("https://github.com/tc39/x", "Revert \"Editorial: Boil\"", "Editorial")]
    [InlineData("https://github.com/tc39/x", "Revert \"Normative: Boil\"", "Normative")]
    [InlineData("https://github.com/whatwg/x", "Boil", "Normative")]
    [InlineData("https://github.com/whatwg/x", "Meta: boil", "Editorial")]
    [InlineData("git@github.com:whatwg/x.git", "Review Draft Publication: June 2025", "Editorial")]
    [InlineData("https://github.com/w3c/x", "Boil, which is not editorial: see the tests", "Unmarked")]
    [InlineData("https://github.com/w3c/x", "[editorial] Boil", "Editorial")]
    public void A_commit_has_the_kind_that_its_editors_mean(string repository, string message, string kind) =>
        Assert.Equal(kind, new CommitLabels(repository, Snapshot.Info).Of(new SourceCommit("0", "", message, []), 0).Kind.ToString());

    [Fact]
    public void A_commit_has_its_links_and_the_file_no_credentials()
    {
        _source.Url = "https://someone:secret@forge.example/tea.git";
        _source.Commit(
            "Boil\tit (#12)\n\nTests: https://tests.example/1, and web-platform-tests/wpt#34.\nSee https://other.example/.",
            Clause("sec-brew", "Boil the water twice."));

        var commit = _source.For(Snapshot).SnapshotCommit;

        Assert.Equal(("Boil it (#12)", "2025-01-01"), (commit.Subject, commit.Date));
        Assert.Equal($"https://forge.example/tea/commit/{_source.Repository.Commits[0]}", commit.Url);
        Assert.Equal("https://forge.example/tea/pull/12", commit.PullRequestUrl);
        Assert.Equal(["https://tests.example/1", "https://github.com/web-platform-tests/wpt/pull/34"], commit.TestUrls);
        Assert.DoesNotContain("secret", _source.TextFor(Snapshot));
    }

    [Fact]
    public void A_repository_with_no_web_address_gives_no_links()
    {
        _source.Url = "../tea";
        var commit = _source.Commit("Boil (#12)", Clause("sec-brew", "Boil the water twice.")).For(Snapshot).SnapshotCommit;

        Assert.Equal(("", ""), (commit.Url, commit.PullRequestUrl));
    }

    [Fact]
    public void Working_on_from_the_cache_gives_what_reading_all_gives()
    {
        var stew = Clause("sec-stew", "Leave the leaves in the pot.");
        _source.Commit("One", ("a.html", Clause("sec-brew", "Boil the water.") + stew), ("b.html", Clause("sec-pour", "Tip it.")))
            .Commit("Two", ("a.html", Clause("sec-brew", "Boil the water twice.")));
        _source.TextFor(Snapshot);
        _source.Commit("Three", ("a.html", Clause("sec-brew", "Boil the water thrice.") + stew), ("b.html", null));
        var later = Tea("#sec-brew\n1. Boil the water thrice.\n#sec-stew\n1. Leave the leaves in the pot.");

        var text = _source.TextFor(later);

        Assert.Equal(_source.TextFor(later, _source.Cache + "-empty"), text);
        Assert.Contains("removed-id 2 sec-pour", text);
    }

    [Fact]
    public void The_commits_in_the_cache_are_not_read_again()
    {
        _source.Commit("One", Clause("sec-brew", "Boil the water.")).Commit("Two", Clause("sec-brew", "Boil the water twice."));
        var text = _source.TextFor(Snapshot);
        var entry = Assert.Single(Directory.GetFiles(_source.Cache, "*.", SearchOption.AllDirectories));
        File.SetLastWriteTimeUtc(entry, DateTime.UnixEpoch);

        Assert.Equal(text, _source.TextFor(Snapshot));
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(entry));

        File.WriteAllText(entry, "damaged");
        Assert.Equal(text, _source.TextFor(Snapshot));
    }

    [Fact]
    public void A_rewritten_branch_is_read_anew()
    {
        _source.Commit("One", Clause("sec-brew", "Boil the water.")).Commit("Two", Clause("sec-brew", "Boil the water twice."));
        _source.TextFor(Snapshot);
        _source.Repository.Undo();

        var history = _source.Commit("Two, amended", Clause("sec-brew", "Boil the water twice.")).For(Snapshot);

        Assert.Equal(["One", "Two, amended"], history.Commits.Select(commit => commit.Subject));
    }

    [Fact]
    public void Without_paths_the_source_is_found_under_all_its_names_and_not_its_rendering()
    {
        const string Source = "<h2 id=tea>Tea</h2>\n<p>To <dfn id=sec-brew>brew</dfn>:\n<ol>\n<li><p>Boil the water.\n</ol>\n";
        var today = Source.Replace("water", "water twice");
        _source.Paths = [];
        _source.Commit("One", ("old.bs", Source), ("README", "Tea."))
            .Commit("Move", ("old.bs", null), ("docs/[new].bs", Source))
            .Commit("Two", ("docs/[new].bs", today), ("index.html", today + "<a class=self-link></a>"));

        Assert.Equal([@"docs/\[new].bs", "old.bs"], HistoryFormat.ReadHeader(_source.TextFor(Snapshot)).Paths);
        Assert.Equal(["One", "Two"], _source.For(Snapshot).Commits.Select(commit => commit.Subject));
    }

    [Theory]
    [InlineData("spec.html", "No version of spec.html in https://forge.example/tea.git has an algorithm of TEA.")]
    [InlineData("other.bs", "No commit of https://forge.example/tea.git has other.bs.")]
    [InlineData(null, "No file of https://forge.example/tea.git has the steps of TEA.")]
    public void The_history_of_another_spec_is_refused(string? path, string message)
    {
        _source.Paths = path is null ? [] : [path];
        _source.Commit("One", Clause("sec-grind", "Grind the beans."));

        Assert.Equal(message, Assert.Throws<UnusableHistoryException>(() => _source.TextFor(Snapshot)).Message);
    }

    [Fact]
    public void A_repository_with_no_commit_is_refused() =>
        Assert.StartsWith("Git cannot read", Assert.Throws<UnusableHistoryException>(() => _source.TextFor(Snapshot)).Message);
}
