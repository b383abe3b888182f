using System.Security.Cryptography;
using System.Text;

namespace WebSpec.Extraction.Sources;

/// <summary>
/// Lists of byte arrays under keys, in a folder that processes share. A cache only saves work,
/// so an entry that is damaged or cannot be written is a miss and never an error.
/// </summary>
internal sealed class CacheFolder(string path)
{
    public string Path { get; } = path;

    /// <summary>The user's own cache folder: <c>WEBSPEC_CACHE</c>, else the system's place for caches.</summary>
    public static string OfUser(Func<string, string?> variable)
    {
        if (variable("WEBSPEC_CACHE") is { Length: > 0 } named)
        {
            return System.IO.Path.GetFullPath(named);
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var caches = variable("XDG_CACHE_HOME") is { } xdg && System.IO.Path.IsPathFullyQualified(xdg) ? xdg
            : OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : home.Length == 0 ? System.IO.Path.GetTempPath()
            : System.IO.Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
        return System.IO.Path.Combine(caches, "webspec");
    }

    public static string KeyOf(IEnumerable<byte[]> parts) => Convert.ToHexStringLower(HashOf(parts), 0, 16);

    public static string KeyOf(string text) => KeyOf([Encoding.UTF8.GetBytes(text)]);

    public byte[][]? Read(string key)
    {
        try
        {
            using var file = new FileStream(FileOf(key), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            using var reader = new BinaryReader(file);
            var hash = reader.ReadBytes(SHA256.HashSizeInBytes);
            var parts = new List<byte[]>();
            while (reader.BaseStream.Position < reader.BaseStream.Length && parts.Count < byte.MaxValue)
            {
                parts.Add(reader.ReadBytes((int)Math.Clamp(reader.ReadInt32(), 0, reader.BaseStream.Length)));
            }

            return HashOf(parts).AsSpan().SequenceEqual(hash) ? [.. parts] : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Write(string key, params byte[][] parts) => TryTo(() => AtomicFile.Write(FileOf(key), stream =>
    {
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        writer.Write(HashOf(parts));
        foreach (var part in parts)
        {
            writer.Write(part.Length);
            writer.Write(part);
        }
    }));

    public void Remove(string key) => TryTo(() => File.Delete(FileOf(key)));

    public static void TryTo(Action change)
    {
        try
        {
            change();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The disk is full or read-only, or another process got there first. The caller has what it needs in memory.
        }
    }

    private static byte[] HashOf(IEnumerable<byte[]> parts)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var part in parts)
        {
            hash.AppendData(BitConverter.GetBytes(part.Length));
            hash.AppendData(part);
        }

        return hash.GetHashAndReset();
    }

    private string FileOf(string key) => System.IO.Path.Combine(Path, key);
}
