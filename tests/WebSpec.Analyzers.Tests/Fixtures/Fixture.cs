using System.Text.RegularExpressions;
using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Configuration;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Fixtures;

/// <summary>
/// Reads a <c>.cases</c> file. What comes before the first case describes the file. Each line below begins a part, which runs to the next.
/// <code>
/// === NAME              Begins a case, with the specs of Tea.cs and the default settings. The lines below it are a remark.
/// @spec                 TEA is this MadeUpSpec outline. Steps before the first anchor are #brew's.
/// @spec NAME            TEA is the outline in NAME.spec.
/// @commit DATE SUBJECT  TEA has a MadeUpHistory, and this commit changes these anchors. The line -#id removes one.
/// @snapshot             Later commits are newer than the snapshot.
/// @set KEY = VALUE      The case's one .editorconfig setting.
/// @method [ID]          An example: the body of a method that cites #ID, or else #brew.
/// @file                 An example: a whole source file.
/// @pair                 An example: one line of a spec, and below it a comment's text. They are step 3, among true quotes.
/// @must [not] CLAIM     Of the example above: warn, report RULE, fix (in bulk), keep TEXT (through a bulk fix),
///                       or still CLAIM (after one).
/// @should [not] CLAIM   The same, for a known fault.
/// </code>
/// </summary>
internal sealed partial class Fixture
{
    private readonly List<Example> _examples = [];
    private string _case = "";
    private Fixing _fixing = Fixing.Usual;
    private MadeUpHistory? _history;

    public static string Folder { get; } = Path.Combine(Checkout.Root, "tests", "WebSpec.Analyzers.Tests", "Fixtures");

    public static List<Example> Read(string name)
    {
        var (fixture, text) = (new Fixture(), File.ReadAllText(Path.Combine(Folder, name + ".cases")));
        foreach (Match part in Part().Matches(text))
        {
            var line = text.AsSpan(0, part.Index).Count('\n') + 1;
            fixture.Add(part.Groups["keyword"].Value, part.Groups["argument"].Value, part.Groups["body"].Value.Trim('\n'), line);
        }

        return fixture._examples;
    }

    private static string Anchored(string outline) => outline.Length == 0 || outline[0] == '#' ? outline : "#brew\n" + outline;

    private static SpecLibrary LibraryOf(string outline) => SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, Anchored(outline)));

    private void Add(string keyword, string argument, string body, int line)
    {
        switch (keyword)
        {
            case "===":
                (_case, _fixing, _history) = (argument, Fixing.Usual, null);
                break;
            case "@spec":
                var outline = argument.Length == 0 ? body : File.ReadAllText(Path.Combine(Folder, argument + ".spec"));
                (_fixing, _history) = (_fixing with { Library = LibraryOf(outline) }, null);
                break;
            case "@commit" when argument.Split(' ', 2) is [var date, var subject]:
                var removes = body.Split('\n').ToLookup(one => one.StartsWith("-#", StringComparison.Ordinal));
                (_history ??= new(Tea.Info.Name, Tea.Info.Url))
                    .Commit(date, subject, Anchored(string.Join('\n', removes[false])), [.. removes[true].Select(one => one[2..])]);
                break;
            case "@snapshot" when _history is not null:
                _history.Snapshot();
                break;
            case "@set" when argument.Split(" = ") is [var key, var value]:
                _fixing = _fixing with { Settings = Settings.Read(asked => asked == key ? value : null) };
                break;
            case "@method":
                AddExample(Tea.Class(Tea.Method(body, argument.Length == 0 ? "brew" : argument)), _history?.ToLibrary());
                break;
            case "@file":
                AddExample(body + "\n", _history?.ToLibrary());
                break;
            case "@pair" when body.Split('\n', 2) is [var step, var comment]:
                AddExample(
                    Tea.Class(Tea.Method($"{Brewing.Quotes}// 3. {comment}{Brewing.LastQuote}")),
                    LibraryOf($"{Brewing.Start}3 {step}{Brewing.Last}"));
                break;
            case "@must" or "@should" when _examples is [.., var last] && last.Case == _case:
                last.Claims.Add(new(line, argument, keyword == "@should"));
                break;
            default:
                throw new FormatException($"Line {line} cannot be used: {keyword} {argument}");
        }
    }

    private void AddExample(string code, SpecLibrary? library) =>
        _examples.Add(new(_case, code, _fixing with { Library = library ?? _fixing.Library }));

    [GeneratedRegex(@"^(?<keyword>===|@\w+) ?(?<argument>.*)(?<body>(?:\n(?!===|@).*)*)", RegexOptions.Multiline)]
    private static partial Regex Part();
}
