using WebSpec.Core.Snapshots;

namespace WebSpec.Core.References;

/// <summary>Finds the spec that a URL or <c>SPEC#anchor</c> names: among those of a library, and then in the directory.</summary>
internal sealed class ReferenceResolver
{
    private const int MostYearsBehind = 6;

    private static readonly Reference Foreign = new(ReferenceStatus.Foreign);

    private readonly IReadOnlyList<KnownSpec> _specs;
    private readonly Dictionary<string, KnownSpec> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, SpecHome> _byKey = new(StringComparer.OrdinalIgnoreCase);

    public ReferenceResolver(IReadOnlyList<KnownSpec> specs)
    {
        _specs = specs;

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

    private static SpecDirectory Directory => SpecDirectory.Default;

    public KnownSpec? Find(string name) => _byName.Find(name);

    public KnownSpec? FindAt(string url) => WebAddress.Parse(url) is { } address ? _byKey.Find(address.Identity)?.Spec : null;

    /// <summary>The spec that was read from one of a listed spec's own addresses.</summary>
    public KnownSpec? Holding(ListedSpec? listed) => listed is null ? null
        : Rfcs.NumberInName(listed.Name) is not null ? FindAt(listed.Url)
        : new[] { listed.Draft, listed.Published }.Select(FindAt).FirstOrDefault(spec => spec is not null && !IsOtherLevel(spec, listed));

    public Reference Resolve(string text)
    {
        if (WebAddress.Parse(text) is { } address)
        {
            return Rfcs.NumberAt(address) is { } number ? ResolveRfc(address, number) : InAnyLevel(address, Resolve(address));
        }

        var hash = text.IndexOf('#');
        var (name, fragment) = hash < 0 ? (text, "") : (text.Substring(0, hash), text.Substring(hash + 1));
        var reference = (Find(name) ?? Holding(Directory.Find(name))) is { } spec
            ? new SpecHome(spec, spec.Info.Url, false).Follow("", "", fragment)
            : Directory.Find(name) is { } listed ? Lacking(listed, listed.Url, fragment) : Foreign;
        return Rfcs.NumberInName(name) is { } rfc ? WithSuccessors(reference, rfc) : reference;
    }

    private static bool IsOtherLevel(KnownSpec spec, ListedSpec listed) =>
        WebAddress.Parse(spec.Info.Url) is { } own && Directory.At(own) is { } held && held != listed;

    private static int YearOf(SpecInfo spec) => int.TryParse(spec.Date.Split('-')[0], out var year) ? year : 0;

    private static Reference Lacking(ListedSpec listed, string url, string fragment) => new(ReferenceStatus.NotInSnapshot)
    {
        SpecName = listed.SnapshotName,
        SpecUrl = url,
        Fragment = SpecHome.Decode(SpecHome.WithoutDirective(fragment)),
        Listed = listed,
    };

    private void Add(KnownSpec spec, IReadOnlyList<string> urls, bool isFormer)
    {
        foreach (var url in urls)
        {
            if (WebAddress.Parse(url)?.Identity is { } key && !_byKey.ContainsKey(key))
            {
                _byKey[key] = new SpecHome(spec, url, isFormer);
            }
        }
    }

    private Reference ResolveRfc(WebAddress address, string number)
    {
        var (listed, fragment) = (Directory.At(address)!, address.Fragment ?? "");
        var reference = _byKey.Find(address.Identity) is { } home
            ? new SpecHome(home.Spec, address.Origin + address.BarePath, isFormer: false).Follow("", address.Query, fragment)
            : Lacking(listed, listed.Url, fragment);
        return WithSuccessors(reference, number);
    }

    private Reference WithSuccessors(Reference reference, string number)
    {
        var successors = _specs.Where(spec => spec.Info.Obsoletes.Contains("RFC" + number)).Select(spec => spec.Info.Name)
            .Concat(Directory.Find("RFC" + number)!.Successors.Select(name => name.ToUpperInvariant()));
        return reference with { Successors = [.. successors.Distinct().OrderBy(name => name, StringComparer.Ordinal)] };
    }

    /// <summary>
    /// Publishers and editors differ on which level an address without one means, so an id of any level is sound there. Where the current
    /// level is not held, an id that the others lack may be in that.
    /// </summary>
    private Reference InAnyLevel(WebAddress address, Reference current)
    {
        if (current.Status != ReferenceStatus.MissingAnchor)
        {
            return current;
        }

        var (levels, fragment) = (Directory.LevelsAt(address.Key).ToList(), address.Fragment ?? "");
        var found = levels.Select(Holding).OfType<KnownSpec>()
            .Select(spec => new SpecHome(spec, address.Origin + address.Path, isFormer: false) { IsOfSeries = true }
                .Follow("", address.Query, fragment))
            .FirstOrDefault(other => other.Anchor is not null);
        return found ?? (levels is [var level, ..] && Holding(level) is null ? Lacking(level, level.Url, fragment) : current);
    }

    private Reference Resolve(WebAddress address)
    {
        var key = address.Key;
        var fragment = address.Fragment ?? "";
        if ((_byKey.Find(key) ?? _byKey.Find(key + ".html")) is { } home)
        {
            return home.Follow("", address.Query, fragment);
        }

        var slash = key.LastIndexOf('/');
        var page = key.Substring(slash + 1);
        var above = slash > 0 && WebAddress.IsPageName(page) ? _byKey.Find(key.Substring(0, slash)) : null;
        if (above is not null && !address.Path.EndsWith("/", StringComparison.Ordinal) && above.Takes(page))
        {
            return above.Follow(page, address.Query, fragment);
        }

        var path = address.BarePath.Split(['/'], StringSplitOptions.RemoveEmptyEntries);
        var bare = SpecHome.Decode(SpecHome.WithoutDirective(fragment));
        if (SpecSites.FindEdition(address, path) is var (editionUrl, livingKey))
        {
            var name = _byKey.Find(livingKey)?.Spec.Info.Name ?? editionUrl;
            return new(ReferenceStatus.DatedEdition) { SpecName = name, SpecUrl = editionUrl, Fragment = bare };
        }

        var url = above is null ? SpecSites.FindSpec(address, path) : null;
        return ResolveListed(address, url) ?? (url is null
            ? Foreign
            : new(ReferenceStatus.NotInSnapshot) { SpecName = url, SpecUrl = url, Fragment = bare });
    }

    /// <summary>Null where the directory does not know the address either.</summary>
    /// <param name="address">The link.</param>
    /// <param name="specUrl">The spec's address, where the site's layout tells it from a page's.</param>
    private Reference? ResolveListed(WebAddress address, string? specUrl)
    {
        var url = specUrl ?? address.Origin + address.Path;
        var moved = SpecSites.Moved(WebAddress.Parse(url)!);
        var key = WebAddress.Parse(moved ?? url)!.Key;
        var (listed, fragment) = (Directory.At(key), address.Fragment ?? "");
        var held = (moved is null ? null : _byKey.Find(key)?.Spec) ?? Holding(listed);
        var level = held is null ? Directory.LevelsAt(key).Select(Holding).FirstOrDefault(spec => spec is not null) : null;
        var isWhole = WebAddress.AreSame(url, address.Origin + address.Path);
        if (held is not null && listed is not null && moved is null && !Editions.IsPublished(url) && IsLongPublished(held.Info))
        {
            return Lacking(listed, url, fragment) with { SpecName = held.Info.Name, OtherEdition = Edition.Draft };
        }

        if ((held ?? level) is { } spec)
        {
            var home = new SpecHome(spec, url, isFormer: moved is not null) { IsOfSeries = level is not null };
            var page = isWhole ? "" : address.Key.Substring(address.Key.LastIndexOf('/') + 1);
            return isWhole || home.Takes(page) ? home.Follow(page, address.Query, fragment) : Foreign;
        }

        return listed is null ? null : Merged(listed, url, address) ?? Lacking(listed, moved ?? url, fragment);
    }

    /// <summary>So many years after its last publication, a draft that people still cite is another text altogether.</summary>
    private bool IsLongPublished(SpecInfo held) => Editions.IsPublished(held.Url) && YearOf(held) is > 0 and var year
        && _specs.Any(other => YearOf(other.Info) > year + MostYearsBehind);

    /// <summary>A TC39 proposal keeps its ids when it is merged. One that the standard lacks still works where the link leads.</summary>
    private Reference? Merged(ListedSpec proposal, string url, WebAddress address) =>
        proposal.Url.StartsWith("https://tc39.es/", StringComparison.Ordinal) && proposal.Successors is [var name]
        && Holding(Directory.Find(name)) is { } standard
        && new SpecHome(standard, url, isFormer: true) { IsMerged = true }.Follow("", "", address.Fragment ?? "") is
        { Anchor.Kind: not AnchorKind.Plain } found
            ? found
            : null;
}
