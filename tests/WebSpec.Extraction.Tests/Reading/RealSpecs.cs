using System.Collections.Concurrent;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Reading;

namespace WebSpec.Extraction.Tests.Reading;

/// <summary>Extracts each real spec once for all tests.</summary>
internal static class RealSpecs
{
    private static readonly ConcurrentDictionary<(string Folder, string Url), Lazy<Spec>> Extracted = new();

    /// <summary>The spec at a URL, from the mirror or from a folder of <c>spec-history</c>.</summary>
    public static Spec At(string url, string? history = null)
    {
        var folder = history is null ? Checkout.Mirror! : Path.Combine(Checkout.Shared, "spec-history", history);
        return Extracted.GetOrAdd((folder, url), key => new(() => SpecExtractor.Extract(new("REAL", url), Pages(folder, url)))).Value;
    }

    private static List<SpecPage> Pages(string folder, string url)
    {
        var path = Path.Combine(folder, url["https://".Length..]);
        var index = url.EndsWith('/') ? Path.Combine(path, "index.html") : path;
        List<SpecPage> front = File.Exists(index) ? [new("", File.ReadAllBytes(index))] : [];
        var names = front is [var page]
            ? SpecExtractor.FurtherPages(page.Html)
            : [.. Directory.GetFiles(path, "*.html").Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal)];
        return [.. front, .. names.Select(name => new SpecPage(name, File.ReadAllBytes(Path.Combine(path, name))))];
    }
}
