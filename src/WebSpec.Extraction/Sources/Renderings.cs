using System.Globalization;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Pages;

namespace WebSpec.Extraction.Sources;

/// <summary>Chooses between a spec's editor's draft and its published edition, and has a draft rendered that is served as source.</summary>
internal static class Renderings
{
    public const string Renderer = "https://www.w3.org/publications/spec-generator/";

    /// <summary>The spec as it would be read in one edition; null where it has no such edition.</summary>
    public static SpecInfo? In(SpecInfo spec, Edition edition)
    {
        var listed = WebAddress.Parse(spec.Url) is { } address ? SpecDirectory.Default.At(address) : null;
        var url = Editions.IsPublished(spec.Url) == (edition == Edition.Published) ? spec.Url
            : edition == Edition.Published ? listed?.Published
            : listed?.Draft;
        return string.IsNullOrEmpty(url) ? null
            : url == spec.Url ? spec
            : spec with { Url = url, OtherUrls = [spec.Url, .. spec.OtherUrls.Where(other => !WebAddress.AreSame(other, url))] };
    }

    /// <summary>The editions to try in turn. Implementers cite the draft, so it comes first.</summary>
    public static List<SpecInfo> DraftFirst(SpecInfo spec) =>
        [.. new[] { In(spec, Edition.Draft), In(spec, Edition.Published) }.OfType<SpecInfo>()];

    /// <summary>
    /// Reads the first edition that exists, and lets the source cache it. A failure that may pass is an error, and never leads to the next.
    /// </summary>
    /// <param name="editions">At least one.</param>
    /// <param name="source">Where to read.</param>
    /// <param name="extract">Turns a spec's pages into the result.</param>
    /// <param name="progress">Told the share of the pages that has been read.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <param name="asksRenderer">Whether W3C's service may be asked to render a public draft.</param>
    /// <returns>The result, and why any edition before it was passed over.</returns>
    /// <exception cref="SpecSourceException">No edition can be had now.</exception>
    public static async Task<(T Result, string? Shortfall)> ReadAsync<T>(
        IReadOnlyList<SpecInfo> editions, ISpecSource source, Func<SpecInfo, FetchedSpec, Task<T>> extract, Action<double>? progress,
        CancellationToken cancellation, bool asksRenderer = true)
    {
        List<string> causes = [];
        foreach (var edition in editions)
        {
            var info = edition with { IsFromMirror = source is MirrorSource or WebMirrorSource };
            try
            {
                var fetched = await FetchedSpec.ReadAsync(source, new Uri(info.Url), progress, cancellation);
                if (edition != editions[^1] && DraftLevels.LaterThanNamed(info, fetched.Front.Html) is { } level)
                {
                    causes.Add($"{info.Url} is now the draft of {level}.");
                    continue;
                }

                var result = await ExtractOrRenderAsync(info, fetched);
                fetched.Keep();
                return (result, causes.FirstOrDefault());
            }
            catch (Exception failure) when (failure is SpecSourceException or UnusableSpecException)
            {
                causes.Add(failure.Message);
                if (failure is not (SpecSourceException { IsAbsent: true } or UnusableSpecException { NeedsRenderingBy: not null }))
                {
                    break;
                }
            }
        }

        throw new SpecSourceException(string.Join(' ', causes.Distinct()));

        async Task<T> ExtractOrRenderAsync(SpecInfo info, FetchedSpec fetched)
        {
            try
            {
                return await extract(info, fetched);
            }
            catch (UnusableSpecException refusal) when (
                asksRenderer && refusal.NeedsRenderingBy == "respec" && source is not (FileSource or MirrorSource)
                && IsPublicDraft(info.Url))
            {
                try
                {
                    var rendered = await FetchedSpec.ReadAsync(source, RenderingOf(info.Url, fetched.Front), progress, cancellation);
                    var result = await extract(info, rendered);
                    rendered.Keep();
                    return result;
                }
                catch (Exception failure) when (failure is SpecSourceException or UnusableSpecException)
                {
                    // A mirror need not stand in for the service. If the service itself fails, the draft still exists.
                    throw new SpecSourceException($"{refusal.Message} {failure.Message}", failure)
                    {
                        IsAbsent = source is WebMirrorSource && failure is SpecSourceException { IsAbsent: true },
                    };
                }
            }
        }
    }

    /// <summary>The address of a private spec is never sent to W3C.</summary>
    private static bool IsPublicDraft(string url) => !Editions.IsPublished(url) && WebAddress.Parse(url) is { } address
        && (SpecDirectory.Default.At(address) is not null
            || SpecSites.FindSpec(address, address.BarePath.Split('/', StringSplitOptions.RemoveEmptyEntries)) is not null);

    /// <summary>
    /// The service stamps today's date unless it is given one. A browser shows the day that the source last changed, and the Unix epoch
    /// is read as no date.
    /// </summary>
    private static Uri RenderingOf(string url, SourcePage draft)
    {
        var changed = DateTimeOffset.TryParse(draft.LastModified, CultureInfo.InvariantCulture, out var time) ? time : DateTime.UnixEpoch;
        var date = changed.UtcDateTime.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return new($"{Renderer}?type=respec&url={Uri.EscapeDataString(url)}&md-date={date}");
    }
}
