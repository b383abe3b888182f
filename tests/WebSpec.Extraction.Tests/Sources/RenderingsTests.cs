using System.Text;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Reading;
using WebSpec.Extraction.Sources;
using static WebSpec.Testing.LoopbackResponse;

namespace WebSpec.Extraction.Tests.Sources;

/// <summary>Real addresses from the directory, with made-up text behind them on a server of the test's own.</summary>
public sealed class RenderingsTests : IDisposable
{
    private const string Draft = "https://w3c.github.io/json-ld-framing/";
    private const string Published = "https://www.w3.org/TR/json-ld11-framing/";
    private const string Source = "<script src=respec-w3c.js></script><section><h2>Tea</h2></section></body>";

    private readonly TemporaryFolder _cache = new();
    private readonly Dictionary<string, LoopbackResponse> _pages = new() { [Published] = Page(Rendered("published")) };
    private readonly LoopbackServer _server;

    public RenderingsTests() => _server = new(request => _pages.GetValueOrDefault("https:/" + request.Path, Empty(404)));

    public void Dispose()
    {
        _server.Dispose();
        _cache.Dispose();
    }

    [Theory]
    [InlineData(503, "", "answered 503")]
    [InlineData(403, "", "answered 403")]
    [InlineData(200, "<title>Just a moment...</title>", "error page")]
    [InlineData(200, "<h2 id=a>A</h2><ol><li>Pou", "cut off")]
    [InlineData(200, "<ol class=toc><li><a href=gone.html>A</a></ol></body>", "gone.html answered 404")]
    public async Task A_failure_that_may_pass_never_leads_to_the_published_edition(int status, string body, string cause)
    {
        _pages[Draft] = new(status, Encoding.UTF8.GetBytes(body));

        Assert.Contains(cause, (await Assert.ThrowsAsync<SpecSourceException>(() => ReadAsync())).Message);
        Assert.DoesNotContain(_server.Requests, request => request.Path.Contains("/TR/", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(404)]
    [InlineData(500)]
    public async Task Nor_does_a_failure_of_the_renderer(int status)
    {
        _pages[Draft] = Page(Source);
        _pages[RenderingOf(Draft, "1970-01-01")] = Empty(status);

        Assert.Matches($"respec source.*answered {status}", (await Assert.ThrowsAsync<SpecSourceException>(() => ReadAsync())).Message);
    }

    [Fact]
    public async Task Without_a_draft_the_published_edition_is_read_and_offline_too() =>
        Assert.Equal(("published", "published"), ((await ReadAsync()).Title, (await ReadAsync(offline: true)).Title));

    [Theory]
    [InlineData(Draft, "Last-Modified: Sun, 01 Mar 2026 23:30:00 GMT", "2026-03-01")]
    [InlineData("https://wicg.github.io/webcrypto-secure-curves/", "X: y", "1970-01-01")]
    [InlineData("https://wicg.github.io/not-in-the-directory/", "X: y", "1970-01-01")]
    public async Task A_draft_is_rendered_with_its_own_date_and_that_rendering_is_read_offline(string draft, string header, string date)
    {
        _pages[draft] = Page(Source, header);
        _pages[RenderingOf(draft, date)] = Page(Rendered("draft") + $"<time class=dt-published datetime={date}></time></body>");

        var online = await ReadAsync(draft);

        Assert.Equal((draft, "draft", date == "1970-01-01" ? "" : date), (online.Url, online.Title, online.Date));
        var offline = await ReadAsync(draft, offline: true);
        Assert.Equal((online.Url, online.Title, online.Date), (offline.Url, offline.Title, offline.Date));
    }

    [Fact]
    public async Task A_private_address_is_never_sent_to_the_renderer()
    {
        _pages["https://specs.example/pay/"] = Page(Source);

        await Assert.ThrowsAsync<SpecSourceException>(() => ReadAsync("https://specs.example/pay/"));
        Assert.Single(_server.Requests);
    }

    [Theory]
    [InlineData("<dt>Latest published version:</dt><dd> <a href=\"https://www.w3.org/TR/json-ld11-framing/\">it</a>", "draft")]
    [InlineData("<dt>Latest published version:</dt><dd> <a href=\"https://www.w3.org/TR/json-ld-framing/\">it</a>", "draft")]
    [InlineData("<dt>Latest published version:</dt><dd> <a href=\"https://www.w3.org/TR/json-ld12-framing/\">it</a>", "published")]
    [InlineData("<script>var respecConfig = { shortName:  'json-ld12-framing' };</script>", "published")]
    public async Task A_draft_that_has_become_the_next_level_is_passed_over(string frontMatter, string expected)
    {
        _pages[Draft] = Page(Rendered("draft") + frontMatter);

        Assert.Equal(expected, (await ReadAsync()).Title);
    }

    [Theory]
    [InlineData("https://www.w3.org/TR/pointerevents3/")]
    [InlineData("https://www.w3.org/TR/json-ld11-api/")]
    public void A_level_whose_successor_has_the_draft_has_none(string url) =>
        Assert.Equal([url], Renderings.DraftFirst(new("OLD", url)).Select(edition => edition.Url));

    private static string Rendered(string title) => $"<title>{title}</title><h2 id=tea>Tea</h2>";

    private static string RenderingOf(string url, string date) =>
        $"https://www.w3.org/publications/spec-generator/?type=respec&url={Uri.EscapeDataString(url)}&md-date={date}";

    private async Task<SpecInfo> ReadAsync(string url = Published, bool offline = false)
    {
        using var downloads = new DownloadSource(new(_cache.Path), SourceLimits.Default with { Attempts = 1 });
        var source = new Rerouted(offline ? new DownloadCache(_cache.Path) : downloads, _server.Url);
        var (spec, _) = await Renderings.ReadAsync(
            Renderings.DraftFirst(new("TEA11", url)),
            source,
            (info, fetched) => Task.FromResult(SpecExtractor.Extract(info, fetched.Pages)),
            null,
            default);
        return spec.Info;
    }

    /// <summary>Sends every request to the test's server. Unlike a mirror, it passes for the sites themselves.</summary>
    private sealed class Rerouted(ISpecSource inner, Uri server) : ISpecSource
    {
        public async Task<SourcePage> ReadAsync(Uri url, bool stayOnSite, CancellationToken cancellation) =>
            await inner.ReadAsync(new(server + url.Host + url.PathAndQuery), stayOnSite: true, cancellation) with { Url = url };
    }
}
