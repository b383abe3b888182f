using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace WebSpec.Tool.Lsp.Transport;

/// <summary>What a message says of itself, read even where the rest of it is wrong.</summary>
/// <param name="Id">Not specified on a notification.</param>
/// <param name="Method">Null on a reply.</param>
internal sealed record Envelope(RequestId Id, string? Method)
{
    public bool HasParameters { get; init; }

    public (JsonRpcErrorCode Code, string Message)? Fault { get; init; }

    public static Envelope Of(Frame frame)
    {
        if (frame.Fault is { } fault)
        {
            return Bad(RequestId.Null, JsonRpcErrorCode.ParseError, fault);
        }

        try
        {
            using var json = JsonDocument.Parse(frame.Content);
            return Of(json.RootElement);
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return Bad(RequestId.Null, JsonRpcErrorCode.ParseError, $"The message is not JSON: {failure.Message}");
        }
    }

    private static Envelope Of(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object)
        {
            return Bad(RequestId.Null, JsonRpcErrorCode.InvalidRequest, "A message must be one JSON object.");
        }

        var id = Member("id") switch
        {
            { ValueKind: JsonValueKind.Undefined } => RequestId.NotSpecified,
            { ValueKind: JsonValueKind.String } text => new RequestId(text.GetString()),
            { ValueKind: JsonValueKind.Number } number when number.TryGetInt64(out var value) => new RequestId(value),
            _ => RequestId.Null,
        };
        var (method, parameters) = (Member("method"), Member("params").ValueKind);
        if (method.ValueKind == JsonValueKind.Undefined && (root.TryGetProperty("result", out _) || root.TryGetProperty("error", out _)))
        {
            return new(id, null);
        }

        var hasParameters = parameters is not (JsonValueKind.Undefined or JsonValueKind.Null);
        return id.IsNull ? Bad(id, JsonRpcErrorCode.InvalidRequest, "An id must be a whole number or a string.")
            : method.ValueKind != JsonValueKind.String || method.ValueEquals("")
                ? Bad(id.IsEmpty ? RequestId.Null : id, JsonRpcErrorCode.InvalidRequest, "The message names no method.")
            : hasParameters && parameters != JsonValueKind.Object ? Bad(id, JsonRpcErrorCode.InvalidParams, "params must be an object.")
            : new(id, method.GetString()) { HasParameters = hasParameters };

        JsonElement Member(string name) => root.TryGetProperty(name, out var member) ? member : default;
    }

    private static Envelope Bad(RequestId id, JsonRpcErrorCode code, string message) => new(id, null) { Fault = (code, message) };
}
