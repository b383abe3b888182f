using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace WebSpec.Testing;

/// <summary>Does with a language server's ranges and edits what an editor would.</summary>
internal static partial class LspEdits
{
    public static object PositionAt(string text, int offset)
    {
        var above = LineBreak().Matches(text[..offset]);
        return new { line = above.Count, character = offset - (above.Count == 0 ? 0 : above[^1].Index + above[^1].Length) };
    }

    public static string TextAt(string text, JsonNode? range) => text[OffsetOf(text, range!["start"])..OffsetOf(text, range["end"])];

    public static int OffsetOf(string text, JsonNode? position)
    {
        var above = (int)position!["line"]! is > 0 and var line ? LineBreak().Matches(text)[line - 1] : null;
        return (above?.Index + above?.Length ?? 0) + (int)position["character"]!;
    }

    /// <summary>Applies a workspace edit of one document.</summary>
    public static string ApplyAction(string text, JsonNode? action) => Apply(
        text, (action!["edit"]!["documentChanges"]?[0]!["edits"] ?? action["edit"]!["changes"]!.AsObject().Single().Value)!.AsArray());

    public static string Apply(string text, IEnumerable<JsonNode?> edits) => edits
        .Select(edit => (Start: OffsetOf(text, edit!["range"]!["start"]), End: OffsetOf(text, edit["range"]!["end"]), New: edit["newText"]))
        .OrderBy(edit => edit.Start).Reverse()
        .Aggregate(text, (edited, edit) => edited[..edit.Start] + (string)edit.New! + edited[edit.End..]);

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex LineBreak();
}
