using System.Text.RegularExpressions;

namespace WebSpec.Tool.Lsp.Documents;

/// <summary>File URIs to paths and back. <see cref="Uri"/> misreads <c>c%3A</c>, and paths that hold <c>%</c> or <c>#</c>.</summary>
internal static partial class FileUri
{
    /// <summary>The full path; null for any other kind of URI.</summary>
    public static string? ToPath(string uri)
    {
        var parts = Parts().Match(uri);
        var (host, path) = (parts.Groups["host"].Value, Uri.UnescapeDataString(parts.Groups["path"].Value));
        var isLocal = host is "" or "localhost";
        if (!parts.Success || path.Contains('\0', StringComparison.Ordinal) || !(isLocal || OperatingSystem.IsWindows()))
        {
            return null;
        }

        var rooted = !isLocal ? $"//{host}{path}"
            : OperatingSystem.IsWindows() && path is ['/', var drive, ':', ..] ? char.ToUpperInvariant(drive) + path[2..]
            : path;
        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(rooted));
    }

    public static string Of(string fullPath)
    {
        var path = string.Join('/', fullPath.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        return path.StartsWith("//", StringComparison.Ordinal) ? $"file:{path}" : $"file:///{path.TrimStart('/')}";
    }

    [GeneratedRegex("^file:(?://(?<host>[^/]*))?(?<path>/.*)$", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Parts();
}
