using ModelContextProtocol.Server;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Mcp;

/// <summary>Serves <see cref="AgentTools"/> on standard input and output, until the input ends and all is answered.</summary>
internal static class AgentServer
{
    private const string Instructions =
        "Looks up the WHATWG, TC39 and W3C specs in an offline snapshot, and checks the spec URLs and numbered step comments in this "
        + "project against it. Use query before you write or change code that implements a spec, and check afterwards. "
        + "Nothing is written, and nothing outside the project's folder is read.";

    public static async Task<ExitStatus> RunAsync(ToolHost host, CancellationToken cancellation)
    {
        var tools = new AgentTools(new ProjectFolder(host));
        var options = new McpServerOptions
        {
            ServerInfo = new() { Name = "webspec", Version = ToolVersion.Number },
            ServerInstructions = Instructions,
            ToolCollection =
            [
                new ReadOnlyTool("query", tools.Query),
                new ReadOnlyTool("log", tools.Log),
                new ReadOnlyTool("search", tools.Search),
                new ReadOnlyTool("exists", tools.Exists),
                new ReadOnlyTool("refs", tools.Refs),
                new ReadOnlyTool("trace", tools.Trace),
                new ReadOnlyTool("scaffold", tools.Scaffold),
                new ReadOnlyTool("check", tools.Check),
                new ReadOnlyTool("review", tools.Review),
                new ReadOnlyTool("explain", tools.Explain),
                new ReadOnlyTool("coverage", tools.Coverage),
                new ReadOnlyTool("map", tools.Map),
            ],
        };

        await using var transport = new HalfClosingTransport(host.InputStream, host.OutputStream);
        await using var server = McpServer.Create(transport, options);
        await server.RunAsync(cancellation);
        return ExitStatus.Success;
    }
}
