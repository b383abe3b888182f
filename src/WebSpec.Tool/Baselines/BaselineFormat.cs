using System.Text;
using System.Text.Json;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Baselines;

/// <summary>The baseline file: JSON, sorted, with one finding a line so that it reads and merges well.</summary>
internal static class BaselineFormat
{
    private const string VersionKey = "webspecBaseline";
    private const int Version = 1;

    public static List<BaselineEntry> Read(string path)
    {
        if (Directory.Exists(path))
        {
            throw new ToolException($"The baseline must be a file, and {path} is a folder.");
        }

        try
        {
            // A merge leaves a comma too many as easily as not.
            var text = new FileInfo(path).Length == 0 ? "" : File.ReadAllText(path);
            using var document = JsonDocument.Parse(text, new JsonDocumentOptions { AllowTrailingCommas = true });
            var version = document.RootElement.GetProperty(VersionKey).GetInt32();
            return version == Version
                ? [.. document.RootElement.GetProperty("findings").EnumerateArray().Select(ReadEntry)]
                : throw new ToolException($"{path} is a baseline of version {version}, which needs a newer webspec.");
        }
        catch (JsonException damage)
        {
            throw Damaged($"{path}({damage.LineNumber + 1})", "it is not valid JSON", damage);
        }
        catch (Exception damage) when (damage is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw Damaged(path, $"it needs \"{VersionKey}\", and \"findings\" that each have a path, rule, url and text", damage);
        }
    }

    public static void Write(string path, IEnumerable<BaselineEntry> entries)
    {
        var lines = string.Join(",", entries.Select(entry => $"\n    {LineOf(entry)}").Order(StringComparer.Ordinal));
        var text = $"{{\n  \"{VersionKey}\": {Version},\n  \"findings\": [{lines}\n  ]\n}}\n";
        AtomicFile.Write(RealPath.Of(path), Encoding.UTF8.GetBytes(text));
    }

    private static ToolException Damaged(string place, string cause, Exception damage) =>
        new($"{place} cannot be used as a baseline: {cause}. Restore it, or delete it to record a new one.", damage);

    private static BaselineEntry ReadEntry(JsonElement entry)
    {
        return new(Field("path"), new FindingIdentity(Field("rule"), Field("url"), Field("text")));

        string Field(string name) => entry.GetProperty(name).GetString() ?? throw new KeyNotFoundException(name);
    }

    private static string LineOf(BaselineEntry entry)
    {
        using var line = new StringWriter();
        line.WriteJson(
            json =>
            {
                json.WriteStartObject();
                json.WriteString("path", entry.Path);
                json.WriteString("rule", entry.Identity.Rule);
                json.WriteString("url", entry.Identity.Url);
                json.WriteString("text", entry.Identity.Text);
                json.WriteEndObject();
            },
            indented: false);
        return line.ToString().TrimEnd();
    }
}
