using System.Text.Json;
using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.Catalog;

/// <summary>A spec to bundle.</summary>
/// <param name="Info">Its name, addresses, publisher and licence.</param>
/// <param name="File">The full path of its HTML where the repository holds that, else null.</param>
internal sealed record CatalogEntry(SpecInfo Info, string? File)
{
    public CatalogHistory? History { get; init; }
}

/// <summary>Where a spec's source is kept.</summary>
/// <param name="Repository">The address of its Git repository.</param>
/// <param name="Paths">Git's patterns for its source files, with their former names.</param>
internal sealed record CatalogHistory(string Repository, IReadOnlyList<string> Paths);

/// <summary>Reads the list of specs to bundle, which is grouped by publisher and licence.</summary>
internal static class SpecCatalog
{
    public static IReadOnlyList<CatalogEntry> Read(string path) =>
        Parse(File.ReadAllText(path), Path.GetDirectoryName(Path.GetFullPath(path))!);

    /// <param name="json">The catalog's text.</param>
    /// <param name="folder">The full path that its files are relative to.</param>
    public static IReadOnlyList<CatalogEntry> Parse(string json, string folder)
    {
        using var catalog = JsonDocument.Parse(json);
        return
        [
            .. from publisher in catalog.RootElement.EnumerateArray()
               from spec in publisher.GetProperty("specs").EnumerateArray()
               let file = spec.TryGetProperty("file", out var relative) ? Path.GetFullPath(relative.ToString(), folder) : null
               select new CatalogEntry(InfoOf(spec, publisher), file) { History = HistoryOf(spec) },
        ];
    }

    private static SpecInfo InfoOf(JsonElement spec, JsonElement publisher) => new(Text(spec, "name"), Text(spec, "url"))
    {
        Publisher = Text(publisher, "publisher"),
        License = Text(publisher, "license"),
        OtherUrls = Texts(spec, "otherUrls"),
        FormerUrls = Texts(spec, "formerUrls"),
    };

    private static CatalogHistory? HistoryOf(JsonElement spec) =>
        spec.TryGetProperty("history", out var history) ? new(Text(history, "repository"), Texts(history, "paths")) : null;

    private static string Text(JsonElement element, string name) => element.GetProperty(name).ToString();

    private static string[] Texts(JsonElement element, string name) =>
        element.TryGetProperty(name, out var list) ? [.. list.EnumerateArray().Select(item => item.ToString())] : [];
}
