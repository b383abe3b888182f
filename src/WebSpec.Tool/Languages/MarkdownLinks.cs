using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using WebSpec.Core.Sources;

namespace WebSpec.Tool.Languages;

/// <summary>
/// Gives the URLs of a Markdown file to the engine, each as a comment of its own, so that no numbered list is read as steps.
/// A URL in code is an example, and no link.
/// </summary>
internal static partial class MarkdownLinks
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePreciseSourceLocation().Build();

    public static bool IsMarkdown(string path) => Path.GetExtension(path).ToUpperInvariant() is ".MD" or ".MARKDOWN";

    public static CommentedSource Read(string text, CancellationToken cancellation)
    {
        // What is left once code and links are blanked out is prose and HTML, in which a URL is a link too.
        var rest = text.ToCharArray();
        List<SourceSpan> urls = [];
        foreach (var node in Markdown.Parse(text, Pipeline).Descendants())
        {
            cancellation.ThrowIfCancellationRequested();
            var span = node switch
            {
                // The span of a fence that is never closed is its first line.
                CodeBlock { Lines: { Count: > 0 } lines } =>
                    new(node.Span.Start, Math.Max(node.Span.End, lines.Lines[lines.Count - 1].Slice.End)),
                CodeBlock or CodeInline => node.Span,
                LinkInline { Reference: null } link => link.UrlSpan,
                LinkReferenceDefinition definition => definition.UrlSpan,
                _ => SourceSpan.Empty,
            };
            var length = Math.Min(span.Length, text.Length - span.Start);
            if (length > 0)
            {
                if (node is not (CodeBlock or CodeInline) && Url().Match(text, span.Start, length) is { Success: true } url)
                {
                    urls.Add(SpanOf(url));
                }

                Array.Fill(rest, ' ', span.Start, length);
            }
        }

        // Markdown takes a backslash out of a URL, so what stands in the text is not the address.
        var scope = new Scope(ScopeKind.File, new TextRange(0, text.Length), 0, "", null);
        return new(
            text,
            [
                .. urls.Concat(Url().Matches(new string(rest)).Select(SpanOf)).OrderBy(url => url.Start)
                    .Where(url => !text.AsSpan(url.Start, url.Length).TrimEnd('\\').Contains('\\'))
                    .Select(url => new Comment(new TextRange(url.Start, url.End + 1), scope)),
            ]);
    }

    private static SourceSpan SpanOf(Match url) => new(url.Index, url.Index + url.Length - 1);

    [GeneratedRegex(@"https?://[^\s`]+", RegexOptions.IgnoreCase)]
    private static partial Regex Url();
}
