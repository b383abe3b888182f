using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Reading;
using WebSpec.Extraction.Sources;

namespace WebSpec.Tool.Snapshots;

/// <summary>A spec as read from its HTML.</summary>
/// <param name="Text">Its snapshot.</param>
/// <param name="Spec">That read back, so that nothing is kept which the analyzer would refuse.</param>
internal sealed record SpecReading(string Text, Spec Spec)
{
    public static bool IsFailure(Exception failure) =>
        failure is SpecSourceException or UnusableSpecException or SnapshotFormatException or UriFormatException;

    public static SpecReading Of(Spec spec) => SnapshotWriter.Write(spec) is var text ? new(text, SnapshotReader.Read(text)) : null;

    /// <summary>Throws what <see cref="IsFailure"/> is true of.</summary>
    public static async Task<SpecReading> FetchAsync(
        ISpecSource source, SpecInfo info, Uri url, Action<double>? progress, CancellationToken cancellation)
    {
        var fetched = await FetchedSpec.ReadAsync(source, url, progress, cancellation);
        var reading = Of(info, fetched, cancellation);
        fetched.Keep();
        return reading;
    }

    /// <inheritdoc cref="Renderings.ReadAsync"/>
    public static Task<(SpecReading Result, string? Shortfall)> FetchFirstAsync(
        IReadOnlyList<SpecInfo> editions, ISpecSource source, Action<double>? progress, CancellationToken cancellation,
        bool asksRenderer = true) => Renderings.ReadAsync(
            editions, source, (info, fetched) => Task.FromResult(Of(info, fetched, cancellation)), progress, cancellation, asksRenderer);

    private static SpecReading Of(SpecInfo info, FetchedSpec fetched, CancellationToken cancellation)
    {
        // A page's name is appended to the spec's address.
        var lacksSlash = fetched.Pages.Count > 1 && !info.Url.EndsWith('/')
            && !WebAddress.Parse(info.Url)!.Path.EndsWith(".html", StringComparison.Ordinal);
        return Of(SpecExtractor.Extract(lacksSlash ? info with { Url = info.Url + "/" } : info, fetched.Pages, cancellation));
    }
}
