using System.Runtime.CompilerServices;
using WebSpec.Core.Quotes;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>A section, and the share of some text's triples of words that it has.</summary>
internal sealed record SectionHit(string Id, double Share);

/// <summary>
/// Finds the sections of a spec that share words with a text. It is a hash table from each triple of words to the sections
/// that have it. Built once for each spec, and shared between threads.
/// </summary>
internal sealed class SectionSearch
{
    private static readonly ConditionalWeakTable<Spec, Lazy<SectionSearch>> Known = new();

    [ThreadStatic]
    private static int[]? _counts;

    private readonly IReadOnlyList<string> _ids;

    /// <summary>The last entry of each bucket, counted from 1.</summary>
    private readonly int[] _buckets;

    /// <summary>For each entry: its triple, its section, and the entry before it in its bucket.</summary>
    private readonly uint[] _prints;
    private readonly int[] _sections;
    private readonly int[] _earlier;

    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    private SectionSearch(SpecText text)
    {
        _ids = text.SectionIds;
        var bySection = _ids.Select(id => WordPrints.Of(text.Of(id), ofThree: true)).ToList();
        var count = 1 + bySection.Sum(prints => prints.Length);
        (_buckets, _prints, _sections, _earlier) = (new int[count], new uint[count], new int[count], new int[count]);
        for (int section = 0, entry = 1; section < bySection.Count; section++)
        {
            foreach (var print in bySection[section])
            {
                ref var last = ref _buckets[print % (uint)count];
                (_prints[entry], _sections[entry], _earlier[entry], last) = (print, section, last, entry++);
            }
        }
    }

    public static SectionSearch Of(Spec spec) => Known.GetValue(spec, static spec => new(() => new SectionSearch(spec.Text))).Value;

    /// <summary>The sentences that share the most pairs of words with a text, the likeliest first.</summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public static List<SpecSentence> Likeliest(SpecSentence[] sentences, WordPairs pairs, int most = MostCandidates)
    {
        var (found, counts) = (new List<SpecSentence>(), new List<int>());
        foreach (var sentence in sentences)
        {
            var (shared, length) = (pairs.CountIn(sentence.Prints), sentence.Prints.Length);
            if (shared > 0 && IsWorthComparing(shared, Math.Min(pairs.Count, length), Math.Max(pairs.Count, length)))
            {
                var at = found.Count;
                while (at > 0 && (counts[at - 1] < shared || (counts[at - 1] == shared && found[at - 1].Prints.Length > length)))
                {
                    at--;
                }

                found.Insert(at, sentence);
                counts.Insert(at, shared);
            }
        }

        return found.Count > most ? found.GetRange(0, most) : found;
    }

    /// <summary>The sections that have at least a share of a text, the likeliest first.</summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public List<SectionHit> Find(string text, double leastShare)
    {
        var (prints, hits) = (WordPrints.Of(text, ofThree: true), new List<SectionHit>());
        var counts = _counts is { } kept && kept.Length >= _ids.Count ? kept : _counts = new int[_ids.Count];
        Array.Clear(counts, 0, _ids.Count);
        foreach (var print in prints)
        {
            var countedFor = -1;
            for (var entry = _buckets[print % (uint)_buckets.Length]; entry > 0; entry = _earlier[entry])
            {
                if (_prints[entry] == print && _sections[entry] != countedFor)
                {
                    counts[countedFor = _sections[entry]]++;
                }
            }
        }

        var least = Math.Max(2, (int)Math.Ceiling(leastShare * prints.Length));
        for (var section = 0; section < _ids.Count; section++)
        {
            if (counts[section] >= least)
            {
                hits.Add(new SectionHit(_ids[section], (double)counts[section] / prints.Length));
            }
        }

        return hits.Count < 2 ? hits : [.. hits.OrderByDescending(hit => hit.Share)];
    }

    /// <summary>The sentences anywhere in a spec's prose that are worth comparing with a text.</summary>
    public static List<SpecSentence> Likeliest(Spec spec, string text, WordPairs pairs, double leastShare = ShareOfTriples)
    {
        var (hits, found) = (Of(spec).Find(text, leastShare), new List<SpecSentence>());
        for (var hit = 0; hit < Math.Min(hits.Count, 2 * MostCandidates); hit++)
        {
            found.AddRange(Likeliest(SectionText.Of(spec, spec.FindAnchor(hits[hit].Id)!), pairs, most: 2));
        }

        return found;
    }

    /// <summary>Any two sentences have "of the" or the like in common, so a few pairs count only where both texts are short.</summary>
    private static bool IsWorthComparing(int shared, int shorter, int longer) => shared >= FewestPairs
        ? shared >= ShareOfPairs * shorter
        : shared >= ShareOfPairs * longer || 2 * shared > Math.Max(shorter, FewestPairs);
}
