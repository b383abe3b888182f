using WebSpec.Tool.CommandLine;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool;

/// <summary>Every command, in the order of the help.</summary>
internal static class CommandList
{
    public static IEnumerable<ToolCommand> Create() =>
    [
        new Check.CheckCommand(),
        new Lookup.Sections.QueryCommand(),
        new Lookup.Sections.ExistsCommand(),
        new Lookup.Search.SearchCommand(),
        new Lookup.Listings.AnchorsCommand(),
        new Lookup.Listings.ListCommand(),
        new Lookup.Links.RefsCommand(),
        new Lookup.Links.GraphCommand(),
        new Lookup.Idl.IdlCommand(),
        new Coverage.CoverageCommand(),
        new Mapping.MapCommand(),
        new Changes.DiffCommand(),
        new SpecsCommand(),
        new AddCommand(),
        new UpdateCommand(),
        new Lsp.LspCommand(),
        new Mcp.McpCommand(),
    ];
}
