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
            while (length * BitsInWord < prints.Count * BitsForTriple)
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
    public static IEnumerable<SpecSentence> Likeliest(IEnumerable<SpecSentence> sentences, HashSet<uint> pairs)
    {
        List<Candidate>? found = null;
        foreach (var sentence in sentences)
        {
            var shared = 0;
            foreach (var print in sentence.Prints)
            {
                shared += pairs.Contains(print) ? 1 : 0;
            }

            if (shared > 0 && shared >= ShareOfPairs * Math.Min(pairs.Count, sentence.Prints.Count))
            {
                (found ??= []).Add(new Candidate(sentence, shared));
            }
        }

        return found is null ? [] : found.OrderByDescending(one => one.Shared).ThenBy(one => one.Sentence.Prints.Count).Take(MostCandidates)
            .Select(one => one.Sentence);
    }

    /// <summary>The sections that have at least a share of a text, the likeliest first.</summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public List<SectionHit> Find(string text, double leastShare)
    {
        var (prints, hits) = (WordPrints.Of(text, ofThree: true).ToArray(), new List<SectionHit>());
        for (var section = 0; section < _bits.Length && prints.Length > 0; section++)
        {
            var (bits, shared) = (_bits[section], 0);
            foreach (var print in prints)
            {
                shared += (int)(bits[(print / BitsInWord) & (bits.Length - 1)] >> (int)print) & 1;
            }

            if (shared > 1 && shared >= leastShare * prints.Length)
            {
                hits.Add(new SectionHit(_ids[section], (double)shared / prints.Length));
            }
        }

        return hits.Count < 2 ? hits : [.. hits.OrderByDescending(hit => hit.Share)];
    }

    /// <summary>The sentences anywhere in a spec's prose that are worth comparing with a text.</summary>
    public static IEnumerable<SpecSentence> Likeliest(Spec spec, string text, HashSet<uint> pairs) =>
        Of(spec).Find(text, ShareOfTriples).Take(2 * MostCandidates)
            .SelectMany(hit => Likeliest(SectionText.Of(spec, spec.FindAnchor(hit.Id)!), pairs).Take(2));

    private sealed record Candidate(SpecSentence Sentence, int Shared);
}
