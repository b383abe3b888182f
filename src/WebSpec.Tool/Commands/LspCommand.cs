using System.CommandLine;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lsp;

namespace WebSpec.Tool.Commands;

internal sealed class LspCommand : ToolCommand
{
    public LspCommand()
        : base("lsp", "Run the language server on standard input and output. An editor starts this.", "webspec lsp")
    {
        // Some clients always pass it.
        Add(new Option<bool>("--stdio") { Hidden = true });
    }

    public override Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation) =>
        LanguageServer.RunAsync(host, cancellation);
}
