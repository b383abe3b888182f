using System.IO.Compression;
using System.Text;
using WebSpec.Extraction.Sources;
using static WebSpec.Testing.LoopbackResponse;

namespace WebSpec.Extraction.Tests.Sources;

public sealed class DownloadSourceTests : IDisposable
{
    private const string Modified = "Thu, 01 Jan 2026 00:00:00 GMT";

    private readonly TemporaryFolder _cache = new();
    private readonly LoopbackServer _server = new(_ => Page("tea"));
    private readonly List<TimeSpan> _waits = [];
    private SourceLimits _limits = SourceLimits.Default with { ConnectTimeout = TimeSpan.FromMinutes(1) };

    public void Dispose()
    {
        _server.Dispose();
        _cache.Dispose();
    }

    [Fact]
    public async Task A_compressed_page_is_decompressed()
    {
        _server.Answer = _ => Gzipped("tea");

        Assert.Equal("tea", await ReadAsync());
        Assert.Contains("gzip", _server.Requests.Single().Headers["Accept-Encoding"]);
    }

    [Fact]
    public async Task The_limit_holds_after_decompression()
    {
        _limits = _limits with { PageBytes = 1024 * 1024 };
        _server.Answer = _ => Gzipped(new string('a', 2_000_000));

        await AssertFailsAsync("limit of 1 MB");
    }

    [Fact]
    public async Task A_legacy_charset_in_the_header_is_honoured()
    {
        _server.Answer = _ => new(200, [0x93, 0xE9], "Content-Type: text/html; charset=ISO-8859-1");

        Assert.Equal("\uFEFF“é", await ReadAsync());
    }

    [Fact]
    public async Task A_cached_page_is_revalidated_at_the_address_that_gave_it()
    {
        _server.Answer = request => request.Path == "/" ? Empty(301, "Location: /new/")
            : request.Headers.ContainsKey("If-None-Match") ? Empty(304)
            : Page("tea", "ETag: W/\"1\"", "Last-Modified: " + Modified);

        Assert.Equal(("tea", "tea"), (await ReadAsync(), await ReadAsync()));
        Assert.Equal([null, null, null, "W/\"1\""],
            _server.Requests.Select(request => request.Headers.GetValueOrDefault("If-None-Match")));
        Assert.Equal(Modified, _server.Requests.Last().Headers["If-Modified-Since"]);
    }

    [Theory]
    [InlineData("Cache-Control: no-store")]
    [InlineData("Vary: *")]
    public async Task A_page_that_must_not_be_cached_is_not(string header)
    {
        _server.Answer = _ => Page("tea", header);
        await ReadAsync();

        Assert.Null(new DownloadCache(_cache.Path).Find(_server.Url));
    }

    [Fact]
    public async Task A_damaged_cache_entry_is_downloaded_again()
    {
        _server.Answer = request => request.Headers.ContainsKey("If-None-Match") ? Empty(304) : Page("tea", "ETag: \"1\"");
        await ReadAsync();
        var entry = Directory.GetFiles(_cache["downloads"]).Single();
        File.WriteAllBytes(entry, File.ReadAllBytes(entry)[..^1]);

        Assert.Equal("tea", await ReadAsync());
    }

    [Fact]
    public async Task A_cache_that_cannot_be_written_does_no_harm()
    {
        _cache.Write("downloads", "a file in the folder's place");

        Assert.Equal("tea", await ReadAsync());
    }

    [Fact]
    public async Task Builds_that_share_the_cache_see_only_whole_pages()
    {
        var served = 0;
        _server.Answer = _ => Page(new string((char)('a' + Interlocked.Increment(ref served)), 200_000));
        await ReadAsync();

        await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(async () =>
        {
            await ReadAsync();
            if (new DownloadCache(_cache.Path).Find(_server.Url) is { } page)
            {
                Assert.Equal(200_000, page.Html.Count(letter => letter == page.Html[0]));
            }
        })));

        Assert.NotNull(new DownloadCache(_cache.Path).Find(_server.Url));
        Assert.Single(Directory.GetFiles(_cache["downloads"]));
    }

    [Fact]
    public async Task Retries_wait_as_long_as_the_server_asks()
    {
        _server.Answer = _ => _server.Requests.Count switch
        {
            1 => Empty(429, "Retry-After: 7"),
            2 => Empty(503, "Date: " + Modified, "Retry-After: Thu, 01 Jan 2026 00:00:20 GMT"),
            _ => Page("tea"),
        };

        Assert.Equal("tea", await ReadAsync());
        Assert.Equal([7, 20], _waits.Select(wait => wait.TotalSeconds));
    }

    [Theory]
    [InlineData(500, "X: y", "answered 500", 3)]
    [InlineData(404, "X: y", "answered 404", 1)]
    [InlineData(304, "X: y", "answered 304", 1)]
    [InlineData(429, "Retry-After: 3600", "3600 s", 1)]
    [InlineData(200, "Content-Length: 10", "broken answer", 3)]
    [InlineData(302, "Location: /", "redirects more than 10", 11)]
    [InlineData(302, "Location: about:blank", "not followed", 1)]
    public async Task A_failure_is_named_after_a_bounded_number_of_requests(int status, string header, string cause, int requests)
    {
        _server.Answer = _ => Empty(status, header);

        await AssertFailsAsync(cause);
        Assert.Equal(requests, _server.Requests.Count);
    }

    [Fact]
    public async Task A_silent_server_times_out()
    {
        _limits = _limits with { SilenceTimeout = TimeSpan.FromMilliseconds(50) };
        _server.Answer = _ => null;

        await AssertFailsAsync("timed out (3 attempts)");
    }

    [Fact]
    public async Task Only_the_users_own_address_may_redirect_to_another_site()
    {
        using var other = new LoopbackServer(_ => Page("other"));
        _server.Answer = _ => Empty(302, "Location: " + other.Url);

        Assert.Contains("another site", (await Assert.ThrowsAsync<SpecSourceException>(() => ReadAsync(stayOnSite: true))).Message);
        Assert.Empty(other.Requests);
        Assert.Equal("other", await ReadAsync());
    }

    [Fact]
    public async Task A_host_gets_few_requests_at_once()
    {
        int open = 0, tooMany = 0;
        _server.Answer = _ =>
        {
            Interlocked.Add(ref tooMany, Interlocked.Increment(ref open) > 2 ? 1 : 0);
            Thread.Sleep(20);
            Interlocked.Decrement(ref open);
            return Page("tea");
        };
        using var source = new DownloadSource(new(_cache.Path), _limits with { ConnectionsPerHost = 2 });

        await Task.WhenAll(Enumerable.Range(0, 12).Select(page => source.ReadAsync(new(_server.Url, $"{page}.html"), true, default)));

        Assert.Equal((12, 0), (_server.Requests.Count, tooMany));
    }

    private static LoopbackResponse Gzipped(string text)
    {
        using var body = new MemoryStream();
        using (var gzip = new GZipStream(body, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return new(200, body.ToArray(), "Content-Encoding: gzip");
    }

    private async Task AssertFailsAsync(string cause) =>
        Assert.Contains(cause, (await Assert.ThrowsAsync<SpecSourceException>(() => ReadAsync())).Message);

    private async Task<string> ReadAsync(bool stayOnSite = false)
    {
        using var source = new DownloadSource(new(_cache.Path), _limits)
        {
            Delay = (wait, cancellation) => Task.Run(() => _waits.Add(wait), cancellation),
        };
        var page = await source.ReadAsync(_server.Url, stayOnSite, default);
        page.Keep?.Invoke();
        return Encoding.UTF8.GetString(page.Html);
    }
}
