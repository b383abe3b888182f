using System.Text.RegularExpressions;
using WebSpec.Extraction.Generators;

namespace WebSpec.Extraction.History.Markups;

/// <summary>The source of a TC39 spec: HTML with clauses, and algorithms in ecmarkdown.</summary>
internal sealed partial record EcmarkupSource : SourceMarkup
{
    public override Generator Generator => Shared;

    private static Ecmarkup Shared { get; } = new();

    public static bool Wrote(ReadOnlySpan<byte> content) =>
        content.IndexOf("<emu-clause"u8) >= 0 || content.IndexOf("<emu-annex"u8) >= 0 || content.IndexOf("<emu-intro"u8) >= 0;

    public override bool StartsSection(ReadOnlySpan<byte> line) => line.StartsWith("<emu-clause"u8) || line.StartsWith("<emu-annex"u8);

    public override string Render(string source)
    {
        var html = Title().Replace(WithoutComments(source), title => title.Value.Split('(')[0].Replace("</h1>", "") + "</h1>");
        html = OldIds().Replace(html, tag => tag.Value + SourceIds.OldIds(tag.Groups["ids"].Value));
        html = Algorithm().Replace(html, RenderAlgorithm);
        return Grammar().Replace(html, grammar => $"<emu-grammar>{Ecmarkdown.Grammar(grammar.Groups["rules"].Value)}</emu-grammar>");
    }

    /// <summary>Finds an <c>emu-alg</c> that is not rendered yet. Bikeshed specs have used them too.</summary>
    [GeneratedRegex(@"(?<tag><emu-alg\b[^>]*>)(?!\s*<ol)(?<steps>.*?)</emu-alg>", RegexOptions.Singleline)]
    public static partial Regex Algorithm();

    public static string RenderAlgorithm(Match algorithm) =>
        $"{algorithm.Groups["tag"]}{Ecmarkdown.Steps(algorithm.Groups["steps"].Value)}</emu-alg>";

    [GeneratedRegex("<h1>.*?</h1>", RegexOptions.Singleline)]
    private static partial Regex Title();

    [GeneratedRegex("""<[\w-]+ [^<>]*\boldids="(?<ids>[^"]*)"[^<>]*>""")]
    private static partial Regex OldIds();

    [GeneratedRegex(@"<emu-grammar\b[^>]*>(?<rules>.*?)</emu-grammar>", RegexOptions.Singleline)]
    private static partial Regex Grammar();
}
