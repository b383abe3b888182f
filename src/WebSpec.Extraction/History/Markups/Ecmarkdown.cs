using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace WebSpec.Extraction.History.Markups;

/// <summary>Writes the content of an <c>emu-alg</c> or <c>emu-grammar</c> as HTML.</summary>
internal static partial class Ecmarkdown
{
    public static string Steps(string source)
    {
        var html = new StringBuilder();
        List<(int Indent, string Tag, int Count)> open = [];
        Dictionary<string, string> numbers = [];
        foreach (var line in source.Split('\n'))
        {
            if (Item().Match(line) is not { Success: true } item)
            {
                html.Append(' ').Append(line.AsSpan().Trim());
                continue;
            }

            var indent = item.Groups["indent"].Length;
            for (; open.Count > 1 && open[^2].Indent >= indent; open.RemoveAt(open.Count - 1))
            {
                html.Append("</").Append(open[^1].Tag).Append('>');
            }

            if (open.Count == 0 || open[^1].Indent < indent)
            {
                var start = item.Groups["number"] is { Success: true } number ? int.Parse(number.Value, CultureInfo.InvariantCulture) : 1;
                open.Add((indent, item.Groups["number"].Success ? "ol" : "ul", start - 1));
                html.Append('<').Append(open[^1].Tag).Append(start == 1 ? ">" : $" start={start}>");
            }

            open[^1] = open[^1] with { Count = open[^1].Count + 1 };
            html.Append("<li");
            if (Label().Match(item.Groups["attributes"].Value) is { Success: true } label)
            {
                numbers[label.Groups["id"].Value] = string.Join('.', open.Select((list, depth) => Numeral(list.Count, depth)));
                html.Append(" id=\"").Append(label.Groups["id"].Value).Append('"');
            }

            html.Append('>').Append(line.AsSpan(item.Length).Trim());
        }

        html.AppendJoin("", open.Select(list => $"</{list.Tag}>").Reverse());
        return Inline(html.ToString(), numbers);
    }

    /// <summary>A production's text, as its rendering reads.</summary>
    public static string Grammar(string source) => GrammarSymbol().Replace(source, symbol =>
        symbol.Groups["terminal"].Success ? $"<emu-t>{symbol.Groups["terminal"].Value.Replace("<", "&lt;")}</emu-t>"
        : symbol.Groups["name"].Success ? Nonterminal(symbol)
        : "");

    private static string Inline(string text, Dictionary<string, string> numbers) => Format().Replace(text, format =>
        format.Groups["target"].Success ? Pointer(format.Groups["target"].Value, numbers)
        : format.Groups["escaped"].Success ? format.Groups["escaped"].Value
        : format.Groups["code"].Success ? $"<code>{Escape().Replace(format.Groups["code"].Value, "$1").Replace("<", "&lt;")}</code>"
        : format.Groups["variable"].Success ? $"<var>{format.Groups["variable"]}</var>"
        : format.Groups["field"].Success ? $"<var>{format.Value}</var>"
        : format.Groups["value"].Success ? $"<emu-val>{Inline(format.Groups["value"].Value, numbers)}</emu-val>"
        : format.Groups["constant"].Success ? $"<emu-const>{format.Groups["constant"]}</emu-const>"
        : format.Groups["name"].Success ? Nonterminal(format)
        : format.Groups["operation"].Success ? $"<a href=#>{format.Value}</a>"
        : format.Value);

    private static string Pointer(string target, Dictionary<string, string> numbers) => Pointers.Html(
        target, numbers.GetValueOrDefault(target) ?? (target.StartsWith("table", StringComparison.Ordinal) ? "Table" : "…"));

    private static string Nonterminal(Match symbol) =>
        $"<emu-nt>{symbol.Groups["name"]}{symbol.Groups["parameters"]}{(symbol.Groups["optional"].Success ? "opt" : "")}</emu-nt>";

    /// <summary>Levels are numbered 1, a, i, and then so again.</summary>
    private static string Numeral(int number, int depth) => (depth % 3) switch
    {
        1 when number is >= 1 and <= 26 => ((char)('a' + number - 1)).ToString(),
        2 when number is >= 1 and < 40 => new string('x', number / 10) + " i ii iii iv v vi vii viii ix".Split(' ')[number % 10],
        _ => number.ToString(CultureInfo.InvariantCulture),
    };

    [GeneratedRegex("""^(?<indent>[ \t]*)((?<number>[0-9]{1,4})\.|\*) +(?<attributes>\[([\w-]+(="[^"]*")?,? *)+\] )?""")]
    private static partial Regex Item();

    [GeneratedRegex("""\b(id|label)="(?<id>[^"]+)""")]
    private static partial Regex Label();

    [GeneratedRegex(@"\\([\\*_`~|<])")]
    private static partial Regex Escape();

    [GeneratedRegex(@"`(?<terminal>`|[^`]+)`|(?<![&\w])(?<name>[A-Z]\w*)(?<parameters>\[[^\]]*\])?(?<optional>\?)?|#\w+")]
    private static partial Regex GrammarSymbol();

    [GeneratedRegex("""
        <emu-xref\s[^>]*?href="\#(?<target>[^"]*)"[^>]*></emu-xref>
        |<emu-grammar.*?</emu-grammar>|</?[a-zA-Z][^<>]*>
        |\\(?<escaped>[\\*_`~|])
        |`(?<code>(\\.|[^`])+)`
        |(?<![\p{L}\p{N}])_(?<variable>[^\s_<>]+)_(?![a-zA-Z0-9])
        |(?<field>\[\[\w+\]\])
        |(?<![\p{L}\p{N}])\*(?<value>(?!\s)(\\.|[^*])+?(?<!\s))\*
        |(?<![\p{L}\p{N}])~(?<constant>(?!\s)[^~]+(?<!\s))~
        |\|(?<name>[A-Za-z]\w*?)(?<parameters>\[[^\]]*\])?(?<optional>\?|_opt)?\|
        |\b(?<operation>[A-Z][a-zA-Z0-9]+(::\w+)?)(?=\()
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Format();
}
