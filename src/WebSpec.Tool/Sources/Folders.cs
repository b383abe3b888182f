namespace WebSpec.Tool.Sources;

internal static class Folders
{
    /// <summary>A folder and each one above it, nearest first.</summary>
    public static IEnumerable<string> Upwards(string folder)
    {
        for (var above = Path.GetFullPath(folder); above is not null; above = Path.GetDirectoryName(above))
        {
            yield return above;
        }
    }

    /// <summary>Whether a folder is the root of a Git repository or work tree.</summary>
    public static bool IsRepository(string folder) => Path.Exists(Path.Combine(folder, ".git"));
}
