using System.Security.Cryptography;
using System.Text;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Coverage.Page;

/// <summary>The head of every page, and the styles and scripts that a page holds within itself.</summary>
internal static class PageParts
{
    /// <summary>A browser hashes the text as it has parsed it, with line feeds alone.</summary>
    public static Html Resource(Type beside, string name) => new(EmbeddedText.Read(beside, name).ReplaceLineEndings("\n"));

    /// <summary>Its security policy allows only this style, and the script if there is one.</summary>
    public static Html Head(string title, Html style, Html? script = null)
    {
        var scripts = script is { } code ? $" script-src {HashOf(code)};" : "";
        var policy = $"default-src 'none'; img-src data:; style-src {HashOf(style)};{scripts} base-uri 'none'";
        return Html.Of($"""
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta http-equiv="x-dns-prefetch-control" content="off">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <link rel="icon" href="data:,">
            <style>{style}</style>
            </head>
            """);
    }

    private static string HashOf(Html code) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(code.Markup)))}'";
}
