using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Reading;

namespace WebSpec.Extraction.Sources;

/// <summary>All the pages of one spec, from one source.</summary>
internal sealed class FetchedSpec
{
    private readonly SourcePage[] _sourcePages;

    private FetchedSpec(string[] names, SourcePage[] pages)
    {
        _sourcePages = pages;
        Pages = [.. names.Zip(pages, (name, page) => new SpecPage(name, page.Html))];
    }

    public IReadOnlyList<SpecPage> Pages { get; }

    public SourcePage Front => _sourcePages[0];

    /// <param name="source">Where to read.</param>
    /// <param name="url">The spec's address.</param>
    /// <param name="progress">Told the share of the pages that has been read.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="SpecSourceException">A page cannot be had: part of a spec is never taken for all of it.</exception>
    public static async Task<FetchedSpec> ReadAsync(ISpecSource source, Uri url, Action<double>? progress, CancellationToken cancellation)
    {
        // The preview of a multipage standard is of the pages that its pull request lists.
        if (url is { Host: "whatpr.org", Segments: [_, var repository, var folder] } && int.TryParse(folder.TrimEnd('/'), out var pull))
        {
            var request = await PullRequest.ReadAsync(source, repository.TrimEnd('/'), pull, cancellation);
            return await ReadAsync(source, request, cancellation);
        }

        var limits = SourceLimits.Default;
        var index = await source.ReadAsync(url, stayOnSite: false, cancellation);
        string[] names = ["", .. SpecExtractor.FurtherPages(index.Html).Where(IsFileName).Distinct()];
        if (names.Length > limits.Pages)
        {
            throw new SpecSourceException($"{url} has more than the limit of {limits.Pages} pages.");
        }

        var pages = new SourcePage[names.Length];
        pages[0] = index;
        long bytes = index.Html.Length;
        var done = 1;
        var options = new ParallelOptions { MaxDegreeOfParallelism = limits.ConnectionsPerHost, CancellationToken = cancellation };
        await Parallel.ForAsync(1, names.Length, options, async (number, stop) =>
        {
            try
            {
                pages[number] = await source.ReadAsync(new Uri(index.Url, names[number]), stayOnSite: true, stop);
            }
            catch (SpecSourceException failure) when (failure.IsAbsent)
            {
                // The spec itself is there, so this is no reason to take another edition.
                throw new SpecSourceException(failure.Message, failure);
            }

            if (Interlocked.Add(ref bytes, pages[number].Html.Length) > limits.SpecBytes)
            {
                throw new SpecSourceException($"{url} is larger than the limit of {limits.SpecBytes / 1024 / 1024} MB for a spec.");
            }

            progress?.Invoke((double)Interlocked.Increment(ref done) / names.Length);
        });
        return new(names, pages);
    }

    /// <summary>Reads the pages of a pull request's preview.</summary>
    public static async Task<FetchedSpec> ReadAsync(ISpecSource source, PullRequest request, CancellationToken cancellation) => new(
        [.. request.Pages.Select(url => request.IsOnePage || url.Segments[^1] == "index.html" ? "" : url.Segments[^1])],
        await Task.WhenAll(request.Pages.Select(url => source.ReadAsync(url, stayOnSite: true, cancellation))));

    /// <summary>Reads the base's copies of a preview's pages, and of the pages that the pull request removes.</summary>
    /// <param name="source">Where to read.</param>
    /// <param name="request">One that names its base.</param>
    /// <param name="preview">Its pages.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static async Task<FetchedSpec> ReadBaseAsync(
        ISpecSource source, PullRequest request, FetchedSpec preview, CancellationToken cancellation)
    {
        var names = preview.Pages.Select(page => page.Name).ToList();

        // To add or remove a page changes the table of contents, so the front page is then among those of the preview.
        if (!request.IsOnePage && preview.Pages.FirstOrDefault(page => page.Name.Length == 0) is { } front)
        {
            var before = SpecExtractor.FurtherPages((await ReadPageAsync("")).Html).Where(IsFileName).ToList();
            var after = SpecExtractor.FurtherPages(front.Html);
            names = [.. names.Except(after.Except(before)).Union(before.Except(after)).Take(SourceLimits.Default.Pages)];
        }

        return new([.. names], await Task.WhenAll(names.Select(ReadPageAsync)));

        Task<SourcePage> ReadPageAsync(string name) => source.ReadAsync(request.BasePage(name)!, stayOnSite: true, cancellation);
    }

    /// <summary>Extracts the pages, and lets the source cache them.</summary>
    /// <exception cref="UnusableSpecException">A page is no whole, rendered spec.</exception>
    public Spec ExtractAndKeep(SpecInfo info, CancellationToken cancellation)
    {
        var spec = SpecExtractor.Extract(info, Pages, cancellation);
        Keep();
        return spec;
    }

    /// <summary>Lets the source cache the pages. Call it once they have proved usable: an error page must not be kept.</summary>
    public void Keep() => Array.ForEach(_sourcePages, page => page.Keep?.Invoke());

    // A link is followed only to a file beside the index page, whatever the page says.
    private static bool IsFileName(string name) =>
        name.Length > 0 && name[0] != '.' && name.All(character => char.IsAsciiLetterOrDigit(character) || character is '-' or '_' or '.');
}
