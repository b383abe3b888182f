using System.IO.Compression;
using System.Text;
using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.References;

/// <summary>
/// The specs that travel inside an assembly, as named parts: a list of headers, and each spec's compressed snapshot, index and history.
/// </summary>
internal static class SpecBundle
{
    public const string ListPart = "specs.list";

    public static string SnapshotPart(string name) => name + ".snapshot";

    public static string IndexPart(string name) => name + ".index";

    /// <summary>Only the analyzer's bundle has it. See <see cref="SpecText"/>.</summary>
    public static string TextPart(string name) => name + ".text";

    public static string HistoryPart(string name) => name + HistoryFormat.Extension;

    /// <summary>Reads the list only.</summary>
    /// <param name="open">Opens a part, or gives null where there is none.</param>
    public static SpecLibrary Open(Func<string, Stream?> open)
    {
        using var reader = new BinaryReader(open(ListPart) ?? new MemoryStream(new byte[sizeof(int)]));
        var specs = new KnownSpec[reader.ReadInt32()];
        for (var index = 0; index < specs.Length; index++)
        {
            var info = SnapshotReader.ReadHeader(new LineCursor(reader.ReadBytes(reader.ReadInt32()), 0));
            specs[index] = new(info, reader.ReadBoolean() ? EntryOf(info, open) : null);
        }

        return new(specs, []);
    }

    public static byte[] WriteList(IReadOnlyList<(SpecInfo Info, bool IsPresent)> specs) => Write(writer =>
    {
        writer.Write(specs.Count);
        foreach (var (info, isPresent) in specs)
        {
            var header = Encoding.UTF8.GetBytes(SnapshotWriter.WriteHeader(info));
            writer.Write(header.Length);
            writer.Write(header);
            writer.Write(isPresent);
        }
    });

    public static byte[] WriteSnapshot(string text, CompressionLevel level = CompressionLevel.Optimal) => Write(writer =>
    {
        var utf8 = Encoding.UTF8.GetBytes(text);
        writer.Write(utf8.Length);
        using var deflate = new DeflateStream(writer.BaseStream, level, leaveOpen: true);
        deflate.Write(utf8, 0, utf8.Length);
    });

    /// <summary>The index counts anchors in the order of the snapshot, so give it the spec as read back from that.</summary>
    public static byte[] WriteIndex(Spec spec) => Write(SpecIndex.Of(spec).Write);

    /// <summary>Opens a snapshot part, and closes the stream.</summary>
    public static Spec Load(Stream part) => SnapshotReader.Open(Inflate(part));

    private static SpecEntry EntryOf(SpecInfo info, Func<string, Stream?> open) => new(
        info,
        null,
        () => Load(open, info.Name),
        () => LoadIndex(open(IndexPart(info.Name))!),
        spec => open(HistoryPart(info.Name)) is { } part ? new StoredHistory(Inflate(part), spec) : null);

    private static Spec Load(Func<string, Stream?> open, string name)
    {
        var spec = Load(open(SnapshotPart(name))!);
        using var text = open(TextPart(name));
        return text is null ? spec : new Spec(spec.Info, spec.Table) { ReadText = () => Inflate(open(TextPart(name))!) };
    }

    /// <summary>No more is decompressed than the part says, and the limit allows.</summary>
    private static byte[] Inflate(Stream part)
    {
        using var reader = new BinaryReader(part);
        var length = reader.ReadInt32();
        if (length is < 0 or > SnapshotFormat.MaxBytes)
        {
            throw new SnapshotFormatException(1, SnapshotFormat.TooLarge);
        }

        using var inflated = new BinaryReader(new DeflateStream(part, CompressionMode.Decompress));
        return inflated.ReadBytes(length);
    }

    private static SpecIndex LoadIndex(Stream part)
    {
        using var reader = new BinaryReader(part);
        return SpecIndex.Read(reader);
    }

    private static byte[] Write(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        write(writer);
        return stream.ToArray();
    }
}
