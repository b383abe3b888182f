using System.Buffers;
using System.Text;
using System.Text.Unicode;
using WebSpec.Core.Configuration;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Sources;

/// <summary>A file's text, and the form in which it was stored.</summary>
internal sealed class SourceFile
{
    public const int MaxMegabytes = Limits.FileMegabytes;

    private const int BytesToSniff = 4096;

    private SourceFile(string path, ReadOnlySpan<byte> bytes)
    {
        Path = path;
        var marked = MarkedEncoding(bytes);
        HasByteOrderMark = marked is not null;
        Encoding = marked ?? UnmarkedEncoding(bytes);
        Text = Encoding.GetString(bytes[ByteOrderMark.Length..]);
        RoundTrips = Encoding is UTF8Encoding ? Utf8.IsValid(bytes) : bytes.SequenceEqual(Encode(Text));
    }

    public string Path { get; }

    /// <summary>Without a byte-order mark, and with its line breaks as they are.</summary>
    public string Text { get; }

    public Encoding Encoding { get; }

    public bool HasByteOrderMark { get; }

    /// <summary>The compiler's own test: two NUL characters in a row.</summary>
    public bool IsBinary => Text.Contains("\0\0", StringComparison.Ordinal);

    /// <summary>False where the bytes are not valid in their encoding, so that writing the text back would change them.</summary>
    public bool RoundTrips { get; }

    private ReadOnlySpan<byte> ByteOrderMark => HasByteOrderMark ? Encoding.Preamble : [];

    /// <summary>Reads a file; null if it is larger than <see cref="MaxMegabytes"/>.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not read it.</exception>
    public static SourceFile? Read(string path)
    {
        var file = new FileInfo(path);
        var length = (file.Attributes.HasFlag(FileAttributes.ReparsePoint) ? new FileInfo(RealPath.Of(path)) : file).Length;

        // Pipes and devices have no length, and opening one could wait for ever.
        return length == 0 ? new SourceFile(path, []) : ReadRegularFile(path);
    }

    /// <summary>A file whose bytes come from elsewhere than the disk; null if it is larger than <see cref="MaxMegabytes"/>.</summary>
    public static SourceFile? Of(string path, ReadOnlySpan<byte> bytes) => bytes.Length > MaxMegabytes << 20 ? null : new(path, bytes);

    /// <summary>
    /// The text of a settings file; null if there is none. To pass over one that cannot be read would give other results.
    /// </summary>
    /// <exception cref="ToolException">The file is there and cannot be read.</exception>
    public static string? ReadIfPresent(string path)
    {
        try
        {
            return !File.Exists(path) ? null : Read(path)?.Text ?? throw new ToolException($"{path} is larger than {MaxMegabytes} MB.");
        }
        catch (FileNotFoundException)
        {
            // A link that leads nowhere.
            return null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"{path} cannot be read: {UnreadablePath.Of(path, failure).Cause}", failure);
        }
    }

    /// <summary>A text in this file's form; null if the encoding lacks one of its characters.</summary>
    public byte[]? Encode(string text)
    {
        var bytes = Encoding.GetBytes(text);
        return Encoding.GetString(bytes) == text ? [.. ByteOrderMark, .. bytes] : null;
    }

    private static SourceFile? ReadRegularFile(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        var length = stream.Length;
        if (length > MaxMegabytes * 1024 * 1024)
        {
            return null;
        }

        var buffer = ArrayPool<byte>.Shared.Rent((int)length);
        var file = new SourceFile(path, buffer.AsSpan(0, stream.ReadAtLeast(buffer, (int)length, throwOnEndOfStream: false)));
        ArrayPool<byte>.Shared.Return(buffer);
        return file;
    }

    private static Encoding? MarkedEncoding(ReadOnlySpan<byte> bytes)
    {
        // Latin-1 has no mark, so the reader keeps it only where it finds none.
        using var reader = new StreamReader(new MemoryStream(bytes[..Math.Min(bytes.Length, 4)].ToArray()), Encoding.Latin1, true, 4);
        reader.Peek();
        return reader.CurrentEncoding.Preamble.IsEmpty ? null : reader.CurrentEncoding;
    }

    private static Encoding UnmarkedEncoding(ReadOnlySpan<byte> bytes)
    {
        var head = bytes[..Math.Min(bytes.Length, BytesToSniff)];
        if (head.Count((byte)0) > head.Length / 4 && bytes.Length % 2 == 0 && (head[0] == 0) != (head[1] == 0))
        {
            return head[0] == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252();
    }

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
