using ModelContextProtocol.Client;
using ModelContextProtocol.Protocol;

namespace WebSpec.Tool.Tests.Mcp;

/// <summary>The SDK's own client, connected to a <c>webspec mcp</c> process.</summary>
internal sealed class Agent(McpClient client) : IAsyncDisposable
{
    public McpClient Client => client;

    public static async Task<Agent> StartAsync(string folder) => new(await McpClient.CreateAsync(new StdioClientTransport(new()
    {
        Command = "dotnet",
        Arguments = [ToolProcess.Assembly, "mcp"],
        WorkingDirectory = folder,
        ShutdownTimeout = TimeSpan.FromSeconds(1),
    })));

    public Task<string> AskAsync(string tool, params (string Name, object? Value)[] arguments) => CallAsync(tool, arguments, fails: false);

    public Task<string> FailAsync(string tool, params (string Name, object? Value)[] arguments) => CallAsync(tool, arguments, fails: true);

    public ValueTask DisposeAsync() => client.DisposeAsync();

    private async Task<string> CallAsync(string tool, (string Name, object? Value)[] arguments, bool fails)
    {
        var result = await client.CallToolAsync(tool, arguments.ToDictionary());
        var text = Assert.IsType<TextContentBlock>(Assert.Single(result.Content)).Text;
        Assert.True(fails == (result.IsError ?? false), text);
        Assert.InRange(text.Length, 1, 20_000);
        return text;
    }
}
