using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Reviews.Recording;

/// <summary>Gets from Git the code as it was when a file of the record was last committed.</summary>
internal sealed class ReviewedSource(string root, CancellationToken cancellation)
{
    private readonly Dictionary<string, Dictionary<string, string>> _formerPaths = [];

    /// <summary>Null where there is no repository, the file has changed since, or a shallow clone may lack the true commit.</summary>
    public string? CommitOf(string recordPath) => Git.RootOf(root) is not null
        && Run("log", "-1", "--no-show-signature", "--format=%H %P", "--", recordPath).Text.Trim().Split(' ')
            is [[_, ..] id, .. var parents]
        && Run("diff", "--quiet", "--no-ext-diff", "--no-textconv", id, "--", recordPath).Failure is null
        && (parents.Length > 0 || Run("rev-parse", "--is-shallow-repository").Text.Trim() == "false") ? id : null;

    /// <summary>Empty for a file that is newer than the commit, and null where Git fails.</summary>
    public string? TextOf(string path, string commit)
    {
        var name = Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');
        name = (_formerPaths.GetValueOrDefault(commit) ?? (_formerPaths[commit] = RenamesSince(commit))).GetValueOrDefault(name, name);
        return Run("ls-tree", commit, "--", name) is { Failure: null, Bytes: [] } ? ""
            : Run("cat-file", "blob", $"{commit}:./{name}") is { Failure: null } blob ? blob.Text.TrimStart('\uFEFF')
            : null;
    }

    private Dictionary<string, string> RenamesSince(string commit) =>
        Run("diff", "--find-renames", "--diff-filter=R", "--name-status", "--relative", "-z", commit, "--").Entries.Chunk(3)
            .ToDictionary(rename => rename[2], rename => rename[1]);

    private GitOutput Run(params string[] arguments) => Git.Run(root, arguments, cancellation);
}
