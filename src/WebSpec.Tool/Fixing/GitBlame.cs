using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Tool.Fixing;

/// <summary>When each line of a file was last committed. Git is asked once, and only if a date is wanted.</summary>
internal sealed class GitBlame(string fullPath, string text, CancellationToken cancellation)
{
    /// <summary>A repository's own settings must not run programs, fetch, or pass its first commit off as evidence.</summary>
    private static readonly string[] Command =
        ["-c", "core.fsmonitor=false", "-c", "blame.showRoot=false", "blame", "--line-porcelain", "--no-textconv", "-w", "-M", "-C"];

    /// <summary>As yyyy-MM-dd. Empty for a line that is not committed, or comes from a root or shallow commit.</summary>
    private List<string> Dates => field ??= DatesIn(Ask([]) ?? Ask(["--no-ignore-revs-file"]) ?? "");

    private List<int> LineEnds => field ??= [.. Enumerable.Range(0, text.Length).Where(at => text[at] == '\n')];

    public bool IsNewerThan(TextRange range, Spec spec) => spec.Info.Date.Length > 0
        && Dates.Take(LineOf(range.Start)..(LineOf(range.End) + 1)).Any(date => string.CompareOrdinal(date, spec.Info.Date) > 0);

    private static List<string> DatesIn(string porcelain)
    {
        var (dates, date, isFirst, isEvidence) = (new List<string>(), "", true, false);
        foreach (var line in porcelain.Split('\n'))
        {
            isEvidence = isFirst ? line.Split(' ')[0].Any(digit => digit != '0') : isEvidence && line != "boundary";
            date = line.Split(' ') is ["committer-time", var time] && long.TryParse(time, CultureInfo.InvariantCulture, out var seconds)
                ? DateTimeOffset.FromUnixTimeSeconds(Math.Clamp(seconds, 0, uint.MaxValue))
                    .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
                : date;
            isFirst = line.StartsWith('\t');
            dates.AddRange(isFirst ? [isEvidence ? date : ""] : []);
        }

        return dates;
    }

    private int LineOf(int offset) => LineEnds.BinarySearch(offset) is var found && found >= 0 ? found : ~found;

    /// <summary>Null where there is no Git, no repository, or no such file in it.</summary>
    private string? Ask(string[] flags)
    {
        var file = new FileInfo(fullPath).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? fullPath;
        var start = new ProcessStartInfo("git", [.. Command, .. flags, "--", Path.GetFileName(file)])
        {
            WorkingDirectory = Path.GetDirectoryName(file),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["GIT_NO_LAZY_FETCH"] = "1", ["GIT_TERMINAL_PROMPT"] = "0", ["GIT_OPTIONAL_LOCKS"] = "0" },
        };
        if (!Sources.Folders.Upwards(file).Any(folder => Path.Exists(Path.Combine(folder, ".git"))))
        {
            return null;
        }

        try
        {
            using var git = Process.Start(start)!;
            using var stop = cancellation.Register(git.Kill);
            git.StandardInput.Close();
            git.BeginErrorReadLine();
            var output = git.StandardOutput.ReadToEnd();
            git.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return git.ExitCode == 0 ? output : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
