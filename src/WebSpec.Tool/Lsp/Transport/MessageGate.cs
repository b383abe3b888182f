using System.Buffers;
using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace WebSpec.Tool.Lsp.Transport;

/// <summary>
/// Lets through to StreamJsonRpc only what is well formed and due at this point of the session, and refuses the rest itself.
/// The library would end the connection at the first bad message.
/// </summary>
internal sealed class MessageGate(Stream input, Stream output, IJsonRpcMessageFormatter formatter) : MessageHandlerBase(formatter)
{
    private const JsonRpcErrorCode ServerNotInitialized = (JsonRpcErrorCode)(-32002);
    private static readonly TimeSpan PatienceAtExit = TimeSpan.FromSeconds(30);

    private readonly FrameReader _frames = new(input);
    private readonly ConcurrentDictionary<RequestId, bool> _asked = new();
    private readonly ConcurrentDictionary<RequestId, TaskCompletionSource<bool>> _unanswered = new();
    private Task<bool> _initialized = Task.FromResult(false);

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public bool WasShutDown { get; private set; }

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        while (await _frames.ReadAsync(cancellationToken) is { } frame && Envelope.Of(frame) is { Method: not "exit" } envelope)
        {
            if (envelope is { Fault: null, Method: null } && !_asked.TryRemove(envelope.Id, out _))
            {
                continue;
            }

            var fault = envelope.Fault ?? await FaultOfTimingAsync(envelope);
            if (fault is null && Deserialize(frame, envelope) is { } message)
            {
                Admit(envelope);
                return message;
            }

            if (!envelope.Id.IsEmpty)
            {
                var (code, text) = fault ?? (JsonRpcErrorCode.InvalidRequest, "The message is not JSON-RPC 2.0.");
                var refusal = new JsonRpcError { RequestId = envelope.Id, Error = new() { Code = code, Message = text } };
                await WriteAsync(refusal, cancellationToken);
            }
        }

        // A client may send its last requests and close its end at once.
        var answers = Task.WhenAll(_unanswered.Values.Select(answer => answer.Task));
        await Task.WhenAny(answers, Task.Delay(PatienceAtExit, cancellationToken));
        return null;
    }

    protected override async ValueTask WriteCoreAsync(JsonRpcMessage content, CancellationToken cancellationToken)
    {
        var body = new ArrayBufferWriter<byte>();
        Formatter.Serialize(body, content);
        if (content is JsonRpcRequest { IsResponseExpected: true } request)
        {
            _asked[request.RequestId] = true;
        }

        byte[] bytes = [.. Encoding.ASCII.GetBytes($"Content-Length: {body.WrittenCount}\r\n\r\n"), .. body.WrittenSpan];
        await output.WriteAsync(bytes, CancellationToken.None);
        var answered = (content as JsonRpcResult)?.RequestId ?? (content as JsonRpcError)?.RequestId;
        if (answered is { } id && _unanswered.TryRemove(id, out var answer))
        {
            answer.SetResult(content is JsonRpcResult);
        }
    }

    protected override async ValueTask FlushAsync(CancellationToken cancellationToken) => await output.FlushAsync(cancellationToken);

    private async Task<(JsonRpcErrorCode, string)?> FaultOfTimingAsync(Envelope envelope) => (envelope.Method, await _initialized) switch
    {
        (null, _) or ("initialize", false) => null,
        ("initialize", true) => (JsonRpcErrorCode.InvalidRequest, "The server is initialized already."),
        (_, false) => (ServerNotInitialized, "Send initialize first."),
        _ => WasShutDown ? (JsonRpcErrorCode.InvalidRequest, "The server has been shut down.") : null,
    };

    private JsonRpcMessage? Deserialize(Frame frame, Envelope envelope)
    {
        if (envelope is { Method: not null, HasParameters: false })
        {
            return new JsonRpcRequest { RequestId = envelope.Id, Method = envelope.Method };
        }

        try
        {
            return Formatter.Deserialize(new ReadOnlySequence<byte>(frame.Content));
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            return null;
        }
    }

    private void Admit(Envelope envelope)
    {
        if (envelope is { Method: { } method, Id.IsEmpty: false })
        {
            var answer = _unanswered.GetOrAdd(envelope.Id, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
            _initialized = method == "initialize" ? answer.Task : _initialized;
            WasShutDown |= method == "shutdown";
        }
    }
}
