using System.IO.Compression;

namespace WebSpec.Package.Tests;

/// <summary>Both packages, packed once for all tests, and a packages folder of their own so that the user's stays as it is.</summary>
public sealed class PackedSolution : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly Lazy<string> _tool;

    public PackedSolution()
    {
        Command.Run(Checkout.Root, "dotnet", "pack", "Analyzers.sln", "-c", "Release", "-o", Feed).Succeeded();
        Version = Path.GetFileNameWithoutExtension(PathOf("WebSpec.Analyzers"))["WebSpec.Analyzers.".Length..];
        _tool = new(() =>
        {
            Command.Run(_folder.Path, "dotnet", "tool", "install", "WebSpec.Tool", "--tool-path", "tools", "--source", Feed).Succeeded();
            return _folder["tools/webspec"];
        });

        // Restored from the feed alone, this copy is the one that later restores find, whatever the machine's sources hold.
        using var first = new UserProject(this);
        first.Dotnet("restore", "--source", Feed).Succeeded();
    }

    public string Feed => _folder["feed"];

    public string Packages => _folder["packages"];

    public string Version { get; }

    /// <summary>The installed <c>webspec</c>.</summary>
    public string Tool => _tool.Value;

    public string PathOf(string package) => Directory.GetFiles(Feed, package + ".*.nupkg").Single();

    public ZipArchive Open(string package) => ZipFile.OpenRead(PathOf(package));

    public void Dispose() => _folder.Dispose();
}

[CollectionDefinition(nameof(PackedSolution))]
public sealed class SharingThePackages : ICollectionFixture<PackedSolution>;
