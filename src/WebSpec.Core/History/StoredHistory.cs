using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.History;

/// <summary>A history's text, left as UTF-8. Loading notes where each entry starts, and an entry is parsed when it is asked for.</summary>
internal sealed class StoredHistory : ISpecHistory
{
    private const int KeptHistories = 64;

    private readonly byte[] _bytes;
    private readonly Spec _spec;
    private readonly Dictionary<string, Entry> _commits = [];
    private readonly Dictionary<string, Entry> _algorithms = [];
    private readonly Dictionary<string, List<Entry>> _former = [];
    private readonly Dictionary<string, string> _removers = [];

    /// <summary>Keeps those that were parsed last, since an editor checks one file again at each keystroke.</summary>
    private readonly AlgorithmHistory[] _latest = new AlgorithmHistory[KeptHistories];
    private int _parsedCount;
    private string _at = "";

    /// <param name="utf8">Text that the build wrote, or that <see cref="Check"/> has passed.</param>
    /// <param name="spec">The snapshot that it fits.</param>
    public StoredHistory(byte[] utf8, Spec spec)
    {
        (_bytes, _spec) = (utf8, spec);
        var line = new LineCursor(utf8, 0);
        Header = HistoryFormat.ReadHeader(line);
        FindEntries(line);
    }

    public HistoryHeader Header { get; }

    public IReadOnlyList<SpecCommit> Commits => field ??= [.. _commits.Keys.Select(CommitAt).OrderBy(commit => commit.Order)];

    public SpecCommit SnapshotCommit => CommitAt(_at);

    public IEnumerable<string> FormerIds => _former.Keys;

    /// <summary>Checks that a file is whole and as it was written, without parsing its entries.</summary>
    /// <param name="utf8">The file.</param>
    /// <param name="line">On the line after its header.</param>
    /// <exception cref="SnapshotFormatException">It is not.</exception>
    public static void Check(byte[] utf8, LineCursor line)
    {
        var checksum = HistoryFormat.ChecksumOf(utf8, line);
        var fault = line.AtEnd ? "The file is cut off: it has no 'end' line."
            : line.RawValue != checksum ? "The file has been changed: its checksum is wrong."
            : line.MoveNext() ? "There is text after the 'end' line."
            : null;
        if (fault is not null)
        {
            throw line.Error(fault);
        }
    }

    public AlgorithmHistory? Of(Algorithm algorithm)
    {
        var lists = _spec.FindAnchor(algorithm.AnchorId)?.Algorithms ?? [];
        for (var list = 0; list < lists.Count; list++)
        {
            if (lists[list] == algorithm && _algorithms.TryGetValue($"{list} {algorithm.AnchorId}", out var entry))
            {
                return HistoryAt(entry, algorithm);
            }
        }

        return null;
    }

    public SpecCommit? RemoverOf(string id) => _removers.TryGetValue(id, out var order) ? CommitAt(order) : null;

    public IReadOnlyList<AlgorithmHistory> OfRemoved(string id) =>
        _former.TryGetValue(id, out var entries) ? entries.ConvertAll(entry => HistoryAt(entry, null)) : [];

    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    private void FindEntries(LineCursor line)
    {
        for (; !line.AtEnd; line.MoveNext())
        {
            if (line.Indent == 0)
            {
                AddEntry(line);
            }
        }
    }

    private void AddEntry(LineCursor line)
    {
        if (line.WordIs("algorithm"))
        {
            _algorithms[line.Value] = new(line.Start);
        }
        else if (line.WordIs("commit"))
        {
            _commits[line.RawValue.Split([' '], 2)[0]] = new(line.Start);
        }
        else if (line.WordIs("removed-id") && line.Value.Split([' '], 2) is [var order, var id])
        {
            _removers[id] = order;
        }
        else if (line.WordIs("former"))
        {
            (_former.TryGetValue(line.Value, out var entries) ? entries : _former[line.Value] = []).Add(new(line.Start));
        }
        else if (line.WordIs("at"))
        {
            _at = line.RawValue;
        }
    }

    private AlgorithmHistory HistoryAt(Entry entry, Algorithm? today) => entry.Parsed(() =>
        _latest[(uint)Interlocked.Increment(ref _parsedCount) % KeptHistories] = VersionReader.Read(LineAt(entry), today, CommitAt));

    private SpecCommit CommitAt(string order) => _commits[order].Parsed(() => ReadCommit(LineAt(_commits[order])));

    private SpecCommit ReadCommit(LineCursor line)
    {
        var fields = line.Value.Split([' '], 5);
        var pull = "";
        List<string> tests = [];
        while (line.MoveNext() && line.Indent > 0)
        {
            if (line.WordIs("pull"))
            {
                pull = line.Value;
            }
            else
            {
                tests.Add(line.Value);
            }
        }

        var kind = (CommitKind)Array.IndexOf(HistoryFormat.KindWords, fields[3]);
        var url = Header.CommitUrl.Length > 0 ? Header.CommitUrl + fields[1] : "";
        return new(VersionReader.Number(fields[0]), fields[1], fields[2], fields.Length > 4 ? fields[4] : "", kind, url)
        {
            PullRequestUrl = pull,
            TestUrls = tests,
        };
    }

    private LineCursor LineAt(Entry entry)
    {
        var line = new LineCursor(_bytes, entry.Start);
        line.MoveNext();
        return line;
    }

    /// <summary>
    /// What was parsed stays one instance for as long as it is in use, and no longer: most algorithms are looked up for one file only.
    /// </summary>
    private sealed class Entry(int start)
    {
        private WeakReference? _parsed;

        public int Start { get; } = start;

        public T Parsed<T>(Func<T> parse)
            where T : class
        {
            lock (this)
            {
                if (_parsed?.Target is not T parsed)
                {
                    _parsed = new(parsed = parse());
                }

                return parsed;
            }
        }
    }
}
