using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Extraction.Generators;

namespace WebSpec.Extraction.History.Markups;

/// <summary>A <c>.bs</c> file: HTML with Markdown's blocks and Bikeshed's shorthands.</summary>
/// <param name="HasMarkdown">Its settings turn Markdown's inline forms on. Otherwise a backtick is text.</param>
internal sealed partial record BikeshedSource(bool HasMarkdown) : SourceMarkup
{
    private const int SettingsBytes = 8192;

    public override Generator Generator => Shared;

    private static Bikeshed Shared { get; } = new();

    public static bool HasMetadata(ReadOnlySpan<byte> content) =>
        Settings(content).Contains("\nShortname:", StringComparison.OrdinalIgnoreCase) && !EcmarkupSource.Wrote(content);

    public static BikeshedSource For(ReadOnlySpan<byte> content) => new(MarkdownIsOn().IsMatch(Settings(content)));

    public override string Render(string source)
    {
        // What ecmarkup renders is kept from Bikeshed's shorthands, for which [[state]] would be a reference.
        var html = EcmarkupSource.Algorithm().Replace(
            WithoutComments(source), algorithm => EcmarkupSource.RenderAlgorithm(algorithm).Replace("[", "&#91;").Replace("|", "&#124;"));
        html = Shorthands.Expand(MarkdownBlocks.Render(Shorthands.SealCode(html)), HasMarkdown, HasMarkdown);
        html = Apostrophe().Replace(AlgorithmBox().Replace(html, "$1data-algorithm"), "’");
        return SourceIds.Complete(html, IdOf);
    }

    private static string Settings(ReadOnlySpan<byte> content) =>
        Encoding.UTF8.GetString(content[..Math.Min(content.Length, SettingsBytes)]);

    private static string IdOf(string text, string type, string owner) => type switch
    {
        _ when SourceIds.IsMember(type) => SourceIds.MemberId(owner, text),
        "dfn" => SourceIds.Slug($"{owner} {text}"),
        "abstract-op" => SourceIds.Slug($"abstract-opdef {owner} {text}"),
        "dictionary" => "dictdef-" + SourceIds.Slug(text),
        "enum" or "callback" or "typedef" or "exception" or "namespace" => $"{type}def-{SourceIds.Slug(text)}",
        _ => SourceIds.Slug(text),
    };

    [GeneratedRegex(@"^Markup Shorthands:.*markdown (yes|on|true)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MarkdownIsOn();

    [GeneratedRegex("""(<(?:div|section)\s(?>"[^"]*"|[^<>])*?)(?<=\s)algorithm\b""")]
    private static partial Regex AlgorithmBox();

    [GeneratedRegex(@"(?<=\w|</\w+>)'(?=\w)")]
    private static partial Regex Apostrophe();
}
