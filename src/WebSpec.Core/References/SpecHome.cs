using WebSpec.Core.Snapshots;

namespace WebSpec.Core.References;

/// <summary>One address of a spec, from which a link is followed to its page and anchor.</summary>
/// <param name="spec">The spec.</param>
/// <param name="url">The address.</param>
/// <param name="isFormer">The spec has moved away from it.</param>
internal sealed class SpecHome(KnownSpec spec, string url, bool isFormer)
{
    private const int MostNamesakes = 8;

    public KnownSpec Spec { get; } = spec;

    public string Url { get; } = url;

    /// <summary>
    /// Every file beside it is one of the spec's pages, and a script there leads a link from a wrong page to the right one.
    /// </summary>
    public bool IsMultipage => IsMultipageUrl(Url);

    /// <summary>Set where the address is known to be of another level than the one held.</summary>
    public bool IsOfSeries { get; init; }

    /// <summary>It is the address of a proposal that became part of the spec.</summary>
    public bool IsMerged { get; init; }

    public static string WithoutDirective(string fragment) =>
        fragment.IndexOf(":~:", StringComparison.Ordinal) is >= 0 and var directive ? fragment.Substring(0, directive) : fragment;

    public static string Decode(string fragment) => fragment.IndexOf('%') < 0 ? fragment : Uri.UnescapeDataString(fragment);

    /// <summary>Whether a file beside the address is, or should be, a page of the spec.</summary>
    public bool Takes(string page) => IsMultipage || (Spec.Entry?.Spec.Table is { HasPages: true } table
        && (page.IndexOf('.') > 0 || table.HasPage(WithExtension(page))));

    public Reference Follow(string page, string query, string fragment)
    {
        // Bikeshed makes ids of the links to other documents, text directive and all.
        if (WithoutDirective(fragment) is var bare && bare != fragment
            && (bare.Length == 0 || Spec.Entry?.Spec.FindAnchor(fragment) is null))
        {
            fragment = bare;
        }

        var info = Spec.Info;
        var reference = new Reference(ReferenceStatus.NotInSnapshot)
        {
            SpecName = info.Name,
            SpecUrl = info.Url,
            Fragment = Decode(fragment),
            OtherEdition = Spec.Entry is null ? null
                : IsMerged ? Edition.Proposal
                : Editions.Other(Url, info.Url) ?? (IsOfSeries ? Edition.Series : null),
        };
        if (Spec.Entry is not { } entry)
        {
            return reference;
        }

        var spec = fragment.Length == 0 && (page.Length == 0 || isFormer) ? null : entry.Spec;
        var cited = spec is null || fragment.Length == 0 ? null : Find(spec, page, fragment);
        if (spec is not null && page.Length > 0 && !isFormer && (fragment.Length == 0 || !IsMultipage) && !HasPage(spec, page))
        {
            return reference with { Status = ReferenceStatus.MissingAnchor, Spec = spec, MissingPage = page };
        }

        // Without an anchor, nothing tells what became of a former address's page, and a guess might lead nowhere.
        var outdated = IsMerged ? Outdated.Host | Outdated.Merged
            : isFormer && (cited is not null || page.Length == 0) ? Outdated.Host
            : Outdated.None;
        if (spec is null || cited is null)
        {
            // A browser takes #top to mean the top of any page.
            reference = fragment.Length == 0 || fragment.Equals("top", StringComparison.OrdinalIgnoreCase) || IsOfOtherRendering(fragment)
                ? reference with { Status = ReferenceStatus.WholeSpec }
                : reference with { Status = ReferenceStatus.MissingAnchor, Spec = spec };
        }
        else
        {
            var anchor = NamesakeOnPage(spec, spec.Current(cited), page);
            var id = cited.Fragment == fragment ? fragment : reference.Fragment;
            reference = reference with { Status = ReferenceStatus.Found, Spec = spec, Anchor = anchor, Fragment = id };
            if (!ReferenceEquals(anchor, cited))
            {
                outdated |= Outdated.Id;
                fragment = anchor.Fragment.Replace(" ", "%20");
            }

            if (page.Length > 0 && PageOf(spec, anchor) is { Length: > 0 } currentPage && currentPage != WithExtension(page))
            {
                outdated |= Outdated.Page;
                page = currentPage;
            }
        }

        return outdated == Outdated.None ? reference : reference with
        {
            Outdated = outdated,
            CurrentUrl = CurrentBase(page) + page + query + (fragment.Length > 0 ? "#" : "") + fragment,
        };
    }

