using System.Text.Json;

namespace WebSpec.Tool.Tests.Mcp;

public sealed class ClosedInputTests : IDisposable
{
    private const string Client = """{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"test","version":"1"}}""";

    private const string Requests = $$$$"""
        {"jsonrpc":"2.0","id":1,"method":"initialize","params":{{{{Client}}}} }
        {"jsonrpc":"2.0","method":"notifications/initialized"}
        {"jsonrpc":"2.0","id":2,"method":"tools/call","params":{"name":"check","arguments":{}}}
        {"jsonrpc":"2.0","id":3,"method":"tools/call","params":{"name":"query","arguments":{"ref":"KETTLE#boil"}}}
        """;

    private readonly KettleRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("\n")]
    [InlineData("")]
    public void Every_request_is_answered_although_the_input_ends_at_once(string end)
    {
        _repository.Write("Kettle.cs", KettleRepository.Drifted);

        var result = new RealTool(_repository.Folder.Path) { Input = Requests + end }.Run("mcp");
        var answers = result.Lines.ToDictionary(line => JsonSerializer.Deserialize<JsonElement>(line).GetProperty("id").GetInt32());

        Assert.Equal(0, result.Status);
        Assert.Equal([1, 2, 3], answers.Keys.Order());
        Assert.Contains("SPEC003", answers[2]);
        Assert.Contains("from the tap", answers[3]);
    }
}
