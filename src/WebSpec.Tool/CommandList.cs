using WebSpec.Tool.CommandLine;

namespace WebSpec.Tool;

/// <summary>Every command, in the order of the help.</summary>
internal static class CommandList
{
    public static IEnumerable<ToolCommand> Create() =>
    [
    ];
}
