namespace WebSpec.Extraction.Sources;

/// <summary>A spec in a file, with any further pages beside it.</summary>
internal sealed class FileSource(string path, Uri specUrl) : ISpecSource
{
    public Task<SourcePage> ReadAsync(Uri url, bool stayOnSite, CancellationToken cancellation) =>
        ReadFileAsync(url == specUrl ? path : Path.Combine(Path.GetDirectoryName(path)!, url.Segments[^1]), url, cancellation);

    public static async Task<SourcePage> ReadFileAsync(string path, Uri url, CancellationToken cancellation)
    {
        try
        {
            await using var file = File.OpenRead(path);
            return new(url, await SourceLimits.Default.ReadPageAsync(file, path, null, cancellation));
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new SpecSourceException($"There is no file {path}.", failure);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new SpecSourceException($"{path} cannot be read: {failure.Message}", failure);
        }
    }
}
