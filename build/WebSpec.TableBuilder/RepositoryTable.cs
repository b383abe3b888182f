using System.Text.Json;

namespace WebSpec.TableBuilder;

/// <summary>Makes the table of where each spec's source is kept, from the index of <c>web-specs</c>.</summary>
internal static class RepositoryTable
{
    public static IEnumerable<string> Rows(JsonElement index) => index.EnumerateArray()
        .Where(spec => spec.Text("nightly.repository").Length > 0)
        .Select(spec => string.Join('\t', SpecTable.NameOf(spec), spec.Text("nightly.repository"), spec.Text("nightly.sourcePath")))
        .Order(StringComparer.OrdinalIgnoreCase)
        .Prepend("# name\trepository\tsource");
}
