using System.Text.RegularExpressions;
using WebSpec.Tool.Languages;
using YamlDotNet.Core;

namespace WebSpec.Tool.Mapping.Test262;

/// <summary>The YAML at the top of a test262 test.</summary>
internal sealed partial class FrontMatter(string yaml)
{
    /// <summary>The id of the clause that it tests, or empty. Every test is asked for this, so the YAML is not parsed for it.</summary>
    public string Esid => EsidLine().Matches(yaml).FirstOrDefault(line => line.Groups["indent"].Length == Indent)?.Groups["id"].Value ?? "";

    /// <summary>Its <c>features</c>, which are test262's own names and not those of web-features.</summary>
    public string[] Tags => field ??= ReadTags();

    /// <summary>The keys may all be indented. A line that is indented further is within a text.</summary>
    private int Indent => yaml[..^yaml.AsSpan().TrimStart().Length] is var space ? space.Length - space.LastIndexOf('\n') - 1 : 0;

    /// <summary>Null for a file that has none, and so is no test.</summary>
    public static FrontMatter? Of(string text) =>
        text.IndexOf("/*---", StringComparison.Ordinal) is >= 0 and var start
        && text.IndexOf("---*/", start + 5, StringComparison.Ordinal) is >= 0 and var end
            ? new(text[(start + 5)..end].ReplaceLineEndings("\n"))
            : null;

    private string[] ReadTags()
    {
        try
        {
            return YamlTree.Read(yaml).FirstOrDefault()?.Find("features")?.AsTexts() ?? [];
        }
        catch (YamlException)
        {
            return [];
        }
    }

    [GeneratedRegex("""^(?<indent>[ \t]*)esid:\s*["']?(\S*#)?(?<id>[^\s"']+)""", RegexOptions.Multiline)]
    private static partial Regex EsidLine();
}
