using WebSpec.Core.References;
using WebSpec.Extraction.Catalog;
using WebSpec.Extraction.Sources;
using WebSpec.SnapshotBuilder;

namespace WebSpec.Extraction.Tests.Catalog;

public sealed class HistoryBuilderTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly ServedRepository _origin;
    private readonly LoopbackServer _server;

    public HistoryBuilderTests()
    {
        _origin = new(_folder["origin"]);
        _origin.Commit("index.html", SampleSpec.Html.Replace("7000", "6000"), "Publish");
        _origin.Commit("index.html", SampleSpec.Html, "Load more");
        _server = new(request => _origin.Answer(request, "/wash.git/") ?? LoopbackResponse.Empty(404));
    }

    private string Shortfall => File.ReadAllText(_folder["out/shortfall.txt"]);

    /// <summary>The subjects of the bundled history's commits.</summary>
    private string? Bundled => SpecBundle.Open(OpenPart).Find("WASH")!.History is { } history
        ? string.Join(", ", history.Commits.Select(commit => commit.Subject))
        : null;

    public void Dispose()
    {
        _server.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task Packing_clones_and_fetches_and_a_plain_build_reads_only_what_that_left()
    {
        await BuildAsync(packing: false);
        Assert.Equal((null, "", 0), (Bundled, Shortfall, _server.Requests.Count));

        await BuildAsync(packing: true);
        _origin.Commit("index.html", SampleSpec.Html.Replace("7000", "8000"), "Load yet more");
        _server.Requests.Clear();
        await BuildAsync(packing: false);
        Assert.Equal(("Publish, Load more", 0), (Bundled, _server.Requests.Count));

        await BuildAsync(packing: true);
        Assert.Equal(("Publish, Load more, Load yet more", ""), (Bundled, Shortfall));
    }

    [Fact]
    public async Task A_failed_fetch_keeps_the_earlier_history_and_is_a_shortfall_that_stops_a_release()
    {
        await BuildAsync(packing: true);
        _server.Answer = _ => LoopbackResponse.Empty(503);

        await BuildAsync(packing: true);

        Assert.Equal("Publish, Load more", Bundled);
        Assert.Matches("^The history of these specs is missing or not up to date: WASH. .*503", Shortfall);
    }

    [Fact]
    public async Task Without_git_the_spec_is_bundled_with_no_history()
    {
        await BuildAsync(packing: true, git: _folder["no-git"]);

        Assert.Equal((null, ""), (Bundled, Shortfall));
    }

    [Fact]
    public async Task A_repository_that_lacks_the_source_gives_no_history_and_says_why()
    {
        var outcome = await BuildAsync(packing: true, path: "other.bs");

        Assert.Equal((null, ""), (Bundled, Shortfall));
        Assert.Matches("No commit of .* has other.bs", outcome.HistoryFailure);
    }

    private FileStream? OpenPart(string part) => _folder["out/lean/" + part] is var path && File.Exists(path) ? File.OpenRead(path) : null;

    private async Task<Outcome> BuildAsync(bool packing, string git = "git", string path = "index.html")
    {
        var (cache, page) = (_folder["cache"], _folder.Write("page.html", SampleSpec.Html));
        CatalogEntry[] catalog = [new(new("WASH", "https://wash.example/"), page) { History = new(_server.Url + "wash.git", [path]) }];
        using var sources = new SourceChoice(null, "1", cache);
        using var results = new ResultCache(cache, []);
        var repositories = new RepositorySource(null, null, cache)
        {
            MayDownload = packing,
            Git = git,
            Delay = (_, _) => Task.CompletedTask,
        };
        var pages = await new BundleBuilder(sources, results).BuildAsync(catalog);
        var outcomes = await new HistoryBuilder(repositories, cache, [], []).AddAsync(catalog, pages);
        BundleFolder.Write(_folder["out"], outcomes);
        return outcomes[0];
    }
}
