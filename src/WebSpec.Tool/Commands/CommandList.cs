namespace WebSpec.Tool.Commands;

/// <summary>Every command, in the order of the help.</summary>
internal static class CommandList
{
    public static IEnumerable<ToolCommand> Create() =>
    [
        new InitCommand(),
        new CheckCommand(),
        new ReviewCommand(),
        new ExplainCommand(),
        new QueryCommand(),
        new ExistsCommand(),
        new SearchCommand(),
        new AnchorsCommand(),
        new ListCommand(),
        new RefsCommand(),
        new GraphCommand(),
        new TraceCommand(),
        new ScaffoldCommand(),
        new IdlCommand(),
        new CoverageCommand(),
        new MapCommand(),
        new LogCommand(),
        new DiffCommand(),
        new SpecsCommand(),
        new AddCommand(),
        new UpdateCommand(),
        new GlossaryCommand(),
        new LspCommand(),
        new McpCommand(),
    ];
}