    private static bool IsMultipageUrl(string url) => url.EndsWith("/multipage/", StringComparison.Ordinal);

    private static string WithExtension(string page) => page.IndexOf('.') < 0 ? page + ".html" : page;

    /// <summary>The snapshot of an ecmarkup spec is of its single page. Its other pages are named after its top clauses.</summary>
    private static bool HasPage(Spec spec, string page) => spec.Table.HasPages
        ? spec.Table.HasPage(WithExtension(page))
        : spec.Info.Generator != "ecmarkup"
            || (page.Replace(".html", "") is var id && (spec.FindAnchor("sec-" + id) ?? spec.FindAnchor(id)) is
            { Kind: AnchorKind.Section } clause && clause.SectionNumber.IndexOf('.') < 0);

    /// <summary>The page that holds an anchor, or empty where that cannot be told.</summary>
    private static string PageOf(Spec spec, Anchor anchor)
    {
        if (anchor.Page.Length > 0 || spec.Info.Generator != "ecmarkup")
        {
            return anchor.Page;
        }

        for (var depth = 0; depth < 64 && anchor.ParentId is { } parentId && spec.FindAnchor(parentId) is { } parent; depth++)
        {
            anchor = parent;
        }

        var isTopClause = anchor is { Kind: AnchorKind.Section, SectionNumber.Length: > 0 } && anchor.SectionNumber.IndexOf('.') < 0;
        return isTopClause && anchor.Id.StartsWith("sec-", StringComparison.Ordinal) ? anchor.Id.Substring(4) + ".html" : "";
    }

    /// <summary>Headings with one title get one id and a counter. The page that a link names tells which of them it means.</summary>
    private static Anchor NamesakeOnPage(Spec spec, Anchor anchor, string page) =>
        page.Length > 0 && anchor is { Kind: AnchorKind.Section, Page.Length: > 0 } && anchor.Page != WithExtension(page)
        && Enumerable.Range(2, MostNamesakes).Select(count => spec.FindAnchor($"{anchor.Id}-{count}"))
            .Where(other => other?.Page == WithExtension(page)).ToList() is [{ } only]
            ? only
            : anchor;

    private Anchor? Find(Spec spec, string page, string fragment) =>
        (page.Length > 0 ? spec.FindAnchor(Anchor.IdOnPage(WithExtension(page), Decode(fragment))) : null)
        ?? (Spec.Rfc is null ? null : Rfcs.Find(spec, fragment)) ?? spec.FindAnchor(fragment) ?? spec.FindAnchor(Decode(fragment))
        ?? (HasNames(fragment) && RfcNames.MayExist(spec, fragment) ? Rfcs.SectionAt(spec, fragment) : null);

    /// <summary>Whether the fragment is an id of xml2rfc's kind, on a site that serves that rendering.</summary>
    private bool HasNames(string fragment) => RfcNames.IsName(fragment) && Spec.Rfc is not null && !Url.Contains("httpwg.org");

    /// <summary>Another host's rendering of an RFC has ids of its own, such as those of its pages, which cannot be checked.</summary>
    private bool IsOfOtherRendering(string fragment) =>
        RfcNames.IsName(fragment) ? HasNames(fragment) && RfcNames.MayExist(Spec.Entry!.Spec, fragment)
        : Spec.Rfc is not null && Rfcs.SectionIn(fragment) is null
            && !WebAddress.AreSame(Url.Replace(".html", ""), Spec.Info.Url.Replace(".html", ""));

    /// <summary>Today's address of the edition that the link names: a link to the single page, or to a draft, stays one.</summary>
    private string CurrentBase(string page)
    {
        if (!isFormer)
        {
            return page.Length == 0 || Url.EndsWith("/", StringComparison.Ordinal) ? Url : Url + "/";
        }

        var info = Spec.Info;
        return !IsMerged && page.Length == 0 && SpecSites.Moved(WebAddress.Parse(Url)!) is { } moved && !Spec.HasFormerUrl(moved) ? moved
            : info.OtherUrls.Prepend(info.Url).Where(url => IsMultipageUrl(url) == (page.Length > 0 || IsMultipage))
                .OrderBy(url => Editions.IsPublished(url) == Editions.IsPublished(Url) ? 0 : 1).FirstOrDefault() ?? info.Url;
    }
}
