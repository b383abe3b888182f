namespace WebSpec.Tool.Sources;

/// <summary>A file or folder that had to be left out, and why.</summary>
internal sealed record UnreadablePath(string Path, string Cause)
{
    public static UnreadablePath Of(string path, Exception failure) =>
        new(path, failure is UnauthorizedAccessException ? "Permission denied." : failure.Message);
}
