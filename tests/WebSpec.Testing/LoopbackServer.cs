using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace WebSpec.Testing;

internal sealed record LoopbackRequest(string Path, IReadOnlyDictionary<string, string> Headers);

/// <param name="Status">The status code.</param>
/// <param name="Body">Sent as it is.</param>
/// <param name="Headers">Whole lines. A Content-Length among them replaces the true one.</param>
internal sealed record LoopbackResponse(int Status, byte[] Body, params string[] Headers)
{
    public static LoopbackResponse Page(string html, params string[] headers) => new(200, Encoding.UTF8.GetBytes(html), headers);

    public static LoopbackResponse Empty(int status, params string[] headers) => new(status, [], headers);
}

/// <summary>An HTTP server on this machine that sends exactly what a test tells it to, wrong answers too.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stop = new();

    public LoopbackServer(Func<LoopbackRequest, LoopbackResponse?> answer)
    {
        Answer = answer;
        _listener.Start();
        Url = new($"http://127.0.0.1:{((IPEndPoint)_listener.LocalEndpoint).Port}/");
        var stop = _stop.Token;
        _ = Task.Run(async () =>
        {
            while (true)
            {
                var client = await _listener.AcceptTcpClientAsync(stop);
                _ = Task.Run(() => ServeAsync(client, stop));
            }
        });
    }

    public Uri Url { get; }

    /// <summary>Null leaves the request unanswered.</summary>
    public Func<LoopbackRequest, LoopbackResponse?> Answer { get; set; }

    public ConcurrentQueue<LoopbackRequest> Requests { get; } = new();

    public void Dispose()
    {
        _stop.Cancel();
        _listener.Dispose();
        _stop.Dispose();
    }

    private async Task ServeAsync(TcpClient client, CancellationToken stop)
    {
        using var connection = client;
        using var reader = new StreamReader(client.GetStream(), Encoding.Latin1);
        var path = (await reader.ReadLineAsync(stop))!.Split(' ')[1];
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        while ((await reader.ReadLineAsync(stop))?.Split(": ", 2) is [var name, var value])
        {
            headers[name] = value;
        }

        var request = new LoopbackRequest(path, headers);
        Requests.Enqueue(request);
        if (Answer(request) is not { } response)
        {
            await Task.Delay(Timeout.Infinite, stop);
            return;
        }

        var hasLength = response.Headers.Any(header => header.StartsWith("Content-Length", StringComparison.Ordinal));
        string[] length = hasLength ? [] : [$"Content-Length: {response.Body.Length}"];
        string[] head = [$"HTTP/1.1 {response.Status} Status", "Connection: close", .. length, .. response.Headers, "", ""];
        await reader.BaseStream.WriteAsync(Encoding.Latin1.GetBytes(string.Join("\r\n", head)), stop);
        await reader.BaseStream.WriteAsync(response.Body, stop);
    }
}
