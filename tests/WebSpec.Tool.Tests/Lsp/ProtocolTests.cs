using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace WebSpec.Tool.Tests.Lsp;

public sealed class ProtocolTests
{
    [Fact]
    public void Every_feature_is_announced()
    {
        using var editor = new Editor();

        string[] features = ["hover", "codeAction", "inlayHint", "codeLens", "completion", "documentSymbol", "documentLink", "references"];
        Assert.All(features, feature => Assert.NotNull(editor.Capabilities[$"{feature}Provider"]));
        Assert.Equal(2, (int?)editor.Capabilities["textDocumentSync"]!["change"]);
    }

    [Fact]
    public void Requests_out_of_turn_are_refused_and_the_session_ends_cleanly()
    {
        using var client = Editor.Start();

        Assert.Equal(-32002, CodeOf(client.ReplyTo(client.Begin("textDocument/hover"))));
        Assert.Equal(-32602, CodeOf(client.ReplyTo(client.Begin("initialize", new { rootUri = 7 }))));
        Assert.NotNull(client.Request("initialize", new { capabilities = new { }, rootUri = (string?)null }));
        Assert.Equal(-32600, CodeOf(client.ReplyTo(client.Begin("initialize", new { }))));
        Assert.Null(client.Request("shutdown"));
        Assert.Equal(-32600, CodeOf(client.ReplyTo(client.Begin("textDocument/hover"))));
        client.Notify("exit");
        Assert.Equal((0, ""), client.Ended());
    }

    [Fact]
    public void When_the_editor_goes_away_the_server_answers_what_it_has_and_ends()
    {
        using var editor = new Editor();
        var buffer = editor.Open(KettleRepository.Drifted);
        var id = editor.Client.Begin("textDocument/codeLens", new { textDocument = buffer.Id });

        editor.Client.CloseInput();

        Assert.Single(editor.Client.ReplyTo(id)["result"]!.AsArray());
        Assert.Equal((1, ""), editor.Client.Ended());
    }

    [Fact]
    public void A_bad_message_gets_an_error_and_the_server_goes_on()
    {
        using var editor = new Editor();
        var buffer = editor.Open(KettleRepository.Drifted);
        (byte[] Bytes, string Id, int Code)[] cases =
        [
            (LspClient.Frame("{\"jsonrpc\":"), "null", -32700),
            (LspClient.Frame(""), "null", -32700),
            (LspClient.Frame(new string('[', 100_000)), "null", -32700),
            ([.. "Content-Length: 2\r\n\r\n"u8, 0xFF, 0xFE], "null", -32700),
            ([.. "Content-Length: 3\r\n\r\n{\"too\":\"long\"}"u8], "null", -32700),
            ([.. "Content-Length: many\r\n\r\n{}"u8], "null", -32700),
            ([.. "Content-Length: 2000000000\r\n\r\n"u8], "null", -32700),
            ([.. "Content-Type: text/plain\r\n\r\n"u8], "null", -32700),
            (LspClient.Frame("[]"), "null", -32600),
            (LspClient.Frame("""{"id":{},"method":"shutdown"}"""), "null", -32600),
            (LspClient.Frame("""{"id":"a","method":7}"""), "\"a\"", -32600),
            (LspClient.Frame("""{"id":"a","jsonrpc":2,"method":"shutdown","params":{}}"""), "\"a\"", -32600),
            (Request("textDocument/dance", new { }), "\"a\"", -32601),
            (Request("textDocument/hover", null), "\"a\"", -32602),
            (Request("textDocument/hover", new[] { 1 }), "\"a\"", -32602),
            (Request("textDocument/hover", new { textDocument = buffer.Id }), "\"a\"", -32602),
            (Request("textDocument/hover", new { textDocument = new { uri = 7 }, position = buffer.StartOf("#") }), "\"a\"", -32602),
            (Request("textDocument/hover", new { textDocument = buffer.Id, position = new { line = -1, character = 0 } }), "\"a\"", -32602),
        ];
        foreach (var (index, (bytes, id, code)) in cases.Index())
        {
            editor.Client.Write(bytes);

            var reply = editor.Client.Take(message => message["error"] is not null).AsObject();
            Assert.Equal((index, true, id, code), (index, reply.ContainsKey("id"), reply["id"]?.ToJsonString() ?? "null", CodeOf(reply)));
            Assert.NotNull(buffer.Hover("#boil"));
        }

        static byte[] Request(string method, object? parameters) =>
            LspClient.Frame(JsonSerializer.Serialize(new { jsonrpc = "2.0", id = "a", method, @params = parameters }));
    }

    [Fact]
    public void A_bad_notification_is_logged_and_stray_replies_are_passed_over()
    {
        using var editor = new Editor();
        var buffer = editor.Open(KettleRepository.Drifted);
        var backwards = new { range = new { start = buffer.EndOf("class"), end = buffer.StartOf("class") }, text = "" };

        editor.Client.Write(LspClient.Frame("""{"jsonrpc":"2.0","id":99,"result":null}"""));
        editor.Client.Notify("$/unknown");
        editor.Client.Notify("$/cancelRequest", new { id = 1234 });
        editor.Client.Notify("textDocument/didChange", new { textDocument = buffer.Id, contentChanges = new[] { backwards } });

        Assert.Contains("cannot end before it starts", (string?)editor.Client.Await("window/logMessage")!["message"]);
        Assert.NotNull(buffer.Hover("#boil"));
        Assert.Null(buffer.Ask("hover", new { line = 999, character = int.MaxValue }));
    }

    [Fact]
    public void A_message_may_come_byte_by_byte_and_hold_text_that_is_not_unicode()
    {
        using var editor = new Editor();
        var uri = Editor.UriOf(editor.Repository.Folder["Kettle.cs"]);
        var parameters = new { textDocument = new { uri, text = "/* HALF é */ // https://kettle.example/#boyl\n" } };
        var json = JsonSerializer.Serialize(new { jsonrpc = "2.0", method = "textDocument/didOpen", @params = parameters })
            .Replace("HALF", "\\ud83d").Replace("\\u00E9", "é");

        foreach (var single in Encoding.Latin1.GetBytes($"content-length:{json.Length}\r\nContent-Type: x\r\n\r\n{json}"))
        {
            editor.Client.Write([single]);
        }

        var found = Assert.Single(editor.Client.Await("textDocument/publishDiagnostics")!["diagnostics"]!.AsArray())!;
        Assert.Equal(("SPEC001", "/* ? ? */ // ".Length), ((string?)found["code"], (int)found["range"]!["start"]!["character"]!));
    }

    [Fact]
    public void A_cancelled_request_is_answered_as_cancelled()
    {
        using var editor = new Editor();
        var buffer = editor.Open(string.Concat(Enumerable.Repeat(KettleRepository.Drifted, 5_000)));
        var parameters = new { textDocument = buffer.Id, range = buffer.Whole, context = new { only = new[] { "source.fixAll" } } };
        var request = new { jsonrpc = "2.0", id = 77, method = "textDocument/codeAction", @params = parameters };

        // In one write, and for seconds of work, so that the answer cannot come first.
        editor.Client.Write(
        [
            .. LspClient.Frame(JsonSerializer.Serialize(request)),
            .. LspClient.Frame("""{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":77}}"""),
        ]);

        Assert.Equal(-32800, CodeOf(editor.Client.ReplyTo(77)));
        Assert.NotNull(buffer.Hover("#boil"));
    }

    private static int? CodeOf(JsonNode reply) => (int?)reply["error"]?["code"];
}
