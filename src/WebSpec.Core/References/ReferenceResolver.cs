using WebSpec.Core.Snapshots;

namespace WebSpec.Core.References;

/// <summary>Follows a URL or <c>SPEC#anchor</c> as a browser would.</summary>
internal sealed class ReferenceResolver
{
    private static readonly Reference Foreign = new(ReferenceStatus.Foreign);

    private readonly Dictionary<string, KnownSpec> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Home> _byKey = new(StringComparer.OrdinalIgnoreCase);

    public ReferenceResolver(IReadOnlyList<KnownSpec> specs)
    {
        // A spec's own name and address come before any that another spec only also answers to.
        foreach (var spec in specs)
        {
            _byName[spec.Info.Name] = spec;
            Add(spec, [spec.Info.Url], isFormer: false);
        }

        foreach (var spec in specs)
        {
            Add(spec, spec.Info.OtherUrls, isFormer: false);
            Add(spec, spec.Info.FormerUrls, isFormer: true);
            foreach (var name in spec.OtherNames)
            {
                _byName[name] = Find(name) ?? spec;
            }
        }
    }

    public KnownSpec? Find(string name) => _byName.TryGetValue(name, out var spec) ? spec : null;

    public KnownSpec? FindAt(string url) =>
        WebAddress.Parse(url)?.Key is { } key && _byKey.TryGetValue(key, out var home) ? home.Spec : null;

    public Reference Resolve(string text)
    {
        if (WebAddress.Parse(text) is { } address)
        {
            return Resolve(address);
        }

        var hash = text.IndexOf('#');
        return Find(hash < 0 ? text : text.Substring(0, hash)) is { } spec
            ? Follow(new Home(spec, spec.Info.Url, isFormer: false), "", "", hash < 0 ? "" : text.Substring(hash + 1))
            : Foreign;
    }

    private static string WithoutDirective(string fragment) =>
        fragment.IndexOf(":~:", StringComparison.Ordinal) is >= 0 and var directive ? fragment.Substring(0, directive) : fragment;

    private static string Decode(string fragment) => fragment.IndexOf('%') < 0 ? fragment : Uri.UnescapeDataString(fragment);

    private static bool IsMultipage(string url) => url.EndsWith("/multipage/", StringComparison.Ordinal);

    private static string WithExtension(string page) => page.IndexOf('.') < 0 ? page + ".html" : page;

    private static Reference Follow(Home home, string page, string query, string fragment)
    {
        // Bikeshed makes ids of the links to other documents, text directive and all.
        if (WithoutDirective(fragment) is var bare && bare != fragment
            && (bare.Length == 0 || home.Spec.Entry?.Spec.FindAnchor(fragment) is null))
        {
            fragment = bare;
        }

        var info = home.Spec.Info;
        var reference = new Reference(ReferenceStatus.NotInSnapshot) { SpecName = info.Name, SpecUrl = info.Url, Fragment = fragment };
        if (home.Spec.Entry is not { } entry)
        {
            return reference with { Fragment = Decode(fragment) };
        }

        var spec = fragment.Length == 0 ? null : entry.Spec;
        var cited = spec?.FindAnchor(fragment);
        var id = cited is null ? Decode(fragment) : fragment;
        cited ??= spec?.FindAnchor(id);

        // Without an anchor, nothing tells what became of a former address's page, and a guess might lead nowhere.
        var outdated = home.IsFormer && (cited is not null || page.Length == 0) ? Outdated.Host : Outdated.None;
        if (spec is null || cited is null)
        {
            // A browser takes #top to mean the top of any page.
            reference = spec is null || id.Equals("top", StringComparison.OrdinalIgnoreCase)
                ? reference with { Status = ReferenceStatus.WholeSpec }
                : reference with { Status = ReferenceStatus.MissingAnchor, Spec = spec };
        }
        else
        {
            var anchor = spec.Current(cited);
            reference = reference with { Status = ReferenceStatus.Found, Spec = spec, Anchor = anchor };
            if (!ReferenceEquals(anchor, cited))
            {
                outdated |= Outdated.Id;
                fragment = anchor.Id.Replace(" ", "%20");
            }

            if (page.Length > 0 && PageOf(spec, anchor) is { Length: > 0 } currentPage && currentPage != WithExtension(page))
            {
                outdated |= Outdated.Page;
                page = currentPage;
            }
        }

        var hash = fragment.Length > 0 ? "#" : "";
        var currentUrl = outdated == Outdated.None ? null : CurrentBase(home, page) + page + query + hash + fragment;
        return reference with { Fragment = id, Outdated = outdated, CurrentUrl = currentUrl };
    }

