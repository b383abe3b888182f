using System.Globalization;
using System.Text;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Sources;

/// <summary>A change to a repository: what is staged, or all that was done since some revision.</summary>
internal sealed class GitChange
{
    private const string CannotList = "Git cannot list the changed files";

    private readonly string _root;
    private readonly CancellationToken _cancellation;

    private GitChange(string root, CancellationToken cancellation) => (_root, _cancellation) = (root, cancellation);

    /// <summary>The full paths of the files that it adds or changes.</summary>
    public HashSet<string> Files { get; } = [];

    /// <summary>For each commit that it builds on, the blobs of the files that differ there. A merge has several.</summary>
    public List<Dictionary<string, string>> Before { get; } = [];

    /// <summary>The blobs of <see cref="Files"/>. Null where the files on disk are meant.</summary>
    public Dictionary<string, string>? After { get; private init; }

    /// <summary>What the user should know of how it was found.</summary>
    public string? Remark { get; private set; }

    /// <summary>The next commit.</summary>
    public static GitChange Staged(string root, CancellationToken cancellation)
    {
        var change = new GitChange(root, cancellation) { After = [] };
        change.Compare("--cached");
        if (change.Commit("MERGE_HEAD") is { } merged)
        {
            change.Compare("--cached", merged);
        }

        return change;
    }

    /// <summary>From where this branch left the revision's, to the files on disk, untracked ones included.</summary>
    public static GitChange Since(string root, string revision, CancellationToken cancellation)
    {
        var change = new GitChange(root, cancellation);
        var untracked = change.Run("ls-files", "-z", "--others", "--exclude-standard").OrThrow(CannotList);
        var commit = change.Commit(revision)
            ?? throw new ToolException($"Git knows no commit '{revision}' in {root}. In a shallow clone, fetch it first.");
        var fork = change.Run("merge-base", commit, "HEAD");
        change.Remark = fork.Failure is null ? null
            : $"{revision} shares no commit with HEAD here, as in a shallow clone, so the files are compared with {revision} itself.";
        change.Compare(fork.Failure is null ? fork.Text.Trim() : commit);
        change.Files.UnionWith(untracked.Entries.Select(change.FullPath));
        return change;
    }

    /// <summary>The contents of some blobs, by the paths under which they are given.</summary>
    public Dictionary<string, byte[]> Read(IReadOnlyList<KeyValuePair<string, string>> blobs)
    {
        var wanted = string.Concat(blobs.Select(blob => blob.Value + '\n'));
        var rest = (blobs.Count == 0 ? [] : Git.Run(_root, ["cat-file", "--batch"], _cancellation, wanted)
            .OrThrow("Git cannot read the changed files").Bytes).AsSpan();
        Dictionary<string, byte[]> contents = [];
        foreach (var (path, id) in blobs)
        {
            var start = rest.IndexOf((byte)'\n') + 1;
            var size = Encoding.ASCII.GetString(rest[..start]).TrimEnd().Split(' ') is [_, "blob", var digits]
                ? int.Parse(digits, CultureInfo.InvariantCulture)
                : throw new ToolException($"This clone lacks a version of {path}. 'git cat-file -e {id}' fetches it.");
            contents[path] = rest.Slice(start, size).ToArray();
            rest = rest[(start + size + 1)..];
        }

        return contents;
    }

    private GitOutput Run(params string[] arguments) => Git.Run(_root, arguments, _cancellation);

    private string FullPath(string inRepository) => Path.GetFullPath(inRepository, _root);

    private string? Commit(string revision) =>
        Run("rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{commit}") is { Failure: null } found
            ? found.Text.Trim()
            : null;

    private void Compare(params string[] sides)
    {
        // Outside a repository that Git accepts, 'git diff' would compare plain files, and never say why.
        Run("rev-parse", "--git-dir").OrThrow(CannotList);
        var entries = Run(["diff", "--raw", "-z", "--no-abbrev", "--no-renames", "--ignore-submodules", .. sides, "--"])
            .OrThrow(CannotList).Entries;
        var (before, after) = (new Dictionary<string, string>(), new Dictionary<string, string>());
        foreach (var entry in entries.Chunk(2))
        {
            // Such as ":100644 100644 OLD NEW M". Other modes are those of links, and of a side that lacks the file.
            var (fields, path) = (entry[0].TrimStart(':').Split(' '), FullPath(entry[1]));
            foreach (var (side, blobs) in new[] { before, after }.Index().Where(side => fields[side.Index] is ['1', '0', '0', ..]))
            {
                blobs[path] = fields[side + 2];
            }
        }

        // Of a merge, only the files that differ from both parents are its own work.
        Action<IEnumerable<string>> keep = Before.Count == 0 ? Files.UnionWith : Files.IntersectWith;
        keep(after.Keys);
        Before.Add(before);
        after.ToList().ForEach(blob => After?.TryAdd(blob.Key, blob.Value));
    }
}
