using System.Text;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.History;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Sources;

namespace WebSpec.SnapshotBuilder;

/// <summary>Extracted specs, keyed by everything that went into them, so that a user's checkouts share the work.</summary>
internal sealed class ResultCache : IDisposable
{
    private readonly CacheFolder _folder;
    private readonly Lazy<Task<FileStream?>> _turn;

    /// <param name="userCache">The user's cache folder.</param>
    /// <param name="extractorSources">The source files that decide what extraction gives.</param>
    public ResultCache(string userCache, IEnumerable<string> extractorSources)
    {
        var parser = typeof(AngleSharp.Html.Parser.HtmlParser).Module.ModuleVersionId.ToByteArray();
        var extractor = CacheFolder.KeyOf([parser, .. extractorSources.Order(StringComparer.Ordinal).Select(File.ReadAllBytes)]);
        _folder = CacheGenerations.Open(Path.Combine(userCache, "snapshots"), extractor);
        _turn = new(() => Task.Run(() => CacheGenerations.TakeTurn(_folder, "all", CancellationToken.None)));
    }

    public static string KeyOf(SpecInfo info, IReadOnlyList<SpecPage> pages) => CacheFolder.KeyOf(
        pages.SelectMany(page => new[] { Encoding.UTF8.GetBytes(page.Name), page.Html })
            .Prepend(Encoding.UTF8.GetBytes(SnapshotWriter.WriteHeader(info))));

    /// <summary>On a miss, first waits for any other build that is extracting: it is probably making the same.</summary>
    public async Task<SpecParts?> FindAsync(string key)
    {
        if (Find(key) is { } parts)
        {
            return parts;
        }

        await _turn.Value;
        return Find(key);
    }

    public void Store(string key, SpecParts parts) =>
        _folder.Write(key, parts.Header, parts.Lean, parts.Index, parts.Full, parts.FullIndex, parts.Lookup, parts.Text);

    public void Dispose()
    {
        if (_turn is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            _turn.Value.Result?.Dispose();
        }
    }

    private SpecParts? Find(string key) =>
        _folder.Read(key) is [var header, var lean, var index, var full, var fullIndex, var lookup, var text]
            ? new(header, lean, index, full, fullIndex, lookup, text)
            : null;
}
