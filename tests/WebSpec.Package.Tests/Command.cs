using System.Diagnostics;
using System.Text.RegularExpressions;

namespace WebSpec.Package.Tests;

internal sealed partial record CommandResult(int Status, string Output)
{
    /// <summary>Each warning or error once, as its id and line: <c>SPEC003:12</c>.</summary>
    public string[] Diagnostics =>
    [
        .. Diagnostic().Matches(Output).Select(match => $"{match.Groups["id"]}:{match.Groups["line"]}")
            .Distinct().Order(StringComparer.Ordinal),
    ];

    public CommandResult Succeeded()
    {
        Assert.True(Status == 0, Output);
        return this;
    }

    [GeneratedRegex(@"(\((?<line>\d+)[\d,]*\))? ?: (warning|error) (?<id>[A-Z]+\d+)")]
    private static partial Regex Diagnostic();
}

/// <summary>Runs a program as it would run from a user's shell.</summary>
internal static class Command
{
    public static CommandResult Run(string folder, string program, params string[] arguments)
    {
        using var process = Process.Start(StartInfo(folder, program, arguments))!;
        var output = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(15)))
        {
            process.Kill(entireProcessTree: true);
        }

        return new(process.HasExited ? process.ExitCode : -1, string.Concat(output.Result));
    }

    public static ProcessStartInfo StartInfo(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // 'dotnet test' leaves its own MSBuild's settings in the environment.
        var names = start.Environment.Keys.ToList();
        foreach (var name in names.Where(name => name.TrimStart('_').StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)))
        {
            start.Environment.Remove(name);
        }

        // A process that stayed behind would hold the output pipes and the temporary files open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["WEBSPEC_OFFLINE"] = "1";
        if (Checkout.Mirror is { } mirror)
        {
            start.Environment["WEBSPEC_MIRROR"] = mirror;
        }

        return start;
    }
}
