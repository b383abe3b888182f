using System.Collections;

namespace WebSpec.Core.Snapshots;

/// <summary>Fingerprints of a spec's ids and steps: enough to tell whether the spec is worth loading.</summary>
internal sealed class SpecIndex
{
    /// <summary>A term that more steps have leads to no algorithm.</summary>
    private const int MostStepsPerTerm = 8;

    private const int BitsForRow = 16;

    // Reused, because each drifted comment has its algorithm's steps looked up.
    [ThreadStatic]
    private static HashSet<int>? _usedRows, _hitByQuote;

    private readonly int[] _ids;

    // For each step a row for how it begins, and one for its rarest term, sorted by fingerprint.
    private readonly int[] _stepFingerprints;
    private readonly int[] _stepAlgorithms;

    // One row an algorithm, in the spec's order.
    private readonly int[] _anchorPositions;
    private readonly int[] _stepCounts;

    private SpecIndex(int[] ids, int[] stepFingerprints, int[] stepAlgorithms, int[] anchorPositions, int[] stepCounts)
    {
        _ids = ids;
        _stepFingerprints = stepFingerprints;
        _stepAlgorithms = stepAlgorithms;
        _anchorPositions = anchorPositions;
        _stepCounts = stepCounts;
    }

    /// <summary>Has the last bits of each row's fingerprint. Most specs lack a given one, and are ruled out without a search.</summary>
    private BitArray Filter => field ??= FilterOf(_stepFingerprints);

    public static SpecIndex Of(Spec spec)
    {
        List<int> ids = [], anchorPositions = [], stepCounts = [];
        List<long> steps = [];
        List<(List<uint> Prints, int Algorithm)> terms = [];
        for (var position = 0; position < spec.Table.Count; position++)
        {
            var id = spec.Table.IdAt(position);
            if (spec.Table.KindAt(position) == AnchorKind.Plain && IsBackReference(id))
            {
                continue;
            }

            ids.Add((int)Fingerprint.OfId(id));
            foreach (var algorithm in spec.Table[position].Algorithms)
            {
                foreach (var step in algorithm.Steps)
                {
                    terms.Add((algorithm.IsSentence ? [] : TermPrints.Of(step.Lead, step.Marks), anchorPositions.Count));
                    if (Fingerprint.OfStep(step.Lead) is { } fingerprint)
                    {
                        steps.Add(RowOf(fingerprint, anchorPositions.Count));
                    }
                }

                anchorPositions.Add(position);
                stepCounts.Add(algorithm.Steps.Count);
            }
        }

        steps.AddRange(RarestTerms(terms));
        ids.Sort();
        steps.Sort();
        return new(
            [.. ids], [.. steps.Select(row => (int)(row >> 32))], [.. steps.Select(row => (int)row)],
            [.. anchorPositions], [.. stepCounts]);
    }

    public static SpecIndex Read(BinaryReader reader) =>
        new(ReadColumn(reader), ReadColumn(reader), ReadColumn(reader), ReadColumn(reader), ReadColumn(reader));

    public void Write(BinaryWriter writer)
    {
        foreach (var column in new[] { _ids, _stepFingerprints, _stepAlgorithms, _anchorPositions, _stepCounts })
        {
            writer.Write(column.Length);
            Array.ForEach(column, writer.Write);
        }
    }

    public bool MayDefine(string id) => Array.BinarySearch(_ids, (int)Fingerprint.OfId(id)) >= 0;

    /// <summary>Counts, by algorithm, the quotes that are among its steps. A step answers for one quote only.</summary>
    public Dictionary<int, int>? CountHits(List<uint>[] quotes)
    {
        Dictionary<int, int>? hits = null;
        var (usedRows, hitByQuote) = (_usedRows ??= [], _hitByQuote ??= []);
        var filter = Filter;
        usedRows.Clear();
        foreach (var quote in quotes)
        {
            hitByQuote.Clear();
            foreach (var fingerprint in quote)
            {
                if (!filter[(int)fingerprint & (filter.Length - 1)])
                {
                    continue;
                }

                for (var row = FirstRow(RowOf(fingerprint, 0)); row < _stepFingerprints.Length; row++)
                {
                    if (_stepFingerprints[row] != (int)fingerprint)
                    {
                        break;
                    }

                    var algorithm = _stepAlgorithms[row];
                    if (!usedRows.Contains(row) && hitByQuote.Add(algorithm))
                    {
                        usedRows.Add(row);
                        (hits ??= []).TryGetValue(algorithm, out var count);
                        hits[algorithm] = count + 1;

                        // A quote hits an algorithm once, however many of its steps have that text.
                        var isRepeated = row + 1 < _stepAlgorithms.Length && _stepAlgorithms[row + 1] == algorithm;
                        row = isRepeated ? FirstRow(RowOf(fingerprint, algorithm + 1)) - 1 : row;
                    }
                }
            }
        }

        return hits;
    }

    public int StepCountOf(int algorithm) => _stepCounts[algorithm];

    public Algorithm AlgorithmIn(Spec spec, int algorithm)
    {
        var position = _anchorPositions[algorithm];
        return spec.Table[position].Algorithms[algorithm - Array.IndexOf(_anchorPositions, position)];
    }

    private static BitArray FilterOf(int[] fingerprints)
    {
        var filter = new BitArray(1 << (int)Math.Ceiling(Math.Log(BitsForRow * (fingerprints.Length + 1), 2)));
        foreach (var fingerprint in fingerprints)
        {
            filter[fingerprint & (filter.Length - 1)] = true;
        }

        return filter;
    }

    private static long RowOf(uint fingerprint, int algorithm) => ((long)(int)fingerprint << 32) | (uint)algorithm;

    private static IEnumerable<long> RarestTerms(List<(List<uint> Prints, int Algorithm)> steps)
    {
        var uses = steps.SelectMany(step => step.Prints.Distinct()).GroupBy(print => print)
            .ToDictionary(same => same.Key, Enumerable.Count);
        return steps.SelectMany(step => step.Prints.Where(print => uses[print] <= MostStepsPerTerm).OrderBy(print => uses[print]).Take(1)
            .Select(print => RowOf(print, step.Algorithm)));
    }

    // Bikeshed, ecmarkup and Wattsi give an id to every use of a term. These are most of all ids, and define nothing.
    private static bool IsBackReference(string id) =>
        id.StartsWith("ref-for-", StringComparison.Ordinal) || id.StartsWith("_ref_", StringComparison.Ordinal) || id.IndexOf(':') > 0;

    private static int[] ReadColumn(BinaryReader reader)
    {
        var column = new int[reader.ReadInt32()];
        var bytes = reader.ReadBytes(column.Length * sizeof(int));
        if (!BitConverter.IsLittleEndian)
        {
            Array.Reverse(bytes);
        }

        Buffer.BlockCopy(bytes, 0, column, 0, bytes.Length);
        if (!BitConverter.IsLittleEndian)
        {
            Array.Reverse(column);
        }

        return column;
    }

    private int FirstRow(long least)
    {
        int low = 0, high = _stepFingerprints.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = RowOf((uint)_stepFingerprints[middle], _stepAlgorithms[middle]) < least ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
