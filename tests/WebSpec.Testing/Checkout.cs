namespace WebSpec.Testing;

/// <summary>Where the repository and the data beside it are.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot();

    public static string Shared { get; } = Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    /// <summary>The mirror that the build reads, or null where there is none.</summary>
    public static string? Mirror { get; } = Environment.GetEnvironmentVariable("WEBSPEC_MIRROR") is { Length: > 0 } named
        ? Existing(named)
        : Existing(Path.Combine(Shared, "spec-mirror"));

    private static string? Existing(string folder) => Directory.Exists(folder) ? Path.GetFullPath(folder) : null;

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Analyzers.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
