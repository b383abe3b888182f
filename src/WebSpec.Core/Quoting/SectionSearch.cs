using System.Runtime.CompilerServices;
using WebSpec.Core.Quotes;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>A section, and the share of some text's triples of words that it seems to have.</summary>
internal sealed record SectionHit(string Id, double Share);

/// <summary>
/// Finds the sections of a spec that share words with a text. It keeps a few bits for each triple of words, so it may overrate a section
/// but never misses one. Built once for each spec, and shared between threads.
/// </summary>
internal sealed class SectionSearch
{
    private const int BitsInWord = 64;

    private static readonly ConditionalWeakTable<Spec, Lazy<SectionSearch>> Known = new();

    private readonly IReadOnlyList<string> _ids;
    private readonly ulong[][] _bits;

    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    private SectionSearch(SpecText text)
    {
        (_ids, _bits) = (text.SectionIds, new ulong[text.SectionIds.Count][]);
        for (var section = 0; section < _bits.Length; section++)
        {
            var prints = WordPrints.Of(text.Of(_ids[section]), ofThree: true);
            var length = 1;
            while (length * BitsInWord < prints.Length * BitsForTriple)
            {
                length *= 2;
            }

            var bits = _bits[section] = new ulong[length];
            foreach (var print in prints)
            {
                bits[(print / BitsInWord) & (length - 1)] |= 1UL << (int)print;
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
        var mostMissing = prints.Length - Math.Max(2, (int)Math.Ceiling(leastShare * prints.Length));
        for (var section = 0; section < _bits.Length && mostMissing >= 0; section++)
        {
            var (bits, missing) = (_bits[section], 0);
            for (var at = 0; at < prints.Length && missing <= mostMissing; at++)
            {
                missing += (int)(~bits[(prints[at] / BitsInWord) & (bits.Length - 1)] >> (int)prints[at]) & 1;
            }

            if (missing <= mostMissing)
            {
                hits.Add(new SectionHit(_ids[section], (double)(prints.Length - missing) / prints.Length));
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
