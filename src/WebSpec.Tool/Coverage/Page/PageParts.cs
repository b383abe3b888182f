using System.Security.Cryptography;
using System.Text;

namespace WebSpec.Tool.Coverage.Page;

/// <summary>The styles and scripts that a page holds within itself.</summary>
internal static class PageParts
{
    public static Html Resource(Type beside, string name)
    {
        using var reader = new StreamReader(beside.Assembly.GetManifestResourceStream(beside, name)!);

        // A browser hashes the text as it has parsed it, with line feeds alone.
        return new Html(reader.ReadToEnd().ReplaceLineEndings("\n"));
    }

    /// <summary>For the page's security policy.</summary>
    public static string HashOf(Html code) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(code.Markup)))}'";
}
