using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Extraction.Pages;

namespace WebSpec.Extraction.Markup;

/// <summary>Decodes a page by its byte-order mark, else its declared charset, else as UTF-8.</summary>
internal static partial class PageDecoder
{
    private const int DeclarationWindow = 4096;
    private const int WesternCodePage = 1252;

    public static string Decode(byte[] bytes)
    {
        var (encoding, markLength) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [(byte)'<', 0, ..] => (Encoding.Unicode, 0),
            [0, (byte)'<', ..] => (Encoding.BigEndianUnicode, 0),
            _ => (Declared(bytes), 0),
        };

        var text = encoding.GetString(bytes.AsSpan(markLength));
        if (text.AsSpan(0, Math.Min(text.Length, DeclarationWindow)).Contains('\0') || text.StartsWith("%PDF", StringComparison.Ordinal))
        {
            throw new UnusableSpecException("It is a binary file, not HTML.");
        }

        // A page that is cut off may end within a character; that is reported as what it is, later.
        if (encoding.CodePage == Encoding.UTF8.CodePage && FirstInvalidByte(bytes) is { } offset)
        {
            var line = bytes.AsSpan(0, offset).Count((byte)'\n') + 1;
            throw new UnusableSpecException($"Line {line} is not valid UTF-8. Save it as UTF-8, or name its encoding in <meta charset>.");
        }

        return text;
    }

    private static int? FirstInvalidByte(ReadOnlySpan<byte> bytes)
    {
        if (System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return null;
        }

        var offset = 0;
        while (true)
        {
            var status = Rune.DecodeFromUtf8(bytes[offset..], out _, out var length);
            if (status != System.Buffers.OperationStatus.Done)
            {
                return status == System.Buffers.OperationStatus.InvalidData ? offset : null;
            }

            offset += length;
        }
    }

    private static Encoding Declared(byte[] bytes)
    {
        var start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, DeclarationWindow));
        var label = Charset().Match(start).Groups[1].Value.ToLowerInvariant();

        // Browsers read these labels as windows-1252.
        var encoding = label is "iso-8859-1" or "latin1" or "us-ascii" or "ascii"
            ? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)
            : CodePagesEncodingProvider.Instance.GetEncoding(label);
        return encoding ?? Encoding.UTF8;
    }

    [GeneratedRegex("""<meta\s[^<>]*?charset\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Charset();
}
