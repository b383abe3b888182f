using System.CommandLine;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Mcp;

namespace WebSpec.Tool.Commands;

internal sealed class McpCommand() : ToolCommand(
    "mcp",
    "Offer look-ups and checks of the current folder to a coding agent, over the Model Context Protocol.",
    "webspec mcp")
{
    public override Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation) =>
        AgentServer.RunAsync(host, cancellation);
}
