using System.Text;

namespace WebSpec.Extraction.Sources;

/// <summary>A downloaded page, with the validators that its server gave, exactly as given. Each may be empty.</summary>
internal sealed record CachedPage(Uri Url, string ETag, string LastModified, byte[] Html);

/// <summary>The last usable copy of each downloaded page. As a source it never touches the network.</summary>
internal sealed class DownloadCache(string userCache) : ISpecSource
{
    private readonly CacheFolder _folder = new(Path.Combine(userCache, "downloads"));

    public Task<SourcePage> ReadAsync(Uri url, bool stayOnSite, CancellationToken cancellation) => Find(url) is { } page
        ? Task.FromResult(new SourcePage(page.Url, page.Html) { LastModified = page.LastModified })
        : throw new SpecSourceException("Downloads are off (WEBSPEC_OFFLINE), and there is no mirror or earlier download.")
        {
            IsAbsent = true,
        };

    public CachedPage? Find(Uri requested) => _folder.Read(KeyOf(requested)) is [var url, var tag, var modified, var html]
        ? new(new Uri(Encoding.UTF8.GetString(url)), Encoding.UTF8.GetString(tag), Encoding.UTF8.GetString(modified), html)
        : null;

    public void Store(Uri requested, CachedPage page) =>
        _folder.Write(
            KeyOf(requested), [.. new[] { page.Url.AbsoluteUri, page.ETag, page.LastModified }.Select(Encoding.UTF8.GetBytes), page.Html]);

    public void Remove(Uri requested) => _folder.Remove(KeyOf(requested));

    private static string KeyOf(Uri url) => CacheFolder.KeyOf(url.AbsoluteUri);
}
