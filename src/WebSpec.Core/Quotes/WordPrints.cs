using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.Quotes;

/// <summary>Fingerprints of neighbouring words, by which the few sentences that are worth comparing are found.</summary>
internal static class WordPrints
{
    /// <summary>One for each two or three words in a row, whatever their case and the punctuation between them.</summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public static List<uint> Of(string text, bool ofThree)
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

        return prints;
    }
}
