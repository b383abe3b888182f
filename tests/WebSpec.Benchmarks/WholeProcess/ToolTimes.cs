using WebSpec.Benchmarks.Inputs;

namespace WebSpec.Benchmarks.WholeProcess;

/// <summary>The tool's commands, from the start of the process to its end.</summary>
internal static class ToolTimes
{
    public static void Run(Corpus corpus)
    {
        string[][] commands =
        [
            ["check", corpus.Folder],
            ["exists", "HTML#navigate"],
            ["query", "HTML#navigate"],
            ["refs", "HTML#navigate"],
            ["idl", "Window.open"],
            ["search", "host parser"],
        ];
        var times = DotNet.Medians(rounds: 11, [.. commands.Select(command => (string[])[BuildPaths.Tool, .. command])]);
        foreach (var (command, time) in commands.Zip(times))
        {
            Console.WriteLine($"{time,6:F0} ms  webspec {string.Join(' ', command)}");
        }
    }
}
