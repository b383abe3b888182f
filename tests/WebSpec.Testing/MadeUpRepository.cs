using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace WebSpec.Testing;

/// <summary>A bare Git repository of a made-up spec. The same commits get the same ids on every machine.</summary>
internal sealed class MadeUpRepository
{
    private readonly List<string> _commits = [];

    public MadeUpRepository(string folder)
    {
        Folder = Directory.CreateDirectory(folder).FullName;
        Run("", "init", "-q", "--bare", "--object-format=sha1", "-b", "main");
    }

    public string Folder { get; }

    /// <summary>The ids of the branch's commits, oldest first.</summary>
    public IReadOnlyList<string> Commits => _commits;

    /// <param name="date">As <c>2025-02-26</c>.</param>
    /// <param name="message">The whole message.</param>
    /// <param name="files">The files that it changes. Null deletes one.</param>
    public MadeUpRepository Commit(string date, string message, params (string Path, string? Text)[] files)
    {
        var time = DateTimeOffset.Parse(date + "T12:00:00Z", CultureInfo.InvariantCulture).ToUnixTimeSeconds();
        string[] lines =
        [
            "commit refs/heads/main", "mark :1", $"committer Editor <editor@example.com> {time} +0000", Data(message),
            .. _commits.TakeLast(1).Select(parent => $"from {parent}"),
            .. files.Select(file => file.Text is null ? $"D {file.Path}" : $"M 100644 inline {file.Path}\n{Data(file.Text)}"),
            "", "get-mark :1", "",
        ];
        _commits.Add(Run(string.Join('\n', lines), "fast-import", "--quiet", "--force").Trim());
        return this;
    }

    /// <summary>Forgets the last commit, so that the next one rewrites the branch.</summary>
    public MadeUpRepository Undo()
    {
        _commits.RemoveAt(_commits.Count - 1);
        return this;
    }

    private static string Data(string text) => $"data {Encoding.UTF8.GetByteCount(text)}\n{text}";

    private string Run(string input, params string[] arguments)
    {
        using var git = Process.Start(new ProcessStartInfo("git", ["--git-dir=" + Folder, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardInputEncoding = new UTF8Encoding(false),
            Environment = { ["GIT_CONFIG_NOSYSTEM"] = "1", ["GIT_CONFIG_GLOBAL"] = Path.Combine(Folder, "no-such-file") },
        })!;
        git.StandardInput.Write(input);
        git.StandardInput.Close();
        var output = git.StandardOutput.ReadToEnd();
        git.WaitForExit();
        return git.ExitCode == 0 ? output : throw new InvalidOperationException($"git {arguments[0]} failed.");
    }
}
