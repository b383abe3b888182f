using System.Diagnostics;

namespace WebSpec.Tool.Tests.Snapshots;

internal static class StartedTool
{
    /// <summary>Runs the tool as a process of its own, with the runner's folder and variables.</summary>
    public static ToolResult Start(this ToolRunner tool, params string[] args) => tool.Launch("dotnet", [ToolProcess.Assembly, .. args]);

    /// <summary>The same, after some commands of the shell.</summary>
    public static ToolResult StartAfter(this ToolRunner tool, string script, params string[] args) =>
        tool.Launch("sh", ["-c", script + "; exec dotnet \"$0\" \"$@\"", ToolProcess.Assembly, .. args]);

    private static ToolResult Launch(this ToolRunner tool, string command, string[] args)
    {
        var start = new ProcessStartInfo(command, args)
        {
            WorkingDirectory = tool.CurrentDirectory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["WEBSPEC_OFFLINE"] = "1", ["WEBSPEC_MIRROR"] = "" },
        };
        tool.Variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output.ReplaceLineEndings("\n"), errors.Result.ReplaceLineEndings("\n"));
    }
}
