using System.Text.RegularExpressions;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Catalog;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Snapshots;

/// <summary>Where a spec's source is kept, as far as that is known.</summary>
/// <param name="Repository">An address that Git can fetch, a folder's full path, or empty.</param>
/// <param name="Paths">Git's patterns for the source files. None, where they are to be searched for.</param>
internal sealed partial record HistorySource(string Repository, IReadOnlyList<string> Paths)
{
    /// <summary>The main source file, or empty.</summary>
    public string MainPath { get; init; } = "";

    public bool IsFolder => Path.IsPathFullyQualified(Repository);

    /// <summary>From the catalog of bundled specs, else from the directory. Null for a spec that neither has a repository for.</summary>
    public static HistorySource? ListedFor(SpecInfo spec)
    {
        var known = new KnownSpec(spec, null);
        var bundled = SpecCatalog.Parse(EmbeddedText.Read(typeof(HistorySource), "catalog.json"), AppContext.BaseDirectory)
            .FirstOrDefault(entry => known.HasName(entry.Info.Name) || known.HasUrl(entry.Info.Url));
        if (bundled?.History is { } history)
        {
            return new(history.Repository, history.Paths);
        }

        var name = WebAddress.Parse(spec.Url) is { } address ? SpecDirectory.Default.At(address)?.Name : null;
        return EmbeddedText.Read(typeof(HistorySource), "repositories.tsv").Split('\n').Select(line => line.TrimEnd('\r').Split('\t'))
            .FirstOrDefault(cells => cells[0] == name) is [_, var repository, var main]
            ? new(repository, []) { MainPath = main }
            : null;
    }

    /// <summary>What the user typed, with a folder's path made full.</summary>
    public static string Locate(string typed, ToolHost host) => IsAddress(typed) ? typed
        : host.FullPath(typed) is var folder && Directory.Exists(folder) ? folder
        : throw new ToolException($"The repository '{typed}' is neither a folder nor an address that Git can fetch.");

    /// <summary>As Git tells them from paths: a URL, or <c>host:path</c> for SSH.</summary>
    public static bool IsAddress(string repository) => Address().IsMatch(repository);

    [GeneratedRegex(@"^\w[^/\\:]+:")]
    private static partial Regex Address();
}
