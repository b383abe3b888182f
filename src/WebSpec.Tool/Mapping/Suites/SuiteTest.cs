using System.Text.Json;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Mapping.Suites;

/// <summary>A test of a shared suite, and what ties it to a section.</summary>
/// <param name="Path">Within the folder that was searched.</param>
/// <param name="Anchors">The section's ids that it names itself.</param>
/// <param name="Features">The ids of the section's features that the suite files it under.</param>
internal record SuiteTest(string Path, IReadOnlyList<string> Anchors, IReadOnlyList<string> Features)
{
    public virtual Run[] Line => [ToolHost.FitToStartLine(Path)];

    public virtual void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteString("path", Path);
        json.WriteString("via", Anchors.Count > 0 ? "anchor" : "feature");
        json.WriteStrings("anchors", Anchors);
        json.WriteStrings("features", Features);
    }
}
