using System.Diagnostics;

namespace WebSpec.Testing;

/// <summary>A Git repository of a test's own, which a <see cref="LoopbackServer"/> can serve as plain files.</summary>
internal sealed class ServedRepository(string folder)
{
    /// <summary>Runs Git with none of the machine's settings.</summary>
    public static string Git(string folder, string[] arguments, string date = "2020-01-01")
    {
        var start = new ProcessStartInfo("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        start.Environment["GIT_AUTHOR_DATE"] = start.Environment["GIT_COMMITTER_DATE"] = date + "T12:00:00Z";
        start.Environment["GIT_CONFIG_NOSYSTEM"] = "1";
        start.Environment["GIT_CONFIG_GLOBAL"] = Path.Combine(folder, "no-such-file");
        using var git = Process.Start(start)!;
        var output = git.StandardOutput.ReadToEnd();
        git.WaitForExit();
        return git.ExitCode == 0 ? output.Trim() : throw new IOException($"git {arguments[0]} failed.");
    }

    /// <summary>Commits one file to the current branch, which is at first <c>trunk</c>, and gives the commit's id.</summary>
    public string Commit(string file, string text, string subject = "Edit", string date = "2020-01-01")
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, file))!);
        File.WriteAllText(Path.Combine(folder, file), text);
        if (!Directory.Exists(Path.Combine(folder, ".git")))
        {
            Run("init", "-q", "-b", "trunk");
        }

        Run("add", file);
        Git(folder, ["commit", "-q", "-m", subject], date);
        Run("update-server-info");
        return Run("rev-parse", "HEAD");
    }

    public string Run(params string[] arguments) => Git(folder, arguments);

    /// <summary>Null for a request that is not below <paramref name="root"/>.</summary>
    public LoopbackResponse? Answer(LoopbackRequest request, string root) => !request.Path.StartsWith(root, StringComparison.Ordinal) ? null
        : Path.Combine(folder, ".git", request.Path[root.Length..].Split('?')[0]) is var file && File.Exists(file)
            ? new(200, File.ReadAllBytes(file))
        : LoopbackResponse.Empty(404);
}
