using System.Diagnostics;

namespace WebSpec.Tool.Tests;

/// <summary>Runs Git in a folder, with none of the machine's settings.</summary>
internal sealed class GitRepository(string folder)
{
    /// <summary>Commits all files, and makes the repository first if need be.</summary>
    public void Commit(string date = "2020-01-01")
    {
        Run("init", "-q", "-b", "main");
        Run("add", "-A");
        Start(date + "T12:00:00Z", ["commit", "-q", "--allow-empty", "-m", date]);
    }

    public string Run(params string[] args) => Start("2020-01-01T12:00:00Z", args);

    private string Start(string time, string[] args)
    {
        using var git = Process.Start(new ProcessStartInfo("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", .. args])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment =
            {
                ["GIT_AUTHOR_DATE"] = time,
                ["GIT_COMMITTER_DATE"] = time,
                ["GIT_CONFIG_NOSYSTEM"] = "1",
                ["GIT_CONFIG_GLOBAL"] = Path.Combine(folder, "no-such-file"),
            },
        })!;
        var output = git.StandardOutput.ReadToEnd();
        git.WaitForExit();
        Assert.Equal(0, git.ExitCode);
        return output;
    }
}
