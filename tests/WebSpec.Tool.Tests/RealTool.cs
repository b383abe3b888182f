using System.Diagnostics;
using System.Text;

namespace WebSpec.Tool.Tests;

/// <summary>Runs the built tool, or a program that starts it, as a process of its own. It is offline.</summary>
internal sealed record RealTool(string Folder)
{
    public string Input { get; init; } = "";

    public Dictionary<string, string> Variables { get; init; } = [];

    public ToolResult Run(params string[] args) => Start("dotnet", [ToolProcess.Assembly, .. args]);

    public ToolResult Start(string program, params string[] args)
    {
        var start = new ProcessStartInfo(program, args)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment =
            {
                ["WEBSPEC_OFFLINE"] = "1",
                ["GIT_CONFIG_NOSYSTEM"] = "1",
                ["GIT_CONFIG_GLOBAL"] = Path.Combine(Folder, "no-such-file"),
            },
        };
        Variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(Input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not end.");
        }

        return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
    }
}
