using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Catalog;
using WebSpec.Extraction.Sources;

namespace WebSpec.Extraction.Tests.Catalog;

public sealed class SpecCatalogTests
{
    private static readonly IReadOnlyList<CatalogEntry> Entries = SpecCatalog.Read(Path.Combine(Checkout.Root, "build", "catalog.json"));

    private readonly SpecInfo[] _specs = [.. Entries.Select(entry => entry.Info)];

    [Fact]
    public void Every_WHATWG_standard_names_its_repository_and_source() => Assert.All(
        Entries.Where(entry => entry.Info.Url.Contains(".spec.whatwg.org/", StringComparison.Ordinal)),
        entry =>
        {
            Assert.Equal($"https://github.com/whatwg/{new Uri(entry.Info.Url).Host.Split('.')[0]}", entry.History?.Repository);
            Assert.NotEmpty(entry.History!.Paths);
        });

    [Fact]
    public void Every_spec_has_a_count_of_anchors_for_a_release_to_check() => Assert.Equal(
        _specs.Select(info => info.Name).Order(StringComparer.Ordinal),
        File.ReadLines(Path.Combine(Checkout.Root, "build", "anchors.tsv")).Skip(1).Select(line => line.Split('\t')[0]));

    [Theory]
    [InlineData("POINTEREVENTS-3")]
    [InlineData("JSON-LD-API")]
    public void A_level_whose_draft_has_moved_on_is_read_as_published(string name) =>
        Assert.True(Editions.IsPublished(Assert.Single(Renderings.DraftFirst(_specs.Single(info => info.Name == name))).Url));

    [RealSpecsFact("spec-mirror")]
    public void Every_repository_of_the_mirror_is_listed()
    {
        var mirrored = new DirectoryInfo(Path.Combine(Checkout.Shared, "spec-mirror", "github.com")).GetDirectories()
            .SelectMany(owner => owner.GetDirectories(), (owner, repository) => $"https://github.com/{owner.Name}/{repository.Name}");

        Assert.Empty(mirrored.Except(Entries.Select(entry => entry.History?.Repository + ".git")));
    }

    [Fact]
    public void Every_spec_has_its_own_name_and_addresses_and_an_attribution()
    {
        var urls = _specs.SelectMany(info => info.OtherUrls.Concat(info.FormerUrls).Append(info.Url));

        Assert.Distinct(_specs.Select(info => info.Name), StringComparer.OrdinalIgnoreCase);
        Assert.Distinct(urls.Select(url => WebAddress.Parse(url)!.Key), StringComparer.OrdinalIgnoreCase);
        Assert.All(_specs, info => Assert.True(SnapshotFormat.IsValidName(info.Name) && info is { Publisher: not "", License: not "" }));
    }

    [RealSpecsFact("spec-mirror")]
    public void Every_spec_of_the_mirror_is_listed()
    {
        var mirrored = Directory.GetFiles(Path.Combine(Checkout.Shared, "spec-mirror"), "*.tsv")
            .Append(Path.Combine(Checkout.Shared, "spec-mirror", "more-rfcs.txt"))
            .SelectMany(list => File.ReadLines(list).Skip(1))
            .Select(line => line.Split('\t')[0]);

        Assert.Empty(mirrored.Except(_specs.Select(info => info.Url)));
    }
}
