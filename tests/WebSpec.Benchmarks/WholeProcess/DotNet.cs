using System.Diagnostics;

namespace WebSpec.Benchmarks.WholeProcess;

/// <summary>Runs .NET programs as new processes.</summary>
internal static class DotNet
{
    /// <summary>Exit status 1 passes, because it means "findings".</summary>
    public static (double Milliseconds, string Output) Run(params string[] arguments)
    {
        var start = Stopwatch.GetTimestamp();
        using var process =
            Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode is 0 or 1
            ? (Stopwatch.GetElapsedTime(start).TotalMilliseconds, output)
            : throw new InvalidOperationException($"{string.Join(' ', arguments)} failed: {errors.Result}");
    }

    /// <summary>The median time of each command. They take turns, so that a change in the machine's load hits all alike.</summary>
    public static double[] Medians(int rounds, params string[][] commands)
    {
        var times = Enumerable.Range(0, rounds + 1).Select(_ => Array.ConvertAll(commands, command => Run(command).Milliseconds)).ToList();
        return [.. commands.Select((_, index) => times.Skip(1).Select(round => round[index]).Order().ElementAt(rounds / 2))];
    }
}
