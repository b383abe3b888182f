using System.Text.Json;

namespace WebSpec.TableBuilder;

/// <summary>Makes the directory of specs from the index of <c>web-specs</c>.</summary>
internal static class SpecTable
{
    private const string Published = "https://www.w3.org/TR/";
    private const string Proposals = "https://tc39.es/proposal-";
    private const string Tests = "https://github.com/web-platform-tests/wpt";

    /// <summary>Specs whose draft is by now of a level that web-specs does not list, with that level's name and title.</summary>
    private static readonly Dictionary<string, (string Name, string Title)> NextLevels = new()
    {
        ["json-ld11-api"] = ("json-ld12-api", "JSON-LD 1.2 Processing Algorithms and API"),
    };

    public static IEnumerable<string> Rows(JsonElement index)
    {
        var specs = index.EnumerateArray().ToList();
        var names = specs.ToDictionary(spec => spec.Text("shortname"), NameOf);
        var unlisted = specs.Where(spec => NextLevels.TryGetValue(NameOf(spec), out var next) && !names.ContainsKey(next.Name)).ToList();

        // Where several levels give one draft, it is that of the latest.
        var levelOfDraft = specs.GroupBy(DraftOf)
            .ToDictionary(levels => levels.Key, levels => NameOf(levels.MaxBy(spec => spec.Text("seriesVersion"), StringComparer.Ordinal)));
        unlisted.ForEach(spec => levelOfDraft.Remove(DraftOf(spec)));
        return specs.Select(spec => RowOf(spec, names, levelOfDraft.GetValueOrDefault(DraftOf(spec)) == NameOf(spec)))
            .Concat(unlisted.Select(RowOfNextLevel))
            .Order(StringComparer.OrdinalIgnoreCase)
            .Prepend("# name\ttitle\tpublished\tdraft\tother addresses\tseries\tseries addresses\tother names\tsuccessors\ttest folders");
    }

    /// <summary>A proposal goes by the name in its address.</summary>
    public static string NameOf(JsonElement spec) =>
        spec.Text("url") is var url && url.StartsWith(Proposals, StringComparison.Ordinal) && url.EndsWith('/')
            ? url.Split('/')[3]
            : spec.Text("shortname");

    private static string DraftOf(JsonElement spec) => spec.Text("nightly.url") is { Length: > 0 } nightly ? nightly : spec.Text("url");

    private static string RowOfNextLevel(JsonElement spec)
    {
        var (name, title) = NextLevels[NameOf(spec)];
        return string.Join('\t', [name, title, "", DraftOf(spec), "", spec.Text("series.shortname"), DraftOf(spec), "", "", ""]);
    }

    private static string RowOf(JsonElement spec, Dictionary<string, string> names, bool hasDraft)
    {
        var (name, shortName, series) = (NameOf(spec), spec.Text("shortname"), spec.Text("series.shortname"));
        var published = spec.Text("release.url");
        var draft = DraftOf(spec);
        var isCurrent = spec.Text("series.currentSpecification") == shortName;
        var formerNames = spec.Texts("formerNames");

        // W3C leads the address of a former name on to today's text, as it does that of a series.
        string[] ofSeries =
        [
            .. isCurrent ? [spec.Text("series.releaseUrl"), spec.Text("series.nightlyUrl")] : Array.Empty<string>(),
            .. formerNames.Where(_ => published.Length > 0).Select(former => $"{Published}{former}/"),
        ];
        return string.Join('\t',
        [
            name,
            spec.Text("shortTitle").Replace('\t', ' '),
            published,
            draft == published || !hasDraft ? "" : draft,
            List(spec.Texts("nightly.alternateUrls").Append(spec.Text("url")).Except([published, draft])),
            series == shortName ? "" : series,
            List(ofSeries.Where(url => url == draft ? hasDraft && series != shortName : series != shortName || url != published)),
            List(formerNames.Append(shortName).Append(isCurrent ? series : "").Except([name])),
            List(spec.Texts("obsoletedBy").Select(successor => names.GetValueOrDefault(successor, successor))),
            List(spec.Text("tests.repository") == Tests ? spec.Texts("tests.testPaths") : []),
        ]);
    }

    private static string List(IEnumerable<string> values) => string.Join(' ', values.Where(value => value.Length > 0).Distinct());
}
