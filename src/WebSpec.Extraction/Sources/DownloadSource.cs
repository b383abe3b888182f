using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Http.Headers;
using System.Text;
using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Sources;

/// <summary>Downloads pages. A cached page is always revalidated, so its age never has to be judged.</summary>
internal sealed class DownloadSource(DownloadCache cache, SourceLimits limits) : ISpecSource, IDisposable
{
    private readonly ConcurrentDictionary<string, Host> _hosts = new();

    private readonly HttpClient _client = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        AutomaticDecompression = DecompressionMethods.All,
        ConnectTimeout = limits.ConnectTimeout,
        MaxConnectionsPerServer = limits.ConnectionsPerHost,
        UseCookies = false,
        Proxy = new ProxyExceptForLoopback(HttpClient.DefaultProxy),
    })
    {
        Timeout = Timeout.InfiniteTimeSpan,
        DefaultRequestHeaders = { { "User-Agent", "WebSpec" }, { "Accept", "text/html, application/xhtml+xml, */*;q=0.1" } },
    };

    /// <summary>Waits between requests.</summary>
    public Func<TimeSpan, CancellationToken, Task> Delay { get; init; } = Task.Delay;

    public async Task<SourcePage> ReadAsync(Uri url, bool stayOnSite, CancellationToken cancellation)
    {
        var cached = cache.Find(url);
        var current = url;
        for (var redirects = 0; redirects <= limits.Redirects; redirects++)
        {
            // Validators mean something only to the address that gave them.
            var answer = await AskWithRetriesAsync(current, cached?.Url == current ? cached : null, cancellation);
            if (answer.Page is { } page)
            {
                return new(current, page.Html)
                {
                    LastModified = page.LastModified,
                    Keep = !answer.MayStore ? () => cache.Remove(url) : page == cached ? null : () => cache.Store(url, page),
                };
            }

            current = Redirected(current, answer.Location!, stayOnSite);
        }

        throw new SpecSourceException($"{url} redirects more than {limits.Redirects} times.");
    }

    public void Dispose() => _client.Dispose();

    private static Uri Redirected(Uri from, Uri location, bool stayOnSite)
    {
        if (!Uri.TryCreate(from, location, out var to) || (to.Scheme != Uri.UriSchemeHttps && to.Scheme != from.Scheme))
        {
            throw new SpecSourceException($"{from} redirects to {location}, which is not followed: it is not https.");
        }

        return (stayOnSite && SiteOf(to) != SiteOf(from)) || (to.IsLoopback && !from.IsLoopback)
            ? throw new SpecSourceException($"{from} redirects to another site, {SiteOf(to)}, which is not followed.")
            : new Uri(to.GetLeftPart(UriPartial.Query));
    }

    private static string SiteOf(Uri url) => $"{url.Scheme}://{url.Authority}";

    private static string Header(HttpHeaders headers, string name) =>
        headers.NonValidated.TryGetValues(name, out var value) ? value.ToString() : "";

    /// <summary>The charset in the header outranks the page's own, and only a byte order mark can carry it further.</summary>
    private static byte[] WithCharset(byte[] html, string? charset)
    {
        var hasMark = html is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];
        return !hasMark && charset is not null && PageDecoder.Named(charset.Trim('"')) is { } encoding
            ? [.. Encoding.UTF8.Preamble, .. Encoding.Convert(encoding, Encoding.UTF8, html)]
            : html;
    }

    private async Task<Answer> AskWithRetriesAsync(Uri url, CachedPage? cached, CancellationToken cancellation)
    {
        var site = limits.SiteOf(url);
        var host = _hosts.GetOrAdd(site.Addresses[0], _ => new Host(new SemaphoreSlim(site.Connections)));

        // The turn is kept while waiting, so a server that asks for a pause gets no other request in its place.
        await host.Turns.WaitAsync(cancellation);
        try
        {
            var started = Stopwatch.GetTimestamp();
            for (var attempt = 1; ; attempt++)
            {
                if (host.Failure is { } failure)
                {
                    throw new SpecSourceException(failure);
                }

                if (host.LastAnswer is > 0 and var last && site.Pause - Stopwatch.GetElapsedTime(last) is { Ticks: > 0 } pause)
                {
                    await Delay(pause, cancellation);
                }

                var answer = await AskAsync(url, cached, host, site.SilenceTimeout ?? limits.SilenceTimeout, cancellation);
                if (answer.PassingFailure is not { } cause)
                {
                    return answer;
                }

                if (answer.RetryAfter > limits.LongestRetryAfter)
                {
                    throw new SpecSourceException($"{url} {cause}, and asks for a wait of {answer.RetryAfter?.TotalSeconds:F0} s.");
                }

                if (attempt >= limits.Attempts)
                {
                    // To try each other page of a host that answers nobody would make a build without a network take minutes.
                    var isDown = answer.IsUnreachable && host.LastAnswer < started;
                    var message = $"{(isDown ? SiteOf(url) : url)} {cause} ({attempt} attempts).";
                    host.Failure ??= isDown ? message : null;
                    throw new SpecSourceException(message);
                }

                await Delay(answer.RetryAfter ?? SourceLimits.PauseAfter(attempt), cancellation);
            }
        }
        finally
        {
            host.Turns.Release();
        }
    }

    private async Task<Answer> AskAsync(Uri url, CachedPage? cached, Host host, TimeSpan longestSilence, CancellationToken cancellation)
    {
        using var whole = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var silence = CancellationTokenSource.CreateLinkedTokenSource(whole.Token);
        whole.CancelAfter(limits.PageTimeout);
        silence.CancelAfter(longestSilence);
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        foreach (var (name, validator) in new[] { ("If-None-Match", cached?.ETag), ("If-Modified-Since", cached?.LastModified) })
        {
            if (!string.IsNullOrEmpty(validator))
            {
                request.Headers.TryAddWithoutValidation(name, validator);
            }
        }

        try
        {
            using var response = await _client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, silence.Token);
            try
            {
                return await ReadAnswerAsync(url, response, cached, silence);
            }
            finally
            {
                host.LastAnswer = Stopwatch.GetTimestamp();
            }
        }
        catch (Exception failure) when (failure is OperationCanceledException { InnerException: TimeoutException } or HttpRequestException
        {
            HttpRequestError: HttpRequestError.NameResolutionError or HttpRequestError.ConnectionError
                or HttpRequestError.SecureConnectionError or HttpRequestError.ProxyTunnelError,
        })
        {
            return new() { PassingFailure = $"cannot be reached: {failure.GetBaseException().Message.TrimEnd('.')}", IsUnreachable = true };
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new() { PassingFailure = "timed out" };
        }
        catch (Exception failure)
            when (failure is HttpRequestException or IOException or InvalidDataException or InvalidOperationException)
        {
            return new() { PassingFailure = $"sent a broken answer: {failure.GetBaseException().Message.TrimEnd('.')}" };
        }
    }

    private async Task<Answer> ReadAnswerAsync(Uri url, HttpResponseMessage response, CachedPage? cached, CancellationTokenSource silence)
    {
        var headers = response.Headers;
        var (tag, modified) = (Header(headers, "ETag"), Header(response.Content.Headers, "Last-Modified"));
        var mayStore = headers.CacheControl?.NoStore != true && !headers.Vary.Contains("*");
        var cause = $"answered {(int)response.StatusCode} {response.ReasonPhrase}".TrimEnd();
        switch ((int)response.StatusCode)
        {
            case 200 or 203:
                await using (var body = await response.Content.ReadAsStreamAsync(silence.Token))
                {
                    var html = await limits.ReadPageAsync(
                        body, url.AbsoluteUri, () => silence.CancelAfter(limits.SilenceTimeout), silence.Token);
                    html = WithCharset(html, response.Content.Headers.ContentType?.CharSet);
                    return new() { Page = new(url, tag, modified, html), MayStore = mayStore };
                }

            case 304 when cached is not null:
                var refreshed = cached with
                {
                    ETag = tag is "" ? cached.ETag : tag,
                    LastModified = modified is "" ? cached.LastModified : modified,
                };
                return new() { Page = refreshed, MayStore = mayStore };
            case 301 or 302 or 303 or 307 or 308 when headers.Location is { } location:
                return new() { Location = location };
            case 403 or 429 when Header(headers, "X-RateLimit-Remaining") == "0":
                var until = long.TryParse(Header(headers, "X-RateLimit-Reset"), out var seconds) && seconds is > 0 and < uint.MaxValue
                    ? DateTimeOffset.FromUnixTimeSeconds(seconds).ToString("' after 'HH:mm' UTC'", CultureInfo.InvariantCulture)
                    : " later";
                throw new SpecSourceException($"{url} {cause}: its rate limit is used up. Try again{until}.");
            case 408 or 429 or 500 or 502 or 503 or 504:
                // A date is counted from the server's own clock, which may differ from ours.
                var wait = headers.RetryAfter?.Delta ?? (headers.RetryAfter?.Date - (headers.Date ?? DateTimeOffset.UtcNow));
                return new() { PassingFailure = cause, RetryAfter = wait < TimeSpan.Zero ? TimeSpan.Zero : wait };
            default:
                throw new SpecSourceException($"{url} {cause}.") { IsAbsent = (int)response.StatusCode is 404 or 410 };
        }
    }

    /// <summary>A proxy cannot reach a server on this machine, such as one that previews a private spec.</summary>
    private sealed class ProxyExceptForLoopback(IWebProxy proxy) : IWebProxy
    {
        public ICredentials? Credentials { get => proxy.Credentials; set => proxy.Credentials = value; }

        public Uri? GetProxy(Uri destination) => proxy.GetProxy(destination);

        public bool IsBypassed(Uri host) => host.IsLoopback || proxy.IsBypassed(host);
    }

    private sealed record Host(SemaphoreSlim Turns)
    {
        /// <summary>Set once the host is given up.</summary>
        public string? Failure { get; set; }

        /// <summary>A <see cref="Stopwatch"/> timestamp; 0 before the first answer.</summary>
        public long LastAnswer { get; set; }
    }

    /// <summary>A page, a redirect, or a failure that may pass.</summary>
    private sealed record Answer
    {
        public CachedPage? Page { get; init; }

        public bool MayStore { get; init; }

        public Uri? Location { get; init; }

        public string? PassingFailure { get; init; }

        public bool IsUnreachable { get; init; }

        public TimeSpan? RetryAfter { get; init; }
    }
}
