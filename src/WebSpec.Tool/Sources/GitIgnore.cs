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
        (Folders.IsRepository(folder) ? Empty(_boundary).With(folder, ".git/info/exclude") : this).With(folder, ".gitignore");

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

    private GitIgnore With(string folder, string name) => _boundary.ReadIfPresent(Path.Combine(folder, name)) is { } text
        ? new GitIgnore(folder, [.. text.Split('\n', '\r').Select(GitPattern.Parse).OfType<GitPattern>()], this, _boundary)
        : this;
}
