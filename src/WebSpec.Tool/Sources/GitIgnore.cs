namespace WebSpec.Tool.Sources;

/// <summary>The ignore files in effect in a folder: the nearest, and through it those above.</summary>
internal sealed class GitIgnore
{
    private readonly string _folder;
    private readonly GitPattern[] _patterns;
    private readonly GitIgnore? _outer;
    private readonly Boundary _boundary;

    private GitIgnore(string folder, GitPattern[] patterns, GitIgnore? outer, Boundary boundary)
    {
        _boundary = boundary;
        _folder = folder;
        _patterns = patterns;
        _outer = outer;
    }

    public static GitIgnore Empty(Boundary boundary) => new("", [], null, boundary);

    /// <summary>What a folder inherits: from the repository's root down, or without a repository from the current directory down.</summary>
    public static GitIgnore Above(string folder, string currentDirectory, Boundary boundary)
    {
        var above = Folders.Upwards(folder).ToList();
        var top = above.FindIndex(Folders.IsRepository) is >= 0 and var root ? root : above.IndexOf(currentDirectory);
        return above.Take(top + 1).Skip(1).Reverse().Aggregate(Empty(boundary), (inherited, next) => inherited.Enter(next));
    }

    /// <summary>What is in effect within a folder that inherits this. A nested repository inherits nothing.</summary>
    public GitIgnore Enter(string folder) =>
        (Folders.IsRepository(folder) ? Empty(_boundary).With(folder, Path.Combine(SharedGitFolder(folder), "info", "exclude")) : this)
            .With(folder, ".gitignore");

    public bool Ignores(string fullPath, bool isFolder)
    {
        for (var level = this; level._outer is not null; level = level._outer)
        {
            var names = fullPath[level._folder.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
            for (var index = level._patterns.Length - 1; index >= 0; index--)
            {
                if (level._patterns[index].Matches(names, isFolder))
                {
                    return !level._patterns[index].IsNegated;
                }
            }
        }

        return false;
    }

    /// <summary>In a submodule or a linked work tree, <c>.git</c> is a file that names the folder, which may name a common one.</summary>
    private string SharedGitFolder(string root)
    {
        var own = Path.Combine(root, ".git");
        own = Follow(own, "gitdir:", root) ?? own;
        return Follow(Path.Combine(own, "commondir"), "", own) ?? own;

        string? Follow(string file, string label, string from) =>
            _boundary.ReadIfPresent(file) is { } text && text.StartsWith(label, StringComparison.Ordinal) && !text.Contains('\0')
                ? Path.GetFullPath(Path.Combine(from, text[label.Length..].Trim()))
                : null;
    }

    private GitIgnore With(string folder, string name) => _boundary.ReadIfPresent(Path.Combine(folder, name)) is { } text
        ? new GitIgnore(folder, [.. text.Split('\n', '\r').Select(GitPattern.Parse).OfType<GitPattern>()], this, _boundary)
        : this;
}
