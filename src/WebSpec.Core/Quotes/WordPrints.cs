using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.Quotes;

/// <summary>Fingerprints of neighbouring words, by which the few sentences that are worth comparing are found.</summary>
internal static class WordPrints
{
    /// <summary>One for each two or three words in a row, whatever their case and the punctuation between them.</summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public static uint[] Of(string text, bool ofThree)
    {
        var prints = new List<uint>(text.Length / 5);
        uint first = 0, second = 0;
        for (int at = 0, count = 0; at < text.Length; at++)
        {
            var (start, word) = (at, Fingerprint.Seed);
            for (; at < text.Length && char.IsLetterOrDigit(text[at]); at++)
            {
                word = Fingerprint.Add(word, text[at] | 0x20);
            }

            if (at > start)
            {
                if (++count >= (ofThree ? 3 : 2))
                {
                    var mixed = unchecked(((((ofThree ? first : 0) * 31) + second) * 31) + word);
                    prints.Add(mixed ^ (mixed >> 15));
                }

                (first, second) = (second, word);
            }
        }

        return prints.ToArray();
    }
}

/// <summary>The pairs of words of one text, to be counted in many others.</summary>
internal sealed class WordPairs
{
    private const int BitsInWord = 64;
    private const int Words = 16;

    /// <summary>Most pairs of another text are ruled out by one bit.</summary>
    private readonly ulong[] _bits = new ulong[Words];
    private readonly uint[] _prints;

    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public WordPairs(string text)
    {
        _prints = WordPrints.Of(text, ofThree: false);
        foreach (var print in _prints)
        {
            _bits[print / BitsInWord % Words] |= 1UL << (int)print;
        }
    }

    public int Count => _prints.Length;

    /// <summary>How many of another text's pairs this one has.</summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public int CountIn(uint[] others)
    {
        var shared = 0;
        foreach (var print in others)
        {
            shared += ((_bits[print / BitsInWord % Words] >> (int)print) & 1) != 0 && Array.IndexOf(_prints, print) >= 0 ? 1 : 0;
        }

        return shared;
    }
}
