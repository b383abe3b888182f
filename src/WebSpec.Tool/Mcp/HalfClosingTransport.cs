using System.IO.Pipelines;
using System.Threading.Channels;
using ModelContextProtocol.Protocol;
using ModelContextProtocol.Server;

namespace WebSpec.Tool.Mcp;

/// <summary>
/// Still sends answers after the input has ended. The SDK's transport drops them from then on, so one reads, and another, whose input
/// stays open, writes.
/// </summary>
internal sealed class HalfClosingTransport : ITransport
{
    private readonly Pipe _idleInput = new();
    private readonly StreamServerTransport _reading;
    private readonly StreamServerTransport _writing;

    public HalfClosingTransport(Stream input, Stream output)
    {
        _reading = new(input, Stream.Null, "webspec");

        // The SDK closes the stream that it is given, and the tool still flushes its own.
        _writing = new(_idleInput.Reader.AsStream(), PipeWriter.Create(output, new(leaveOpen: true)).AsStream(), "webspec");
    }

    public string? SessionId => null;

    public ChannelReader<JsonRpcMessage> MessageReader => _reading.MessageReader;

    public Task SendMessageAsync(JsonRpcMessage message, CancellationToken cancellationToken = default) =>
        _writing.SendMessageAsync(message, cancellationToken);

    public async ValueTask DisposeAsync()
    {
        await _idleInput.Writer.CompleteAsync();
        await _reading.DisposeAsync();
        await _writing.DisposeAsync();
    }
}
