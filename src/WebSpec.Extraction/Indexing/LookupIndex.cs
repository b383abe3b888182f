using System.Buffers.Binary;
using System.Text;
using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.Indexing;

/// <summary>What a <see cref="LookupIndex"/> keeps of an anchor: enough to name it without loading its spec.</summary>
/// <param name="Anchor">With its id, kind, page, title, number and parent only.</param>
/// <param name="HasSteps">A citation of it means some list of steps.</param>
internal sealed record IndexedAnchor(Anchor Anchor, bool HasSteps);

/// <summary>An anchor, by its number in the index, and how often it has a term.</summary>
internal readonly record struct Posting(int Anchor, int Count);

/// <summary>
/// An inverted index of one spec's words, links and names, so that a question about all specs loads none of them.
/// It is read in place: a header, a table of where each record starts, the anchors' records, and the terms' in order.
/// </summary>
internal sealed class LookupIndex(byte[] bytes)
{
    public const int HeaderInts = 3;

    public int AnchorCount { get; } = BinaryPrimitives.ReadInt32LittleEndian(bytes);

    public int WordCount => IntAt(2);

    private int TermCount => IntAt(1);

    public IndexedAnchor this[int number]
    {
        get
        {
            var record = AfterWordCount(number);
            var (id, kind, hasSteps) = (record.Text(), (AnchorKind)record.Number(), record.Number() != 0);
            var anchor = new Anchor(id, kind)
            {
                Title = record.Text(),
                SectionNumber = record.Text(),
                Page = record.Text(),
                ParentId = record.Text(),
            };
            return new(anchor, hasSteps);
        }
    }

    public static string PartName(string spec) => spec + ".lookup";

    public int WordCountOf(int number) => RecordAt(number).Number();

    public string IdOf(int number) => AfterWordCount(number).Text();

    public List<Posting> Find(string term)
    {
        var key = Encoding.UTF8.GetBytes(term);
        var first = FirstFrom(key);
        return first < TermCount && RecordAt(AnchorCount + first).Bytes().SequenceEqual(key) ? PostingsOf(first) : [];
    }

    /// <summary>The terms that start with a prefix, each without it.</summary>
    public List<(string Ending, List<Posting> Postings)> FindStartingWith(string prefix)
    {
        var key = Encoding.UTF8.GetBytes(prefix);
        List<(string, List<Posting>)> found = [];
        for (var term = FirstFrom(key); term < TermCount && RecordAt(AnchorCount + term).Bytes() is var own && own.StartsWith(key); term++)
        {
            found.Add((Encoding.UTF8.GetString(own[key.Length..]), PostingsOf(term)));
        }

        return found;
    }

    private int FirstFrom(byte[] key)
    {
        var (low, high) = (0, TermCount);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = RecordAt(AnchorCount + middle).Bytes().SequenceCompareTo(key) < 0 ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private List<Posting> PostingsOf(int term)
    {
        var record = RecordAt(AnchorCount + term);
        record.Bytes();
        List<Posting> postings = [];
        for (int left = record.Number(), anchor = 0; left > 0; left--)
        {
            // The lowest bit says that a count follows; most are 1.
            var step = record.Number();
            postings.Add(new(anchor += step >> 1, (step & 1) == 0 ? 1 : record.Number()));
        }

        return postings;
    }

    private Record AfterWordCount(int number)
    {
        var record = RecordAt(number);
        record.Number();
        return record;
    }

    private Record RecordAt(int number) =>
        new(bytes, (sizeof(int) * (HeaderInts + AnchorCount + TermCount)) + IntAt(HeaderInts + number));

    private int IntAt(int index) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(sizeof(int) * index));

    /// <summary>Reads what <see cref="BinaryWriter"/> writes as 7-bit integers and strings.</summary>
    private struct Record(byte[] bytes, int position)
    {
        public int Number()
        {
            var value = 0;
            for (var shift = 0; ; shift += 7)
            {
                value |= (bytes[position] & 0x7F) << shift;
                if (bytes[position++] < 0x80)
                {
                    return value;
                }
            }
        }

        public ReadOnlySpan<byte> Bytes()
        {
            var length = Number();
            position += length;
            return bytes.AsSpan(position - length, length);
        }

        public string Text() => Encoding.UTF8.GetString(Bytes());
    }
}
