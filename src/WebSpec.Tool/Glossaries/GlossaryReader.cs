using WebSpec.Tool.Answers;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Naming;
using YamlDotNet.Core;

namespace WebSpec.Tool.Glossaries;

/// <summary>Reads Contextive's format. In valid YAML, a mistake costs only the entry that has it.</summary>
internal sealed class GlossaryReader
{
    /// <summary>Aliases can repeat a list within a repeated list, and so make a small file endless.</summary>
    private const int MostValues = 2_000_000;
    private const int MostProblems = 100;

    private static readonly string[] FileKeys = ["imports", "contexts"];
    private static readonly string[] ContextKeys = ["name", "domainVisionStatement", "paths", "meta", "terms"];
    private static readonly string[] TermKeys = ["name", "definition", "examples", "aliases", "meta"];

    private readonly List<FileProblem> _problems = [];
    private int _values;

    public static Glossary Read(string text)
    {
        try
        {
            return new GlossaryReader().GlossaryOf(YamlTree.Read(text));
        }
        catch (YamlException failure)
        {
            var offset = (int)Math.Min(failure.Start.Index, text.TrimEnd().Length);
            return new([], [], [new(offset, $"This glossary is not used, because it is not valid YAML. {failure.Message}")]);
        }
    }

    private Glossary GlossaryOf(List<YamlValue> documents)
    {
        var files = documents.ConvertAll(document => Fields(document, "A glossary", FileKeys));
        Import[] imports = [.. files.SelectMany(file => Items(file, "imports")).Select(ImportOf).OfType<Import>()];
        Context[] contexts = [.. files.SelectMany(file => Items(file, "contexts")).Select(ContextOf)];
        return _values > MostValues
            ? new([], [], [new(0, $"This glossary is not used, because it has more than {MostValues / 1_000_000} million values.")])
            : new(imports, contexts, [.. _problems.Distinct().OrderBy(problem => problem.Offset)]);
    }

    private Import? ImportOf(YamlValue value) => Text(value, "An import").Trim() is { Length: > 0 } path ? new(path, value.Offset) : null;

    private Context ContextOf(YamlValue value)
    {
        var fields = Fields(value, "A context", ContextKeys);
        Term[] terms = [.. Items(fields, "terms").Select(TermOf).OfType<Term>()];
        return new(Text(fields, "name"), Text(fields, "domainVisionStatement"), Texts(fields, "paths"), Meta(fields), terms);
    }

    private Term? TermOf(YamlValue value)
    {
        var fields = Fields(value, "A term", TermKeys);
        var name = Text(fields, "name");
        if (name.Length == 0 && value.Pairs is not null)
        {
            Report(value, "This term is not used, because it has no name.");
        }

        return name.Length == 0
            ? null
            : new(name, Text(fields, "definition"), Texts(fields, "examples"), Texts(fields, "aliases"), Meta(fields));
    }

    private (string, string)[] Meta(Dictionary<string, YamlValue> fields) =>
    [
        .. Pairs(fields.GetValueOrDefault("meta"), "'meta' must be lines of the form 'key: value'.")
            .Select(pair => (Text(pair.Key, "A key"), Text(pair.Value, $"'{pair.Key.Text}'"))),
    ];

    private Dictionary<string, YamlValue> Fields(YamlValue value, string what, string[] keys)
    {
        Dictionary<string, YamlValue> fields = [];
        var pairs = Pairs(value, value.Pairs is null ? $"{what} must have keys, such as '{keys[0]}:'." : "");
        foreach (var (key, field) in pairs.Where(pair => pair.Key.Text != "<<"))
        {
            if (key.Text is not { } name || !keys.Contains(name))
            {
                var near = Misses.Near(key.Text ?? "", keys);
                Report(key, new Miss($"{what} has no key '{key.Text}'. Its keys are: {string.Join(", ", keys)}.", [.. near]).Message);
            }
            else if (!fields.TryAdd(name, field))
            {
                Report(key, $"'{name}' is given twice, and only the first counts. Is a '-' missing before it?");
            }
        }

        // YAML's merge key gives what the entry does not say itself.
        var merged = pairs.Where(pair => pair.Key.Text == "<<").SelectMany(pair => Counted(pair.Value.Items ?? [pair.Value]));
        foreach (var (key, field) in merged.SelectMany(source => Pairs(source, "'<<' must name an entry that has keys.")))
        {
            fields.TryAdd(key.Text ?? "", field);
        }

        return fields;
    }

    private List<(YamlValue Key, YamlValue Value)> Pairs(YamlValue? value, string complaint)
    {
        if (value is { IsNull: false, Pairs: null })
        {
            Report(value, complaint);
        }

        return Counted(value?.Pairs ?? []);
    }

    private List<YamlValue> Items(Dictionary<string, YamlValue> fields, string key)
    {
        var value = fields.GetValueOrDefault(key);
        if (value is { IsNull: false, Items: null })
        {
            Report(value, $"'{key}' must be a list: put '- ' before each entry.");
        }

        // It is read as a list of one all the same, or a context with one bad path would apply everywhere.
        return Counted(value is null or { IsNull: true } ? [] : value.Items ?? [value]);
    }

    private string[] Texts(Dictionary<string, YamlValue> fields, string key) =>
        [.. Items(fields, key).Select(item => Text(item, $"An entry of '{key}'")).Where(text => text.Length > 0)];

    private string Text(Dictionary<string, YamlValue> fields, string key) =>
        fields.TryGetValue(key, out var value) ? Text(value, $"'{key}'") : "";

    private string Text(YamlValue value, string what)
    {
        if (value is { IsNull: false, Text: null })
        {
            Report(value, $"{what} must be text. Put it in quotes if it holds ': ' or starts with a bracket.");
        }

        return value.Text?.Trim() ?? "";
    }

    private List<T> Counted<T>(List<T> values) => _values > MostValues || (_values += values.Count) > MostValues ? [] : values;

    private void Report(YamlValue value, string message)
    {
        if (_problems.Count < MostProblems)
        {
            _problems.Add(new(value.Offset, message));
        }
    }
}
