using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using WebSpec.Extraction.Sources;
using static WebSpec.Testing.LoopbackResponse;

namespace WebSpec.Extraction.Tests.Sources;

public sealed class HostLimitTests : IDisposable
{
    private readonly TemporaryFolder _cache = new();
    private readonly LoopbackServer _server = new(_ => Page("tea"));
    private readonly ConcurrentQueue<TimeSpan> _waits = [];

    public void Dispose()
    {
        _server.Dispose();
        _cache.Dispose();
    }

    [Fact]
    public async Task A_host_is_given_up_only_after_every_attempt_to_connect_has_timed_out()
    {
        // It never accepts, so the handshake gets no answer.
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        using var source = Source(SourceLimits.Default with { ConnectTimeout = TimeSpan.FromMilliseconds(100) });
        var site = new Uri($"https://{listener.LocalEndpoint}/");

        var failure = await Assert.ThrowsAsync<SpecSourceException>(() => source.ReadAsync(new(site, "a"), true, default));
        Assert.Matches("cannot be reached.*3 attempts", failure.Message);
        Assert.Equal(2, _waits.Count);

        var later = await Assert.ThrowsAsync<SpecSourceException>(() => source.ReadAsync(new(site, "b"), true, default));
        Assert.Equal((failure.Message, 2), (later.Message, _waits.Count));
    }

    [Fact]
    public async Task A_host_that_refuses_once_is_not_given_up()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var serving = Task.CompletedTask;
        using var source = new DownloadSource(new(_cache.Path), SourceLimits.Default with { ConnectTimeout = TimeSpan.FromMinutes(1) })
        {
            Delay = (_, _) =>
            {
                socket.Listen();
                serving = ServeAsync(socket, pages: 2);
                return Task.CompletedTask;
            },
        };

        foreach (var page in (string[])["a", "b"])
        {
            Assert.Equal("tea"u8.ToArray(), (await source.ReadAsync(new($"http://{socket.LocalEndPoint}/{page}"), true, default)).Html);
        }

        await serving;
    }

    [Fact]
    public async Task A_paced_site_gets_a_pause_between_any_two_requests()
    {
        var paced = SiteLimits.CssDrafts with { Addresses = [_server.Url + "a/", _server.Url + "b/"], Pause = TimeSpan.FromHours(1) };
        using var source = Source(SourceLimits.Default with { Sites = [paced] });

        string[] pages = ["a/1", "b/1", "a/2", "c/1", "c/2"];

        await Task.WhenAll(pages.Select(page => source.ReadAsync(new(_server.Url, page), true, default)));

        Assert.Equal([1, 1], _waits.Select(wait => Math.Round(wait.TotalHours)));
    }

    [Fact]
    public async Task The_renderer_may_be_silent_for_longer_than_other_sites()
    {
        _server.Answer = _ =>
        {
            Thread.Sleep(300);
            return Page("tea");
        };
        using var source = Source(SourceLimits.Default with
        {
            SilenceTimeout = TimeSpan.FromMilliseconds(20),
            Sites = [SiteLimits.Renderer with { Addresses = [_server.Url + "render/"] }],
        });

        Assert.NotEmpty((await source.ReadAsync(new(_server.Url, "render/?url=a"), true, default)).Html);
        Assert.Empty(_waits);
    }

    [Fact]
    public void The_real_sites_have_their_limits()
    {
        var limits = SourceLimits.Default;

        Assert.Equal(TimeSpan.FromSeconds(2), limits.SiteOf(new("https://drafts.csswg.org/css-grid-2/")).Pause);
        Assert.True(limits.SiteOf(new(Renderings.Renderer + "?type=respec")).SilenceTimeout > TimeSpan.FromSeconds(60));
        Assert.Equal(limits.ConnectionsPerHost, limits.SiteOf(new("https://www.w3.org/TR/css-grid-2/")).Connections);
    }

    private static async Task ServeAsync(Socket listening, int pages)
    {
        for (var page = 0; page < pages; page++)
        {
            using var client = await listening.AcceptAsync();
            await client.ReceiveAsync(new byte[4096]);
            await client.SendAsync("HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 3\r\n\r\ntea"u8.ToArray());
        }
    }

    private DownloadSource Source(SourceLimits limits) => new(new(_cache.Path), limits)
    {
        Delay = (wait, cancellation) => Task.Run(() => _waits.Enqueue(wait), cancellation),
    };
}
