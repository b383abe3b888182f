namespace WebSpec.Tool.Sources;

internal static class Folders
{
    /// <summary>A folder and each one above it, nearest first.</summary>
    public static IEnumerable<string> Upwards(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }
}
