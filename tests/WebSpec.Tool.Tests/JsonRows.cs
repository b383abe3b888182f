using System.Text.Json;

namespace WebSpec.Tool.Tests;

internal static class JsonRows
{
    /// <summary>Some fields of an object, with spaces between. One that is absent or null is a dash.</summary>
    public static string Row(this JsonElement item, params string[] fields) => string.Join(' ', fields.Select(field =>
        !item.TryGetProperty(field, out var value) || value.ValueKind == JsonValueKind.Null ? "-"
        : value.ValueKind == JsonValueKind.Array ? $"[{string.Join(',', value.EnumerateArray())}]"
        : value.ToString()));

    public static string[] Rows(this JsonElement parent, string list, params string[] fields) =>
        [.. parent.GetProperty(list).EnumerateArray().Select(item => item.Row(fields))];

    public static JsonElement First(this JsonElement parent, string list) => parent.GetProperty(list)[0];
}
