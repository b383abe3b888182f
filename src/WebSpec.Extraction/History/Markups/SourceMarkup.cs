using System.Text.RegularExpressions;
using WebSpec.Extraction.Generators;

namespace WebSpec.Extraction.History.Markups;

/// <summary>
/// The input language of one spec generator. It writes a part of a source file as that generator would, as far as steps and ids go,
/// so that the code which reads rendered pages can read it.
/// </summary>
internal abstract partial record SourceMarkup
{
    /// <summary>Reads what <see cref="Render"/> writes.</summary>
    public abstract Generator Generator { get; }

    public static SourceMarkup Of(string path, ReadOnlySpan<byte> content) =>
        path.EndsWith(".bs", StringComparison.OrdinalIgnoreCase) || BikeshedSource.HasMetadata(content) ? BikeshedSource.For(content)
        : WattsiSource.Wrote(content) ? new WattsiSource()
        : EcmarkupSource.Wrote(content) ? new EcmarkupSource()
        : ReSpecSource.For(content);

    /// <summary>Whether a line, without its indent, begins a section. A section is read by itself, when it has changed.</summary>
    public virtual bool StartsSection(ReadOnlySpan<byte> line) =>
        line is [(byte)'<', (byte)'h', >= (byte)'2' and <= (byte)'6', ..] or [(byte)'#', (byte)'#' or (byte)' ', ..] || IsWrapper(line);

    /// <summary>Whether a line opens an element around the heading that follows it.</summary>
    public static bool IsWrapper(ReadOnlySpan<byte> line) => line.StartsWith("<section"u8);

    public abstract string Render(string source);

    protected static string WithoutComments(string source) => Comment().Replace(source, "");

    // A comment that has its lines to itself takes them along, so that it leaves no blank line.
    [GeneratedRegex(@"^[ \t]*<!--(?>.*?-->)[ \t]*\n|<!--.*?(-->|\z)", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Comment();
}
