using System.Net;
using System.Net.Sockets;
using WebSpec.Core.References;
using WebSpec.Extraction.Sources;
using WebSpec.SnapshotBuilder;
using static WebSpec.Testing.LoopbackResponse;

namespace WebSpec.Extraction.Tests.Catalog;

public sealed class BundleBuilderTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly LoopbackServer _server = new(request => request.Path == "/a/" ? Page(SampleSpec.Html) : Empty(404));

    public BundleBuilderTests() => _folder.Write("Extractor.cs", "version 1");

    private string Shortfall => File.ReadAllText(_folder["out/shortfall.txt"]);

    private SpecLibrary Bundle => SpecBundle.Open(part => File.OpenRead(_folder["out/lean/" + part]));

    public void Dispose()
    {
        _server.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task One_failing_spec_does_not_stop_the_rest()
    {
        await BuildAsync();

        Assert.Equal(ReferenceStatus.Found, Bundle.Resolve("A#wash").Status);
        Assert.Equal(ReferenceStatus.NotInSnapshot, Bundle.Resolve("B#wash").Status);
        Assert.Matches("^This build lacks 1 of 2 specs.*: B. .*answered 404.*WEBSPEC_MIRROR[^\n]*$", Shortfall);
    }

    [Fact]
    public async Task Only_a_changed_page_or_extractor_extracts_again()
    {
        Assert.Equal((1, 0), (await BuildAsync(), await BuildAsync()));

        _folder.Write("Extractor.cs", "version 2");
        Assert.Equal(1, await BuildAsync());

        _server.Answer = request => request.Path == "/a/" ? Page(SampleSpec.Html.Replace("7000", "8000")) : Empty(404);
        Assert.Equal(1, await BuildAsync());
    }

    [Fact]
    public async Task A_page_is_asked_for_once()
    {
        await BuildAsync();

        Assert.Equal(["/a/", "/b/"], _server.Requests.Select(request => request.Path).Order());
    }

    [Theory]
    [InlineData(2, 0, "^$")]
    [InlineData(2, 1, @"^A has \d+ anchors at http\S+/a/, and had \d+\. .*anchors.tsv\.$")]
    public async Task A_spec_that_lost_most_of_its_anchors_is_named(int times, int more, string losses)
    {
        await BuildAsync();
        var count = Bundle.Find("A")!.Spec.Table.Count;
        Assert.EndsWith($"\nA\t{count}\n", File.ReadAllText(_folder["out/anchors.tsv"]));

        await BuildAsync(knownCounts: $"# Counts\nA\t{(count * times) + more}\nB\t100\n");

        Assert.Matches(losses, File.ReadAllText(_folder["out/losses.txt"]));
    }

    [Fact]
    public async Task Of_concurrent_builds_one_extracts() =>
        Assert.Equal(1, (await Task.WhenAll(BuildAsync(), BuildAsync(), BuildAsync())).Sum());

    [Fact]
    public async Task An_error_page_never_replaces_a_good_download()
    {
        await BuildAsync();
        _server.Answer = _ => Page("<html><title>Down for maintenance</title><p>Sorry.</html>");

        await BuildAsync();

        Assert.Equal(ReferenceStatus.Found, Bundle.Resolve("A#wash").Status);
        Assert.Contains("earlier download: A.", Shortfall);
    }

    [Fact]
    public async Task Offline_or_with_a_mirror_nothing_is_requested()
    {
        await BuildAsync();
        _server.Requests.Clear();

        await BuildAsync(offline: "1");
        Assert.Equal(["A"], Bundle.Entries.Select(entry => entry.Info.Name));

        _folder.Write("mirror/127.0.0.1/b/index.html", SampleSpec.Html);
        await BuildAsync(mirror: _folder["mirror"]);
        Assert.Equal(["B"], Bundle.Entries.Select(entry => entry.Info.Name));
        Assert.Empty(Directory.GetFiles(_folder["out/lean"], "A.*"));
        Assert.Empty(_server.Requests);
    }

    [Fact]
    public async Task Without_a_network_the_build_says_what_it_lacks()
    {
        // Bound and not listening: the port is this test's own, and refuses connections.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));

        await BuildAsync(site: new($"http://{closed.LocalEndPoint}/"));

        Assert.Empty(Bundle.Entries);
        Assert.Matches("lacks 2 of 2 specs.*: A, B. .*cannot be reached", Shortfall);
    }

    private async Task<int> BuildAsync(string? mirror = null, string? offline = null, Uri? site = null, string knownCounts = "")
    {
        site ??= _server.Url;
        using var sources = new SourceChoice(mirror, offline, _folder["cache"]);
        using var results = new ResultCache(_folder["cache"], [_folder["Extractor.cs"]]);
        var builder = new BundleBuilder(sources, results);
        var outcomes = await builder.BuildAsync([new(new("A", site + "a/"), null), new(new("B", site + "b/"), null)]);
        BundleFolder.Write(_folder["out"], outcomes);
        AnchorCounts.Write(_folder["out"], outcomes, _folder.Write($"{Guid.NewGuid()}.tsv", knownCounts));
        return builder.Extracted;
    }
}
