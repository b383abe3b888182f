using System.Globalization;
using System.Text;

namespace WebSpec.Core.Snapshots.Format;

/// <summary>Keeps any text on one line, safe from tools that trim lines or change their endings.</summary>
internal static class Escapes
{
    public static string Encode(string text)
    {
        StringBuilder? encoded = null;
        for (var index = 0; index < text.Length; index++)
        {
            if (encoded is not null || NeedsEscape(text, index))
            {
                Append(encoded ??= new StringBuilder().Append(text, 0, index), text, index);
            }
        }

        return encoded?.ToString() ?? text;
    }

    public static void Append(StringBuilder output, string text, int index)
    {
        if (!NeedsEscape(text, index))
        {
            output.Append(text[index]);
            return;
        }

        output.Append(text[index] switch
        {
            '\\' => @"\\",
            ' ' => @"\s",
            '\t' => @"\t",
            '\n' => @"\n",
            var other => @"\u" + ((int)other).ToString("X4", CultureInfo.InvariantCulture),
        });
    }

    /// <summary>Gives null where an escape is malformed.</summary>
    public static string? Decode(string text)
    {
        if (text.IndexOf('\\') < 0)
        {
            return text;
        }

        var decoded = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            if ((text[index] == '\\' ? Read(text, ref index) : text[index]) is not { } character)
            {
                return null;
            }

            decoded.Append(character);
        }

        return decoded.ToString();
    }

    /// <summary>Reads the escape whose backslash is at the index, and leaves the index on its last character.</summary>
    public static char? Read(string text, ref int index)
    {
        switch (++index < text.Length ? text[index] : '\0')
        {
            case '\\' or '|' or '`' or '{' or '}':
                return text[index];
            case 's':
                return ' ';
            case 't':
                return '\t';
            case 'n':
                return '\n';
            case 'u' when index + 4 < text.Length
                && ushort.TryParse(text.Substring(index + 1, 4), NumberStyles.AllowHexSpecifier, null, out var code):
                index += 4;
                return (char)code;
            default:
                return null;
        }
    }

    private static bool NeedsEscape(string text, int index) => text[index] switch
    {
        ' ' => index == text.Length - 1,
        '\\' or < ' ' or (>= '\u007F' and <= '\u009F') or '\u2028' or '\u2029' or '\uFEFF' or '\uFFFD' => true,
        >= '\uD800' and <= '\uDBFF' => !char.IsSurrogatePair(text, index),
        >= '\uDC00' and <= '\uDFFF' => index == 0 || !char.IsHighSurrogate(text[index - 1]),
        _ => false,
    };
}
