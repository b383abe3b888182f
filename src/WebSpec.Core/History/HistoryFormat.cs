using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.History;

/// <summary>The first lines of a history file.</summary>
/// <param name="Name">The spec's name.</param>
/// <param name="Snapshot">The <see cref="HistoryFormat.FingerprintOf"/> the snapshot that it was joined to.</param>
internal sealed record HistoryHeader(string Name, string Snapshot)
{
    /// <summary>The repository's address or path, as it was given.</summary>
    public string Repository { get; init; } = "";

    /// <summary>Git's patterns for the source files.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>What stands before an id in the address of a commit's page. Empty where there are no such pages.</summary>
    public string CommitUrl { get; init; } = "";
}

/// <summary>The names, header and checksums of the <c>.history</c> format, which docs/history.md describes.</summary>
internal static class HistoryFormat
{
    public const int Version = 1;

    public const string Extension = ".history";

    /// <summary>By <see cref="CommitKind"/>.</summary>
    public static readonly string[] KindWords = ["unmarked", "editorial", "normative"];

    /// <summary>The file that holds the history of a snapshot file.</summary>
    public static string PathBeside(string snapshotPath) =>
        snapshotPath.Substring(0, snapshotPath.Length - SnapshotFormat.Extension.Length) + Extension;

    /// <exception cref="SnapshotFormatException">The header is damaged.</exception>
    public static HistoryHeader ReadHeader(string text) => ReadHeader(new LineCursor(ToBytes(text), 0));

    /// <summary>Leaves the cursor on the line after the header.</summary>
    public static HistoryHeader ReadHeader(LineCursor line)
    {
        if (!line.MoveNext() || !line.WordIs("history") || !int.TryParse(line.RawValue, NumberStyles.None, null, out var version)
            || version == 0)
        {
            throw line.Error(line.AtEnd ? "The file is empty." : "This is not a history: its first line is not 'history VERSION'.");
        }

        if (version > Version)
        {
            throw line.Error($"The file has format version {version}, which needs a newer WebSpec.");
        }

        var header = new HistoryHeader("", "");
        while (line.MoveNext() && line.Indent > 0)
        {
            header = line.Word switch
            {
                "name" => header with { Name = line.Value },
                "snapshot" => header with { Snapshot = line.Value },
                "repository" => header with { Repository = line.Value },
                "path" => header with { Paths = [.. header.Paths, line.Value] },
                "commit-url" => header with { CommitUrl = line.Value },
                _ => throw line.UnexpectedLine(),
            };
        }

        return header;
    }

    public static byte[] ToBytes(string text) => text.Length > SnapshotFormat.MaxBytes
        ? throw new SnapshotFormatException(1, $"The history is larger than the limit of {SnapshotFormat.MaxBytes / 1024 / 1024} MB.")
        : Encoding.UTF8.GetBytes(text.TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n'));

    /// <summary>A hash of a snapshot file's steps and of their anchors' ids, which is all that a history relies on.</summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public static string FingerprintOf(string snapshot)
    {
        var hash = Fingerprint.Seed;
        int anchor = 0, anchorEnd = 0;
        for (int start = 0, end; start < snapshot.Length; start = end + 1)
        {
            for (end = start; end < snapshot.Length && snapshot[end] is not ('\n' or '\r');)
            {
                end++;
            }

            var last = end;
            while (last > start && snapshot[last - 1] is ' ' or '\t')
            {
                last--;
            }

            if (last > start && snapshot[start] != ' ')
            {
                (anchor, anchorEnd) = (start, last);
            }
            else if (last > start + 4 && string.CompareOrdinal(snapshot, start, "    ", 0, 4) == 0)
            {
                for (; anchor < anchorEnd; anchor++)
                {
                    hash = Fingerprint.Add(hash, snapshot[anchor]);
                }

                for (var index = start; index < last; index++)
                {
                    hash = Fingerprint.Add(hash, snapshot[index]);
                }
            }
        }

        return hash.ToString("x8", CultureInfo.InvariantCulture);
    }

    /// <summary>Hashes the lines between the header and the <c>end</c> line, and leaves the cursor on that or at the file's end.</summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public static string ChecksumOf(byte[] bytes, LineCursor line)
    {
        var hash = Fingerprint.Seed;
        for (; !line.AtEnd && !(line.Indent == 0 && line.WordIs("end")); line.MoveNext())
        {
            if (bytes[line.Start] == '<')
            {
                throw line.UnexpectedLine();
            }

            for (int index = line.Start, end = line.End; index < end; index++)
            {
                hash = Fingerprint.Add(hash, bytes[index]);
            }

            hash = Fingerprint.Add(hash, '\n');
        }

        return hash.ToString("x8", CultureInfo.InvariantCulture);
    }
}
