using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Changes;

/// <summary>Reads a pull request to a WHATWG standard from whatpr.org.</summary>
/// <param name="source">Where to read.</param>
/// <param name="info">The standard's name and addresses.</param>
/// <param name="held">The spec in effect, or an empty one.</param>
/// <param name="say">Is told where the comparison is less exact.</param>
internal sealed class PreviewOfWhatwg(ISpecSource source, SpecInfo info, Spec held, Action<string> say)
{
    public async Task<Preview> ReadAsync(string repository, int number, bool withBase, CancellationToken cancellation)
    {
        var request = await PullRequest.ReadAsync(source, repository, number, cancellation);
        var fetched = await FetchedSpec.ReadAsync(source, request, cancellation);
        var preview = fetched.ExtractAndKeep(info, cancellation);
        if (withBase && await LikeBaseAsync(request, fetched, cancellation) is { } like)
        {
            return request.IsOnePage ? new(like, preview) : new(Replacing(held, like, like), Replacing(held, preview, like));
        }

        var before = (withBase ? await CommitSnapshotAsync(request, cancellation) : null) ?? held;
        before = request.IsOnePage || before.Table.HasPages ? before : OnPages(before, preview);
        return new(before, request.IsOnePage ? preview : Replacing(before, preview, preview));
    }

    /// <summary>Puts some pages in place of their old text, and leaves out the other pages that <paramref name="changed"/> has.</summary>
    private static Spec Replacing(Spec whole, Spec pages, Spec changed) => new(
        pages.Info,
        [
            .. whole.Anchors
                .Where(anchor => anchor.Page.Length == 0 || !(pages.Table.HasPage(anchor.Page) || changed.Table.HasPage(anchor.Page)))
                .Where(anchor => pages.FindAnchor(anchor.Id) is null),

            // A page's first section has its parent on another page.
            .. pages.Anchors.Select(anchor => anchor with { ParentId = anchor.ParentId ?? whole.FindAnchor(anchor.Id)?.ParentId }),
        ]);

    /// <summary>The base as the preview's own tools built it; null where it cannot be had.</summary>
    private async Task<Spec?> LikeBaseAsync(PullRequest request, FetchedSpec preview, CancellationToken cancellation)
    {
        try
        {
            return request.Base.Length == 0
                ? null
                : (await FetchedSpec.ReadBaseAsync(source, request, preview, cancellation)).ExtractAndKeep(info, cancellation);
        }
        catch (Exception failure) when (SpecReading.IsFailure(failure))
        {
            // A standard of one page is built alike in both places.
            if (!request.IsOnePage)
            {
                say($"{failure.Message} Any other base was built by other tools than the preview, so their differences may show too.");
            }

            return null;
        }
    }

    private async Task<Spec?> CommitSnapshotAsync(PullRequest request, CancellationToken cancellation)
    {
        try
        {
            var url = await request.FindCommitSnapshotAsync(source, cancellation);
            return (await FetchedSpec.ReadAsync(source, url, null, cancellation)).ExtractAndKeep(info, cancellation);
        }
        catch (Exception failure) when (SpecReading.IsFailure(failure) && held.Table.Count > 0)
        {
            say($"{failure.Message} The preview is compared with the snapshot instead, so other changes show too.");
            return null;
        }
    }

    /// <summary>
    /// A commit's snapshot is one page. Each of its sections is on the page that the preview, or else the spec in effect, has it on.
    /// </summary>
    private Spec OnPages(Spec whole, Spec preview)
    {
        var page = "";
        return new(whole.Info, [.. whole.Anchors.Select(anchor => anchor with { Page = page = PageFrom(anchor) })]);

        // A chapter that neither knows may be a page of its own.
        string PageFrom(Anchor anchor) => anchor.Kind != AnchorKind.Section ? page
            : (preview.FindAnchor(anchor.Id) ?? held.FindAnchor(anchor.Id))?.Page ?? (anchor.SectionNumber.Count('.') < 2 ? "" : page);
    }
}
