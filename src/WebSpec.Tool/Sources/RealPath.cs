namespace WebSpec.Tool.Sources;

/// <summary>Tells where a path really leads.</summary>
internal static class RealPath
{
    private const int MaxLinks = 40;

    /// <summary>A full path with every symbolic link in it followed.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string Of(string fullPath)
    {
        var real = Path.GetPathRoot(fullPath)!;
        var names = new Stack<string>();
        Push(fullPath[real.Length..]);
        for (var links = 0; names.TryPop(out var name);)
        {
            var next = Path.GetFullPath(name, real);
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                real = next;
                continue;
            }

            if (++links > MaxLinks)
            {
                throw new IOException($"The symbolic links at {fullPath} form a loop.");
            }

            var root = Path.GetPathRoot(target) ?? "";
            real = root.Length > 0 ? root : real;
            Push(target[root.Length..]);
        }

        return real;

        void Push(string path)
        {
            var parts = path.Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
            Array.Reverse(parts);
            Array.ForEach(parts, names.Push);
        }
    }

    /// <summary>Whether a full path is a folder or lies below it, going by their names alone.</summary>
    public static bool IsWithin(string fullPath, string folder)
    {
        var relative = Path.GetRelativePath(folder, fullPath);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }
}
