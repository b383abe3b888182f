using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Sources;

/// <summary>What one run of Git gave.</summary>
/// <param name="Bytes">Its standard output.</param>
/// <param name="Failure">Null where it succeeded. Otherwise the cause, on one line and in English.</param>
internal sealed record GitOutput(byte[] Bytes, string? Failure)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>The entries of an output that <c>-z</c> asked for.</summary>
    public string[] Entries => Text.Split('\0', StringSplitOptions.RemoveEmptyEntries);

    /// <exception cref="ToolException">Git failed.</exception>
    public GitOutput OrThrow(string whatFailed) => Failure is null ? this : throw new ToolException($"{whatFailed}: {Failure}");
}

/// <summary>Reads the user's repository through the <c>git</c> command, which neither fetches, prompts nor takes a lock here.</summary>
internal static class Git
{
    /// <summary>The work tree that holds a file or folder; null where there is none. It starts no process.</summary>
    public static string? RootOf(string fullPath) => Folders.Upwards(fullPath).FirstOrDefault(Folders.IsRepository);

    public static GitOutput Run(string folder, IEnumerable<string> arguments, CancellationToken cancellation, string input = "")
    {
        var start = new ProcessStartInfo("git", ["-c", "core.fsmonitor=false", "--literal-pathspecs", .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["GIT_NO_LAZY_FETCH"] = "1", ["GIT_TERMINAL_PROMPT"] = "0", ["GIT_OPTIONAL_LOCKS"] = "0", ["LC_ALL"] = "C" },
        };

        // A hook inherits these, and Git would then take whichever folder it runs in for the top of the work tree.
        start.Environment.Remove("GIT_DIR");
        start.Environment.Remove("GIT_WORK_TREE");
        try
        {
            using var git = Process.Start(start)!;
            using var stop = cancellation.Register(git.Kill);
            using var output = new MemoryStream();
            var errors = git.StandardError.ReadToEndAsync(CancellationToken.None);
            var writing = input.Length == 0 ? Send(git, input) : Task.Run(() => Send(git, input), CancellationToken.None);
            git.StandardOutput.BaseStream.CopyTo(output);
            Task.WaitAll([errors, writing], CancellationToken.None);
            git.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return new(output.ToArray(), git.ExitCode == 0 ? null : CauseIn(errors.Result) ?? $"Git ended with status {git.ExitCode}.");
        }
        catch (Win32Exception)
        {
            return new([], "The git command cannot be started. Install Git, or put it on the PATH.");
        }
    }

    private static async Task Send(Process git, string input)
    {
        try
        {
            await using var writer = git.StandardInput;
            await writer.WriteAsync(input);
        }
        catch (IOException)
        {
            // Git has ended without reading it, and its status says why.
        }
    }

    private static string? CauseIn(string errors) =>
        errors.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is { Length: > 0 } lines
            ? string.Join(' ', lines.Take(4)).Replace("fatal: ", "", StringComparison.Ordinal)
            : null;
}
