using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using WebSpec.Extraction.Pages;

namespace WebSpec.Extraction.Markup;

/// <summary>Decodes a page by its byte-order mark, else its declared charset, else as UTF-8.</summary>
internal static partial class PageDecoder
{
    private const int DeclarationWindow = 4096;

    public static string Decode(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Unmarked(bytes), detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd();
        if (text.AsSpan(0, Math.Min(text.Length, DeclarationWindow)).Contains('\0') || text.StartsWith("%PDF", StringComparison.Ordinal))
        {
            throw new UnusableSpecException("It is a binary file, not HTML.");
        }

        // A page that is cut off may end within a character; that is reported as what it is, later.
        if (reader.CurrentEncoding is UTF8Encoding && !Utf8.IsValid(bytes)
            && Utf8.ToUtf16(bytes, new char[bytes.Length], out var offset, out _, replaceInvalidSequences: false, isFinalBlock: false)
                == OperationStatus.InvalidData)
        {
            var line = bytes.AsSpan(0, offset).Count((byte)'\n') + 1;
            throw new UnusableSpecException($"Line {line} is not valid UTF-8. Save it as UTF-8, or name its encoding in <meta charset>.");
        }

        return text;
    }

    /// <summary>The legacy encoding that a charset names, as browsers read it. Null for Unicode and for an unknown name.</summary>
    public static Encoding? Named(string charset) => CodePagesEncodingProvider.Instance.GetEncoding(
        charset.ToLowerInvariant() is "iso-8859-1" or "latin1" or "us-ascii" or "ascii" ? "windows-1252" : charset);

    private static Encoding Unmarked(byte[] bytes) => bytes switch
    {
        [(byte)'<', 0, ..] => Encoding.Unicode,
        [0, (byte)'<', ..] => Encoding.BigEndianUnicode,
        _ => Named(Charset().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, DeclarationWindow))).Groups[1].Value)
            ?? Encoding.UTF8,
    };

    [GeneratedRegex("""<meta\s[^<>]*?charset\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Charset();
}
