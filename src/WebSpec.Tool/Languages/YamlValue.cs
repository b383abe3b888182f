using YamlDotNet.Core;

namespace WebSpec.Tool.Languages;

/// <summary>
/// A YAML value and where it starts. With none of its three forms, it is null. Its methods throw a <see cref="YamlException"/> at its
/// place where it has another form than they need.
/// </summary>
internal sealed class YamlValue(Mark start)
{
    public int Offset => (int)start.Index;

    public string? Text { get; init; }

    public List<YamlValue>? Items { get; init; }

    public List<(YamlValue Key, YamlValue Value)>? Pairs { get; init; }

    public bool IsNull => Text is null && Items is null && Pairs is null;

    public YamlException Unexpected(string wanted) => new(start, start, $"Expected {wanted}.");

    public YamlValue? Find(string key) => (Pairs ?? throw Unexpected($"a map with '{key}'")).FindAll(pair => pair.Key.Text == key) switch
    {
        [] => null,
        [var only] => only.Value,
        [_, var again, ..] => throw again.Key.Unexpected($"'{key}' only once"),
    };

    public YamlValue Get(string key) => Find(key) ?? throw Unexpected($"'{key}'");

    public List<YamlValue> AsList() => Items ?? throw Unexpected("a list");

    public string AsText() => Text is { Length: > 0 } ? Text : throw Unexpected("a name or pattern");

    /// <summary>A list of texts, or one by itself.</summary>
    public string[] AsTexts() => Items is null && Pairs is null ? [AsText()] : [.. AsList().Select(item => item.AsText())];
}
