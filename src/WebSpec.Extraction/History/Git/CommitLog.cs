namespace WebSpec.Extraction.History.Git;

/// <summary>A commit that changed a spec's source.</summary>
/// <param name="Id">The full id.</param>
/// <param name="Date">The day on which it was committed.</param>
/// <param name="Message">Its whole message.</param>
/// <param name="Files">The source files that it changed.</param>
internal sealed record SourceCommit(string Id, string Date, string Message, IReadOnlyList<SourceBlob> Files);

/// <summary>One version of a file.</summary>
/// <param name="Path">From the repository's root.</param>
/// <param name="Id">Null where the file was deleted.</param>
internal sealed record SourceBlob(string Path, string? Id);

/// <summary>Lists a repository's commits and files.</summary>
internal static class CommitLog
{
    public static string HeadOf(SpecRepository repository) =>
        GitProcess.Run(repository, "rev-parse", "--verify", "--end-of-options", repository.Revision + "^{commit}").Trim();

    /// <summary>The first-parent commits that changed a source file, oldest first.</summary>
    public static List<SourceCommit> Of(SpecRepository repository, string head)
    {
        var fields = GitProcess.Run(
            repository,
            [
                "log", "--first-parent", "-m", "--reverse", "--raw", "--no-abbrev", "--no-renames", "--no-color", "--encoding=UTF-8", "-z",
                "--format=%H %cd %B", "--date=short", head, "--", .. repository.Paths.Select(path => ":(top,glob)" + path),
            ]).Split('\0');
        List<SourceCommit> commits = [];
        List<SourceBlob> files = [];
        for (var index = 0; index < fields.Length; index++)
        {
            var field = fields[index].TrimStart('\n');
            if (field is [':', ..] && field.Split(' ') is [_, var mode, _, var blob, _])
            {
                files.Add(new(fields[++index], IsFile(mode) ? blob : null));
            }
            else if (field.Split(' ', 3) is [var id, var date, var message])
            {
                commits.Add(new(id, date, message, files = []));
            }
        }

        return commits;
    }

    /// <summary>The files of a commit, the largest first.</summary>
    public static IEnumerable<SourceBlob> FilesOf(SpecRepository repository, string commit) =>
        from entry in GitProcess.Run(repository, "ls-tree", "-r", "-l", "-z", "--full-tree", commit).TrimEnd('\0').Split('\0')
        let halves = entry.Split('\t', 2)
        let fields = halves[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)
        where halves.Length == 2 && IsFile(fields[0])
        orderby long.TryParse(fields[3], out var size) ? size : 0 descending
        select new SourceBlob(halves[1], fields[2]);

    /// <summary>The names that a file has had.</summary>
    public static IEnumerable<string> NamesOf(SpecRepository repository, string head, string path) => GitProcess
        .Run(repository, "log", "--first-parent", "-m", "--follow", "--name-only", "--format=", "-z", head, "--", ":(top,literal)" + path)
        .Split(['\0', '\n'], StringSplitOptions.RemoveEmptyEntries).Distinct();

    private static bool IsFile(string mode) => mode.StartsWith("100", StringComparison.Ordinal);
}
