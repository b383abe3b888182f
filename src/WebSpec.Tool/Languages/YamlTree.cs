using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace WebSpec.Tool.Languages;

/// <summary>
/// Builds values from YamlDotNet's events. Its own model would give up the whole file for one repeated key, and follows nesting and
/// aliases without a bound.
/// </summary>
internal sealed class YamlTree(Parser parser)
{
    private const int MostDepth = 64;

    private readonly Dictionary<AnchorName, YamlValue> _anchors = [];

    /// <summary>One value for each document of the text.</summary>
    /// <exception cref="YamlException">The text is not YAML.</exception>
    public static List<YamlValue> Read(string text)
    {
        var parser = new Parser(new StringReader(text));
        var tree = new YamlTree(parser);
        List<YamlValue> documents = [];
        try
        {
            parser.Consume<StreamStart>();
            while (parser.TryConsume<DocumentStart>(out _))
            {
                documents.Add(tree.Next(0));
                parser.Consume<DocumentEnd>();
            }
        }
        catch (SyntaxErrorException failure) when (failure.Message.Contains(" tab ", StringComparison.Ordinal))
        {
            // The scanner blames the value before the tab, or the start of the file.
            var read = (int)Math.Min(Math.Max(failure.End.Index, parser.Current?.End.Index ?? 0), text.Length);
            var found = text.IndexOf('\t', text.AsSpan(0, read).LastIndexOf('\n') + 1);
            var index = found < 0 ? read : found;
            var tab = new Mark(index, text.AsSpan(0, index).Count('\n') + 1, 1);
            throw new YamlException(tab, tab, "Indent with spaces, not tabs.", failure);
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException)
        {
            // The scanner fails in these ways on some brackets that are not closed.
            throw new YamlException(parser.Current?.End ?? Mark.Empty, Mark.Empty, "What follows here cannot be read.", failure);
        }

        return documents;
    }

    private YamlValue Next(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return _anchors.GetValueOrDefault(alias.Value)
                ?? throw new YamlException(alias.Start, alias.End, $"There is no anchor &{alias.Value} before this alias.");
        }

        var start = parser.Consume<NodeEvent>();

        // The mapping in [a: b] has no place of its own.
        var place = (start is MappingStart { Start.Index: 0 } ? parser.Current! : start).Start;
        YamlValue value = start switch
        {
            _ when depth > MostDepth => throw new YamlException(start.Start, start.End, $"This is nested more than {MostDepth} deep."),
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new(place),
            Scalar scalar => new(place) { Text = scalar.Value },
            SequenceStart => new(place) { Items = Until<SequenceEnd, YamlValue>(() => Next(depth + 1)) },
            _ => new(place) { Pairs = Until<MappingEnd, (YamlValue, YamlValue)>(() => (Next(depth + 1), Next(depth + 1))) },
        };
        return start.Anchor.IsEmpty ? value : _anchors[start.Anchor] = value;
    }

    private List<T> Until<TEnd, T>(Func<T> read)
        where TEnd : ParsingEvent
    {
        List<T> all = [];
        while (!parser.TryConsume<TEnd>(out _))
        {
            all.Add(read());
        }

        return all;
    }
}