    /// <summary>The page that holds an anchor, or empty where that cannot be told.</summary>
    private static string PageOf(Spec spec, Anchor anchor)
    {
        if (anchor.Page.Length > 0 || spec.Info.Generator != "ecmarkup")
        {
            return anchor.Page;
        }

        // The snapshot is of the single page. ecmarkup's multipage edition has a page for each top clause, named after its id.
        for (var depth = 0; depth < 64 && anchor.ParentId is { } parentId && spec.FindAnchor(parentId) is { } parent; depth++)
        {
            anchor = parent;
        }

        var isTopClause = anchor is { Kind: AnchorKind.Section, SectionNumber.Length: > 0 } && anchor.SectionNumber.IndexOf('.') < 0;
        return isTopClause && anchor.Id.StartsWith("sec-", StringComparison.Ordinal) ? anchor.Id.Substring(4) + ".html" : "";
    }

    /// <summary>Today's address of the edition that the link names: a link to the single page stays one.</summary>
    private static string CurrentBase(Home home, string page)
    {
        if (!home.IsFormer)
        {
            return page.Length == 0 || home.Url.EndsWith("/", StringComparison.Ordinal) ? home.Url : home.Url + "/";
        }

        var info = home.Spec.Info;
        var isMultipage = page.Length > 0 || IsMultipage(home.Url);
        return info.OtherUrls.Prepend(info.Url).FirstOrDefault(url => IsMultipage(url) == isMultipage) ?? info.Url;
    }

    private void Add(KnownSpec spec, IReadOnlyList<string> urls, bool isFormer)
    {
        foreach (var url in urls)
        {
            if (WebAddress.Parse(url)?.Key is { } key && !_byKey.ContainsKey(key))
            {
                _byKey[key] = new Home(spec, url, isFormer);
            }
        }
    }

    private Reference Resolve(WebAddress address)
    {
        var key = address.Key;
        var fragment = address.Fragment ?? "";
        if (_byKey.TryGetValue(key, out var home) || _byKey.TryGetValue(key + ".html", out home))
        {
            return Follow(home, "", address.Query, fragment);
        }

        var slash = key.LastIndexOf('/');
        var page = key.Substring(slash + 1);
        if (slash > 0 && WebAddress.IsPageName(page) && _byKey.TryGetValue(key.Substring(0, slash), out home))
        {
            var isFolder = address.Path.EndsWith("/", StringComparison.Ordinal);
            if (!isFolder && (IsMultipage(home.Url) || (fragment.Length > 0 && HasPage(home.Spec, page))))
            {
                return Follow(home, page, address.Query, fragment);
            }
        }

        return ResolveUnknown(address, WithoutDirective(fragment), isUnderKnownSpec: home is not null);
    }

    private static bool HasPage(KnownSpec spec, string page) => spec.Entry?.Spec.Table.HasPage(WithExtension(page)) == true;

    private Reference ResolveUnknown(WebAddress address, string fragment, bool isUnderKnownSpec)
    {
        var path = address.BarePath.Split(['/'], StringSplitOptions.RemoveEmptyEntries);
        if (SpecSites.FindEdition(address, path) is var (editionUrl, livingKey))
        {
            var name = _byKey.TryGetValue(livingKey, out var living) ? living.Spec.Info.Name : editionUrl;
            return new(ReferenceStatus.DatedEdition) { SpecName = name, SpecUrl = editionUrl, Fragment = Decode(fragment) };
        }

        return !isUnderKnownSpec && SpecSites.FindSpec(address, path) is { } url
            ? new(ReferenceStatus.NotInSnapshot) { SpecName = url, SpecUrl = url, Fragment = Decode(fragment) }
            : Foreign;
    }

    /// <summary>One address of a spec.</summary>
    private sealed class Home(KnownSpec spec, string url, bool isFormer)
    {
        public KnownSpec Spec { get; } = spec;

        public string Url { get; } = url;

        public bool IsFormer { get; } = isFormer;
    }
}
