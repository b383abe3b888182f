using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace WebSpec.Extraction.History.Git;

/// <summary>One run of the <c>git</c> command that only reads a repository.</summary>
internal sealed class GitProcess : IDisposable
{
    // A user's settings must not change what is read. The larger cache keeps the long chains of a large file's versions at hand.
    private static readonly string[] Settings =
        ["log.follow=false", "log.showSignature=false", "log.showRoot=true", "diff.relative=false", "core.deltaBaseCacheLimit=256m"];

    private readonly Process _process;
    private readonly Task<string> _errors;
    private readonly SpecRepository _repository;

    public GitProcess(SpecRepository repository, IEnumerable<string> arguments)
    {
        var inner = Path.Combine(repository.GitDirectory, ".git");
        string[] options =
        [
            "--git-dir=" + Path.GetFullPath(Path.Exists(inner) ? inner : repository.GitDirectory),
            .. Settings.SelectMany(setting => new[] { "-c", setting }),
        ];
        var start = new ProcessStartInfo("git", options.Concat(arguments))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["GIT_NO_LAZY_FETCH"] = "1", ["GIT_TERMINAL_PROMPT"] = "0", ["GIT_LITERAL_PATHSPECS"] = "0" },
        };
        try
        {
            _process = Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new UnusableHistoryException("Reading a spec's history needs the git command, which was not found.");
        }

        (_repository, _errors) = (repository, _process.StandardError.ReadToEndAsync());
    }

    public StreamWriter Input => _process.StandardInput;

    public Stream Output => _process.StandardOutput.BaseStream;

    /// <summary>Gives all that the command prints.</summary>
    public static string Run(SpecRepository repository, params IEnumerable<string> arguments)
    {
        using var git = new GitProcess(repository, arguments);
        git.Input.Close();
        var output = git._process.StandardOutput.ReadToEnd();
        git._process.WaitForExit();
        return git._process.ExitCode == 0 ? output : throw git.Failure();
    }

    /// <summary>For a command that has ended too soon.</summary>
    public UnusableHistoryException Failure() =>
        new($"Git cannot read {_repository.Url}: {_errors.Result.Trim().Split('\n')[0].TrimEnd('.')}.");

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
