using WebSpec.Core.References;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Lookup.Status;

/// <summary>Reads the generated tables <c>anchors.tsv</c> and <c>features.tsv</c>, when a status is first asked for.</summary>
internal static class StatusTable
{
    private static readonly Lazy<string> Anchors = new(() => Read("anchors.tsv"));

    private static readonly Lazy<Dictionary<string, WebFeature>> Features =
        new(() => RowsIn(Read("features.tsv")).Select(FeatureOf).ToDictionary(feature => feature.Id));

    /// <summary>The status of each anchor of a series, by <see cref="StatusKeys.IdOf(string)"/>.</summary>
    public static Dictionary<string, FeatureStatus> Of(string series)
    {
        var (table, heading) = (Anchors.Value, $"\n[{series}]\n");
        if (table.IndexOf(heading, StringComparison.Ordinal) is not (>= 0 and var start))
        {
            return [];
        }

        var end = table.IndexOf("]\n", start + heading.Length, StringComparison.Ordinal) is >= 0 and var next ? next : table.Length;
        return RowsIn(table[start..end]).ToDictionary(cells => cells[0], StatusOf);
    }

    private static string Read(string name) => EmbeddedText.Read(typeof(StatusTable), name);

    private static IEnumerable<string[]> RowsIn(string text) =>
        text.Split('\n').Where(line => line.Contains('\t') && line[0] != '#').Select(line => line.Split('\t'));

    private static string[] List(string cell, char separator = ' ') => cell.Split(separator, StringSplitOptions.RemoveEmptyEntries);

    private static WebFeature FeatureOf(string[] cells) => new(cells[0], cells[1], new(cells[2], cells[3]))
    {
        FormerIds = List(cells[4]),
        IsDiscouraged = cells[5] == "discouraged",
        Reason = cells[6],
        Alternatives = List(cells[7], '|'),
    };

    private static FeatureStatus StatusOf(string[] cells)
    {
        var flags = List(cells[3]);
        return new(new(cells[1], cells[2]), Array.ConvertAll(List(cells[4]), id => Features.Value[id]))
        {
            IsDeprecated = flags.Contains("deprecated"),
            IsDiscouraged = flags.Contains("discouraged"),
            IsExperimental = flags.Contains("experimental"),
            Varies = flags.Contains("varies"),
            MdnUrl = cells[5].Length > 0 ? Deprecation.Mdn + cells[5] : null,
        };
    }
}
