namespace WebSpec.Tool.Sources;

/// <summary>Keeps reading within a folder, whether a path or a link leads out of it.</summary>
/// <param name="folder">Null sets no bounds.</param>
internal sealed class Boundary(string? folder)
{
    private readonly string? _real = folder is null ? null : RealPath.Of(folder);

    /// <exception cref="IOException">The links on the way form a loop.</exception>
    public bool Holds(string fullPath) => _real is null || RealPath.IsWithin(RealPath.Of(fullPath), _real);

    /// <summary>As <see cref="SourceFile.ReadIfPresent"/>, with a file outside counting as absent.</summary>
    public string? ReadIfPresent(string path) => File.Exists(path) && Holds(path) ? SourceFile.ReadIfPresent(path) : null;
}
