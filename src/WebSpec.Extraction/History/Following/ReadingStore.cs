using System.IO.Compression;
using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.History.Following;

/// <summary>Turns a <see cref="SourceReading"/> into bytes for the cache, and back. Only the same code ever reads them.</summary>
internal static class ReadingStore
{
    public static byte[] Write(SourceReading reading)
    {
        using var stream = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new DeflateStream(stream, CompressionLevel.Fastest))))
        {
            var timeline = reading.Timeline;
            var steps = IndexOf(timeline.Tracks.SelectMany(track => track.Versions).SelectMany(version => version.Text.Steps));
            var tracks = IndexOf(timeline.Tracks);
            writer.Each(timeline.Commits, writer.Write);
            writer.Each(steps.Keys, writer.WriteStep);
            writer.Each(timeline.Tracks, track => writer.WriteTrack(track, steps));
            writer.Each(timeline.IdChanges, changes =>
            {
                writer.Write(changes.Key);
                writer.Each(changes.Value, writer.Write);
            });
            writer.Each(reading.Standing, track => writer.Write(tracks[track]));
        }

        return stream.ToArray();
    }

    public static SourceReading Read(byte[] bytes)
    {
        using var reader = new BinaryReader(new BufferedStream(new DeflateStream(new MemoryStream(bytes), CompressionMode.Decompress)));
        var timeline = new Timeline();
        timeline.Commits.AddRange(reader.Each(reader.ReadString));
        var steps = reader.Each(reader.ReadStep);
        timeline.Tracks.AddRange(reader.Each(() => reader.ReadTrack(steps)));
        reader.Each(() => timeline.IdChanges[reader.ReadString()] = [.. reader.Each(reader.ReadInt32)]);
        return new(timeline, reader.Each(() => timeline.Tracks[reader.ReadInt32()]));
    }

    private static OrderedDictionary<T, int> IndexOf<T>(IEnumerable<T> items)
        where T : notnull => new(items.Distinct().Select((item, index) => KeyValuePair.Create(item, index)));

    private static void WriteStep(this BinaryWriter writer, Step step)
    {
        writer.Write(step.Number);
        writer.Write(step.Text);
        writer.Write(step.LeadLength);
        writer.Write(step.Branch);
        writer.Each(step.Marks, mark => Array.ForEach([(int)mark.Kind, mark.Start, mark.Length], writer.Write7BitEncodedInt));
    }

    private static Step ReadStep(this BinaryReader reader) => new(reader.ReadString(), reader.ReadString())
    {
        LeadLength = reader.ReadInt32(),
        Branch = reader.ReadString(),
        Marks = reader.Each(() =>
            new Mark((MarkKind)reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt())),
    };

    private static void WriteTrack(this BinaryWriter writer, Track track, OrderedDictionary<Step, int> steps)
    {
        writer.Write(track.WasAdded);
        writer.Write(track.WasDeleted);
        writer.Write(track.End ?? -1);
        writer.Each(track.Versions, version =>
        {
            writer.Write(version.Commit);
            Array.ForEach([version.Text.Id, version.Text.Title, version.Text.Label], writer.Write);
            writer.Each(version.Text.Steps, step => writer.Write(steps[step]));
            writer.Write(version.Text.IsSentence);
            writer.Write(version.Text.IsAlone);
            writer.Each(version.Successors, writer.Write);
        });
    }

    private static Track ReadTrack(this BinaryReader reader, Step[] steps) => new()
    {
        WasAdded = reader.ReadBoolean(),
        WasDeleted = reader.ReadBoolean(),
        End = reader.ReadInt32() is >= 0 and var end ? end : null,
        Versions = [.. reader.Each(() => new TrackVersion(reader.ReadInt32(), reader.ReadAlgorithm(steps), reader.Each(reader.ReadInt32)))],
    };

    private static SourceAlgorithm ReadAlgorithm(this BinaryReader reader, Step[] steps) =>
        new(reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.Each(() => steps[reader.ReadInt32()]))
        {
            IsSentence = reader.ReadBoolean(),
            IsAlone = reader.ReadBoolean(),
        };

    private static void Each<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    private static T[] Each<T>(this BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.Read7BitEncodedInt()];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = read();
        }

        return items;
    }
}
