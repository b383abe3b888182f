using System.Globalization;
using System.Text;

namespace WebSpec.Core.Records;

/// <summary>Names a record's files so that any file system keeps them apart, and MSBuild and shells take them as they are.</summary>
internal static class RecordNames
{
    /// <summary>Within <c>.webspec</c>. It holds a folder for each spec, and that a file for each anchor.</summary>
    public const string Folder = "review";

    public const string Extension = ".review";

    private const int LongestName = 120;

    private static readonly string[] Devices = ["con", "prn", "aux", "nul", "com", "lpt"];
    private static readonly char[] Dot = ['.'];
    private static readonly char[] Digits = ['1', '2', '3', '4', '5', '6', '7', '8', '9'];

    public static string OfSpec(string name) => name.ToUpperInvariant();

    /// <summary>A capital is <c>_</c> and its small letter, and any other sign is <c>~</c> and its code.</summary>
    public static string OfAnchor(string id)
    {
        var name = new StringBuilder(id.Length + Extension.Length);
        var isDevice = Devices.Contains(id.Split(Dot)[0].TrimEnd(Digits));
        foreach (var c in id)
        {
            var isPlain = c is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '-' or '.' && !(name.Length == 0 && (isDevice || c == '.'));
            _ = isPlain ? name.Append(c) : c is >= 'A' and <= 'Z' ? name.Append('_').Append(char.ToLowerInvariant(c))
                : name.Append(c < 256 ? $"~{(int)c:x2}" : $"~u{(int)c:x4}");
        }

        return name.Length <= LongestName
            ? name.Append(Extension).ToString()
            : $"{name.ToString(0, LongestName - 10)}~~{Hash(id.AsSpan())}{Extension}";
    }

    /// <summary>Null where the name was cut short, or is not one of ours.</summary>
    public static string? AnchorIn(string fileName)
    {
        var end = fileName.Length - Extension.Length;
        if (fileName.IndexOf('~') < 0 && fileName.IndexOf('_') < 0)
        {
            return fileName.Substring(0, end);
        }

        var id = new StringBuilder();
        for (var i = 0; i < end; i++)
        {
            var (start, length) = fileName[i + 1] == 'u' ? (i + 2, 4) : (i + 1, 2);
            if (fileName[i] != '~')
            {
                id.Append(fileName[i] == '_' ? char.ToUpperInvariant(fileName[++i]) : fileName[i]);
            }
            else if (int.TryParse(
                fileName.Substring(start, length), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
            {
                id.Append((char)code);
                i = start + length - 1;
            }
        }

        return OfAnchor(id.ToString()) == fileName ? id.ToString() : null;
    }

    /// <summary>FNV-1a. Records store it, so it must never change.</summary>
    public static string Hash(ReadOnlySpan<char> text)
    {
        var hash = 2166136261u;
        foreach (var c in text)
        {
            hash = unchecked((hash ^ c) * 16777619u);
        }

        return hash.ToString("x8", CultureInfo.InvariantCulture);
    }
}
